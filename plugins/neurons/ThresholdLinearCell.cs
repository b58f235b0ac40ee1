namespace PiHarness.Plugins.Neurons;

[Plugin("threshold-linear", "A leaky rate cell whose output is its potential, cut off at 0 (Noorman et al. 2024)")]
public struct ThresholdLinearCell : ICellRule
{
    [Parameter(
        "Time constant τ",
        Unit = "time", Default = 1, Min = 1e-4, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Tau;

    [Parameter("Constant input c", Min = -100, Max = 100, Evolvable = true)]
    public Lanes Bias;

    [Parameter("Potential at the start", Min = -100, Max = 100, Evolvable = true, Role = ParameterRole.InitialState)]
    public Lanes V0;

    private Lanes _v;

    public Lanes Start() => Max(_v = V0, 0);

    public Lanes Step(Lanes input, Lanes dt)
    {
        _v += dt / Tau * (input + Bias - _v); // τ dv/dt = −v + c + Σ w [v]+
        return Max(_v, 0);
    }
}
