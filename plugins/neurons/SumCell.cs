namespace PiHarness.Plugins.Neurons;

[Plugin("sum", "A cell that passes its summed input on, such as a turn effector of 2007")]
public readonly struct SumCell : ICellRule
{
    public Lanes Start() => 0;

    public Lanes Step(Lanes input, Lanes dt) => input;
}
