namespace PiHarness.Plugins.Tasks;

[Plugin("waypoints", "Be carried through random waypoints, then steer home (2007, §2.3.2)")]
public sealed class WaypointTask : CarriedTask
{
    [Parameter("Waypoints on the way out", Min = 1, Max = 10000)]
    public int Waypoints { get; init; } = 2;

    [Parameter("Waypoints lie in a square that reaches this far from home on each side", Unit = "length", Min = 1e-6, Max = 1e7)]
    public double Extent { get; init; } = 500;

    [Parameter("The last waypoint is at least this share of the extent from home", Min = 0, Max = 1)]
    public double LeastShare { get; init; } = 0.2;

    protected override IEnumerable<Leg> Plan(Agent agent, Trial trial)
    {
        var random = trial.Key.Derive("waypoints").Open();
        var (x, y) = (0.0, 0.0);
        for (var left = Waypoints; left > 0;)
        {
            var (nextX, nextY) = (random.Uniform(-Extent, Extent), random.Uniform(-Extent, Extent));
            if (left > 1 || Length(nextX, nextY) >= LeastShare * Extent)
            {
                yield return Leg.By(nextX - x, nextY - y);
                (x, y, left) = (nextX, nextY, left - 1);
            }
        }
    }
}
