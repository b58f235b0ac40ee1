namespace PiHarness.Plugins.Neurons.Rivals;

[Plugin("mittelstaedt", "The bicomponent model: an exact Cartesian home vector, with an optional leak (Mittelstaedt 1973, 1985)")]
public sealed class Mittelstaedt : HomeVectorModel
{
    private Signal _x, _y;

    [Parameter("Time constant τ of the leak; the original has none", Unit = "s", Min = 1e-3)]
    public double Tau { get; init; } = double.PositiveInfinity;

    [Parameter("Turn rate for each metre from home", Unit = "1/(s·m)", Min = 0, Max = 1e6)]
    public double Gain { get; init; } = 10;

    public override double LongestStepAtRest => double.PositiveInfinity;

    protected override void Allocate(IRig rig) => (_x, _y) = (rig.Write("memory.x"), rig.Write("memory.y"));

    /// <summary>dx/dt = s cos θ − x/τ, solved exactly over the step.</summary>
    protected override (Lanes X, Lanes Y) Integrate(Agents agents, Lanes cos, Lanes sin)
    {
        var (span, speed) = (Leak.Span(Senses.Elapsed(agents), 1 / Tau), Senses.Speed(agents));
        agents[_x] += span * (speed * cos - agents[_x] * (1 / Tau));
        agents[_y] += span * (speed * sin - agents[_y] * (1 / Tau));
        return (agents[_x], agents[_y]);
    }

    protected override Lanes TurnRate(Lanes range) => Gain * range;
}
