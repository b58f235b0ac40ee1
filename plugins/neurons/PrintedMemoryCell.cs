namespace PiHarness.Plugins.Neurons;

[Plugin("memory-as-printed", "The memory cell exactly as printed in 2007, Eqns 4–5")]
public struct PrintedMemoryCell : ICellRule
{
    [Parameter(
        "Time constant τ",
        Unit = "time", Default = 1e4, Min = 1e-4, Max = 1e9, Evolvable = true, Role = ParameterRole.TimeConstant)]
    public Lanes Tau;

    [Parameter("Bias, which is subtracted", Min = -100, Max = 100, Evolvable = true)]
    public Lanes Bias;

    private Lanes _c, _rate;

    public Lanes Start()
    {
        _rate = 1 / Tau;
        return Sigmoid(-Bias);
    }

    public Lanes Step(Lanes input, Lanes dt)
    {
        _c += dt * _rate * (input - _c); // Eqn 4
        return Sigmoid(_c - Bias); // Eqn 5
    }
}
