namespace PiHarness.Plugins.Neurons;

[Plugin("integrate-and-fire", "A leaky spiking cell. Each spike adds 1 to its output, which then decays")]
public struct IntegrateAndFire : ICellRule
{
    [Parameter(
        "Membrane time constant",
        Unit = "time", Default = 1, Min = 1e-4, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Tau;

    [Parameter("Constant input", Min = -100, Max = 100, Evolvable = true)]
    public Lanes Bias;

    [Parameter(
        "Potential at which the cell fires and returns to 0",
        Default = 1, Min = 0.01, Max = 100, Evolvable = true, Role = ParameterRole.Scale)]
    public Lanes Threshold;

    [Parameter(
        "Time constant of the output",
        Unit = "time", Default = 1, Min = 1e-4, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Decay;

    [Parameter("Potential at the start", Min = -100, Max = 100, Role = ParameterRole.InitialState)]
    public Lanes V0;

    private Lanes _v, _output;

    public Lanes Start()
    {
        _v = V0;
        return 0;
    }

    public Lanes Step(Lanes input, Lanes dt)
    {
        _v += dt / Tau * (input + Bias - _v);
        var fires = _v >= Threshold;
        _v = Where(fires, 0, _v);
        return _output += Where(fires, 1, 0) - dt / Decay * _output;
    }
}
