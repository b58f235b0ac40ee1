namespace PiHarness.Plugins.Neurons;

/// <summary>Izhikevich (2003), IEEE Trans Neural Netw 14:1569. The defaults are a regular-spiking cell of the cortex.</summary>
[Plugin("izhikevich", "Izhikevich's spiking cell, in ms and mV. A spike gives 1 / dt for one step, so a weight is a jump in mV")]
public struct Izhikevich : ICellRule
{
    private const double Peak = 30;

    [Parameter(
        "Rate of recovery", Unit = "1/ms", Default = 0.02, Min = 0.001, Max = 1, Evolvable = true, Role = ParameterRole.Scale)]
    public Lanes A;

    [Parameter("How strongly recovery follows the potential", Default = 0.2, Min = -1, Max = 1, Evolvable = true)]
    public Lanes B;

    [Parameter("Potential after a spike", Unit = "mV", Default = -65, Min = -90, Max = -40, Evolvable = true)]
    public Lanes C;

    [Parameter("Jump of the recovery after a spike", Default = 8, Min = -25, Max = 25, Evolvable = true)]
    public Lanes D;

    [Parameter("Constant input", Min = -100, Max = 100, Evolvable = true)]
    public Lanes Bias;

    [Parameter("Potential at the start", Unit = "mV", Default = -65, Min = -100, Max = 100, Role = ParameterRole.InitialState)]
    public Lanes V0;

    private Lanes _v, _u;

    public Lanes Start()
    {
        (_v, _u) = (V0, B * V0);
        return 0;
    }

    public Lanes Step(Lanes input, Lanes dt)
    {
        (_v, _u) = (_v + dt * (0.04 * Pow(_v, 2) + 5 * _v + 140 - _u + input + Bias), _u + dt * A * (B * _v - _u)); // Eqns 1, 2
        var fires = _v >= Peak;
        (_v, _u) = (Where(fires, C, _v), Where(fires, _u + D, _u)); // Eqn 3
        return Where(fires, 1 / dt, 0);
    }
}
