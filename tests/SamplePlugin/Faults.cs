using PiHarness;

namespace SamplePlugin;

[Plugin("faulty", "A model that throws when it is told to")]
public sealed class Faulty : IController
{
    [Parameter("attach, reset or step")]
    public string When { get; init; } = "never";

    public void Attach(IRig rig) => Pass("attach");

    public void Reset(Agent agent, Trial trial) => Pass("reset");

    public void Step(Agents agents) => Pass("step");

    private void Pass(string moment)
    {
        if (moment == When)
        {
            throw new InvalidOperationException($"broke in {moment}");
        }
    }
}

[Plugin("unbuildable", "A model whose constructor throws")]
public sealed class Unbuildable : IController
{
    public Unbuildable() => throw new InvalidOperationException("broke in the constructor");

    public void Attach(IRig rig)
    {
    }

    public void Step(Agents agents)
    {
    }
}

[Plugin("faulty-cell", "A cell that throws in its first step")]
public readonly struct FaultyCell : ICellRule
{
    public Lanes Start() => 0;

    public Lanes Step(Lanes input, Lanes dt) => throw new InvalidOperationException("broke in a cell");
}
