namespace PiHarness.Plugins.Neurons;

[Plugin("adapting", "A leaky integrator with a slow variable that follows its potential and pulls it back")]
public struct AdaptingCell : ICellRule
{
    [Parameter(
        "Time constant of the potential",
        Unit = "time", Default = 1, Min = 1e-4, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Tau;

    [Parameter("Bias", Min = -100, Max = 100, Evolvable = true)]
    public Lanes Bias;

    [Parameter(
        "Time constant of the adaptation",
        Unit = "time", Default = 10, Min = 1, Max = 1e6, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Recovery;

    [Parameter("Strength of the adaptation", Default = 0.5, Min = 0, Max = 5, Evolvable = true)]
    public Lanes Strength;

    [Parameter("Potential at the start", Min = -100, Max = 100, Role = ParameterRole.InitialState)]
    public Lanes V0;

    private Lanes _v, _a;

    public Lanes Start() => Sigmoid((_v = V0) + Bias);

    public Lanes Step(Lanes input, Lanes dt)
    {
        (_v, _a) = (_v + dt / Tau * (input - _v - Strength * _a), _a + dt / Recovery * (_v - _a));
        return Sigmoid(_v + Bias);
    }
}
