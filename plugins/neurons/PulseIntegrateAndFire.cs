namespace PiHarness.Plugins.Neurons;

/// <summary>
/// The authors shape a pulse in the cell that sends it. Pulses add up, so shaping the weighted spikes in the cell that receives
/// them gives the same current. Its defaults are those of the authors' code, in seconds, mV, MΩ and nA.
/// </summary>
[Plugin(
    "pulse-integrate-and-fire",
    "A leaky spiking cell for populations. Each spike that reaches it starts a pulse of current (Pisokas et al. 2020)")]
public struct PulseIntegrateAndFire : ICellRule
{
    [Parameter("Membrane resistance R", Unit = "MΩ", Default = 1, Min = 1e-3, Max = 1e4)]
    public Lanes Resistance;

    [Parameter(
        "Membrane time constant RC", Unit = "time", Default = 0.02, Min = 1e-4, Max = 1e3, Role = ParameterRole.TimeConstant)]
    public Lanes Tau;

    [Parameter("Resting potential", Unit = "mV", Default = -52, Min = -200, Max = 200)]
    public Lanes Rest;

    [Parameter("Above this it spikes, and gives 1 for one step", Unit = "mV", Default = -45, Min = -200, Max = 200)]
    public Lanes Threshold;

    [Parameter("Potential after a spike", Unit = "mV", Default = -71.9, Min = -200, Max = 200)]
    public Lanes Reset;

    [Parameter("How long it then ignores its input", Unit = "time", Default = 0.0022, Min = 0, Max = 1e3)]
    public Lanes Refractory;

    [Parameter("Height of a pulse, for a weight of 1", Unit = "nA", Default = 5, Min = 0, Max = 1e4)]
    public Lanes Peak;

    [Parameter("How long a pulse rises, as half a cosine", Unit = "time", Default = 0.002, Min = 1e-6, Max = 1e3)]
    public Lanes Rise;

    [Parameter("Half-life of its fall", Unit = "time", Default = 0.005, Min = 1e-6, Max = 1e3)]
    public Lanes HalfLife;

    [Parameter("Its whole length; the fall is lowered to end at 0", Unit = "time", Default = 0.037, Min = 2e-6, Max = 1e3)]
    public Lanes Length;

    [DelayedInput(nameof(Rise))]
    public Lanes Peaking;

    [DelayedInput(nameof(Length))]
    public Lanes Ending;

    private Lanes _v, _deafFor, _level, _cos, _sin, _fall;

    public Lanes Start()
    {
        _v = Rest;
        return 0;
    }

    public Lanes Step(Lanes input, Lanes dt)
    {
        var drive = MultiplyAdd(Resistance * Peak, Pulses(input, dt), Rest);
        var v = Where(_deafFor > dt / 2, _v, MultiplyAdd(dt / Tau, drive - _v, _v)); // C dV/dt = (rest − V) / R + I
        var fires = v > Threshold;
        (_v, _deafFor) = (Where(fires, Reset, v), Where(fires, Refractory, _deafFor - dt));
        return Where(fires, 1, 0);
    }

    /// <summary>
    /// The sum of all pulses under way. Each rise is ½ − ½ cos, and each fall an exponential less a constant, so one turning
    /// vector, one decay and one level hold them all. A spike joins each when its phase begins, and leaves when that ends.
    /// </summary>
    private Lanes Pulses(Lanes starting, Lanes dt)
    {
        var (turn, half) = (SinCos(Pi * dt / Rise), SinCos(Pi * dt / Rise / 2));
        var (decay, cutOff) = (Exp(-Log(2) * dt / HalfLife), Exp(-Log(2) * (Length - Rise) / HalfLife));
        (_cos, _sin) = (turn.Cos * _cos - turn.Sin * _sin + starting + Peaking, turn.Sin * _cos + turn.Cos * _sin);
        _fall = decay * _fall + Peaking - cutOff * Ending;
        _level += 0.5 * (starting - Peaking) - cutOff / (1 - cutOff) * (Peaking - Ending);
        return _level - (half.Cos / 2 * _cos - half.Sin / 2 * _sin) + 1 / (1 - cutOff) * _fall;
    }
}
