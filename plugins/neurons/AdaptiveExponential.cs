namespace PiHarness.Plugins.Neurons;

/// <summary>Brette and Gerstner (2005), J Neurophysiol 94:3637. The defaults are those of their Table 1.</summary>
[Plugin("adaptive-exponential", "The adaptive exponential spiking cell, in ms, mV and pA. A spike gives 1 / dt for one step")]
public struct AdaptiveExponential() : ICellRule
{
    [Parameter("Capacitance C", Unit = "pF", Min = 10, Max = 1000, Evolvable = true, Role = ParameterRole.Scale)]
    public Lanes Capacitance = 281;

    [Parameter("Conductance of the leak, g_L", Unit = "nS", Min = 1, Max = 100, Evolvable = true)]
    public Lanes Leak = 30;

    [Parameter("Resting potential E_L, at which it starts", Unit = "mV", Min = -90, Max = -40)]
    public Lanes Rest = -70.6;

    [Parameter("Threshold V_T. A spike is counted five slopes above it", Unit = "mV", Min = -70, Max = -30, Evolvable = true)]
    public Lanes Threshold = -50.4;

    [Parameter("Slope of the spike's onset, Δ_T", Unit = "mV", Min = 0.5, Max = 10)]
    public Lanes Slope = 2;

    [Parameter("Potential after a spike", Unit = "mV", Min = -90, Max = -40, Evolvable = true)]
    public Lanes Reset = -70.6;

    [Parameter(
        "Time constant of adaptation", Unit = "ms", Min = 1, Max = 1e4, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes TauW = 144;

    [Parameter("Adaptation below the threshold, a", Unit = "nS", Min = -20, Max = 100, Evolvable = true)]
    public Lanes A = 4;

    [Parameter("Jump of the adaptation after a spike, b", Unit = "pA", Min = 0, Max = 1000, Evolvable = true)]
    public Lanes B = 80.5;

    private Lanes _v, _w;

    public Lanes Start()
    {
        _v = Rest;
        return 0;
    }

    public Lanes Step(Lanes input, Lanes dt)
    {
        var current = Leak * (Rest - _v) + Leak * Slope * Exp((_v - Threshold) / Slope) - _w + input; // Eqns 1, 2
        (_v, _w) = (_v + dt * current / Capacitance, _w + dt * (A * (_v - Rest) - _w) / TauW); // Eqn 3
        var fires = _v > Threshold + 5 * Slope;
        (_v, _w) = (Where(fires, Reset, _v), Where(fires, _w + B, _w));
        return Where(fires, 1 / dt, 0);
    }
}
