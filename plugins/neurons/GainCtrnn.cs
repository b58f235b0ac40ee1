namespace PiHarness.Plugins.Neurons;

[Plugin(
    "ctrnn-with-gain",
    "Leaky-integrator cells with a gain inside the sigmoid, and fixed links (2003, Eqn 1)",
    PairedWith = typeof(FixedLink))]
public struct GainCtrnn : ICellRule
{
    [Parameter(
        "Time constant τ",
        Unit = "time", Default = 1, Min = 1e-4, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Tau;

    [Parameter("Gain g", Default = 1, Min = 1e-3, Max = 1e4, Evolvable = true, Role = ParameterRole.Scale)]
    public Lanes Gain;

    [Parameter("Bias b", Min = -100, Max = 100, Evolvable = true)]
    public Lanes Bias;

    [Parameter("Potential at the start", Min = -100, Max = 100, Evolvable = true, Role = ParameterRole.InitialState)]
    public Lanes V0;

    private Lanes _v;

    public Lanes Start() => Sigmoid(Gain * ((_v = V0) + Bias));

    public Lanes Step(Lanes input, Lanes dt)
    {
        _v += dt / Tau * (input - _v); // Eqn 1
        return Sigmoid(Gain * (_v + Bias));
    }
}
