namespace PiHarness.Plugins.Neurons;

[Plugin("ctrnn", "Leaky-integrator cells with fixed links (2005, Eqn 6)", PairedWith = typeof(FixedLink))]
public struct Ctrnn : ICellRule
{
    [Parameter(
        "Time constant τ",
        Unit = "time", Default = 1, Min = 1e-4, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Tau;

    [Parameter("Bias b", Min = -100, Max = 100, Evolvable = true)]
    public Lanes Bias;

    [Parameter("Potential at the start", Min = -100, Max = 100, Evolvable = true, Role = ParameterRole.InitialState)]
    public Lanes V0;

    private Lanes _v;

    public Lanes Start() => Sigmoid((_v = V0) + Bias);

    public Lanes Step(Lanes input, Lanes dt)
    {
        _v += dt / Tau * (input - _v); // τ dv/dt = −v + Σ w z
        return Sigmoid(_v + Bias);
    }
}
