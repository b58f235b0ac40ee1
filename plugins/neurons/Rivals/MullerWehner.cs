namespace PiHarness.Plugins.Neurons.Rivals;

[Plugin("muller-wehner", "A polar home vector, updated by a distance-weighted mean of directions (Müller and Wehner 1988)")]
public sealed class MullerWehner : PolarModel
{
    private Signal _range, _bearing;

    public override IReadOnlyList<string> Memory => ["memory.range"];

    protected override void Allocate(IRig rig) => (_range, _bearing) = (rig.Write("memory.range"), rig.Write("memory.bearing"));

    protected override (Lanes X, Lanes Y) Integrate(Agents agents, Lanes cos, Lanes sin)
    {
        var stride = Senses.Speed(agents) * Senses.Elapsed(agents);
        (agents[_range], agents[_bearing]) = Approximated(agents[_range], agents[_bearing], Atan2(sin, cos), stride);
        return Position(agents[_range], agents[_bearing]);
    }
}
