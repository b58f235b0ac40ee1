namespace PiHarness.Plugins.Neurons;

[Plugin("sigmoid", "A cell without memory (2007, Eqn 2)")]
public struct SigmoidCell : ICellRule
{
    [Parameter("Slope a", Default = 1, Min = 0.01, Max = 100, Evolvable = true)]
    public Lanes Slope;

    [Parameter("Bias, which is subtracted", Min = -100, Max = 100, Evolvable = true)]
    public Lanes Bias;

    public readonly Lanes Start() => Sigmoid(-Bias);

    public readonly Lanes Step(Lanes input, Lanes dt) => Sigmoid(Slope * input - Bias);
}
