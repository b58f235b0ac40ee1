namespace PiHarness.Plugins.Neurons;

[Plugin("memory", "A cell that sums its input, with τ dividing only the leak: the working reading of 2007, Eqns 4–5")]
public struct MemoryCell : ICellRule
{
    [Parameter(
        "Time constant τ of the leak",
        Unit = "time", Default = 1e4, Min = 1e-4, Max = 1e9, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Tau;

    [Parameter("Bias, which is added", Min = -100, Max = 100, Evolvable = true)]
    public Lanes Bias;

    private Lanes _c, _rate;

    public Lanes Start()
    {
        _rate = 1 / Tau;
        return Sigmoid(Bias);
    }

    public Lanes Step(Lanes input, Lanes dt)
    {
        _c += dt * (input - _c * _rate);
        return Sigmoid(_c + Bias);
    }
}
