namespace PiHarness.Plugins.Neurons.Rivals;

[Plugin("muller-wehner", "A polar home vector, updated by a distance-weighted mean of directions (Müller and Wehner 1988)")]
public sealed class MullerWehner : PolarModel
{
    private Signal _range, _bearing;

    public override IReadOnlyList<string> Memory => ["memory.range"];

    protected override void Allocate(IRig rig) => (_range, _bearing) = (rig.Write("memory.range"), rig.Write("memory.bearing"));

    protected override (Lanes X, Lanes Y) Integrate(Agents agents, Lanes cos, Lanes sin)
    {
        var (heading, stride, old) = (Atan2(sin, cos), Senses.Speed(agents) * Senses.Elapsed(agents), agents[_range]);
        var bearing = Where(old.Is(0), heading / Degree, agents[_bearing]);
        var delta = Wrap(heading - bearing * Degree) / Degree;
        var range = old + Outward(delta) * stride;
        bearing += Sideways(delta) * stride / (Max(old, Abs(stride)) + 1e-300) + Where(range < 0, 180, 0);
        return Position(agents[_range] = Abs(range), agents[_bearing] = Wrap(bearing * Degree) / Degree);
    }
}
