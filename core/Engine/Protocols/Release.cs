using System.Runtime.InteropServices;
using static PiHarness.Maths;

namespace PiHarness.Engine.Protocols;

/// <summary>
/// Records the path of each release, and measures it as an animal's track is measured. Home is the fictive nest: where the nest
/// would be, had it been carried along in every displacement.
/// </summary>
internal sealed class Release(IRig rig, Handling world)
{
    /// <summary>A path has a point every 2 cm, unless that would make more points than this.</summary>
    private const int MaxPoints = 20_000;

    private const double Spacing = 0.02, NestShare = 0.05, Nowhere = 1e-9;

    private readonly (List<double> X, List<double> Y)[] _paths =
        [.. Enumerable.Range(0, rig.LaneCount).Select(_ => (new List<double>(), new List<double>()))];

    private readonly RandomSource[] _random = new RandomSource[rig.LaneCount];
    private readonly Signal _since = rig.Write(Signals.SinceRelease, -1), _began = rig.State(double.NaN);
    private readonly Signal _nextPoint = rig.State(double.PositiveInfinity), _interval = rig.State(), _pastWall = rig.State();
    private readonly Signal _bearing = Unknown(rig, "bearing", "°"), _runLength = Unknown(rig, "runLength", "m");
    private readonly Signal _searchX = Unknown(rig, "searchX", "m"), _searchY = Unknown(rig, "searchY", "m");
    private readonly Signal _searchWidth = Unknown(rig, "searchWidth", "m"), _straightness = Unknown(rig, "straightness", "");
    private readonly Signal _farthest = Unknown(rig, "farthest", "m"), _trueDistance = Unknown(rig, "trueDistance", "m");
    private readonly Signal _error = Unknown(rig, "headingError", "°"), _detourError = Unknown(rig, "detourError", "°");
    private readonly Signal _runShare = Unknown(rig, "runShare", "%"), _searchError = Unknown(rig, "searchError", "m");
    private readonly Signal _miss = Unknown(rig, "miss", "%"), _returned = Unknown(rig, "returned", "%");
    private readonly Signal _endsOnRun = Unknown(rig, Protocol.EndsOnRun, "%");

    public static IReadOnlyList<string> MainMeasures { get; } =
        ["bearing", "runLength", "searchX", "searchY", "searchWidth", "straightness", "headingError", "trueDistance",
            "searchError"];

    public Signal HomeX { get; } = rig.Write(Signals.NestX);

    public Signal HomeY { get; } = rig.Write(Signals.NestY);

    public void Begin(Agent agent, double duration, RandomSource random)
    {
        _random[agent.Lane] = random;
        _paths[agent.Lane].X.Clear();
        _paths[agent.Lane].Y.Clear();

        // A whole number of steps, so that the points are even in time.
        var steps = Math.Ceiling(Math.Max(Spacing / agent[world.Speed], duration / MaxPoints) / world.Step - 1e-9);
        (agent[_began], agent[_interval], agent[_pastWall]) = (agent[world.Time], (steps - 0.5) * world.Step, 0);
        AddPoint(agent);
    }

    public void Step(Agents agents)
    {
        var since = agents[world.Time] - agents[_began];
        agents[_since] = Where(since >= 0, since, -1);
        agents.When(agents[world.Time] >= agents[_nextPoint], AddPoint);
    }

    public void LeaveWall(Agent agent) =>
        agent[_pastWall] = agent[_pastWall] > 0 ? agent[_pastWall] : _paths[agent.Lane].X.Count - 1;

    public void End(Agent agent)
    {
        if (agent[_nextPoint] != agent[world.Time] + agent[_interval])
        {
            AddPoint(agent);
        }

        (agent[_began], agent[_nextPoint]) = (double.NaN, double.PositiveInfinity);
        var x = CollectionsMarshal.AsSpan(_paths[agent.Lane].X);
        var y = CollectionsMarshal.AsSpan(_paths[agent.Lane].Y);
        var (path, homeX, homeY) = (HomingPath.Of(x, y), agent[HomeX], agent[HomeY]);
        (agent[_bearing], agent[_runLength], agent[_straightness]) = (path.Bearing, path.RunLength, path.Straightness);
        (agent[_searchX], agent[_searchY], agent[_searchWidth]) = (path.SearchX, path.SearchY, path.SearchWidth);

        var (farthest, closest) = (0.0, double.PositiveInfinity);
        for (var point = 0; point < x.Length; point++)
        {
            farthest = Math.Max(farthest, Length(x[point] - x[0], y[point] - y[0]));
            closest = Math.Min(closest, Length(x[point] - homeX, y[point] - homeY));
        }

        // An agent that never searched is taken at the end of its run.
        var (aimX, aimY) = double.IsNaN(path.SearchX) ? (path.RunX, path.RunY) : (path.SearchX, path.SearchY);
        var distance = agent[_trueDistance] = Length(homeX - x[0], homeY - y[0]);
        var whole = distance > Nowhere ? distance : double.NaN;
        (agent[_farthest], agent[_searchError]) = (farthest, Length(aimX - homeX, aimY - homeY));
        (agent[_runShare], agent[_miss]) = (path.RunLength / whole, agent[_searchError] / whole);
        agent[_endsOnRun] = double.IsNaN(path.SearchX) ? 1 : 0;
        agent[_returned] = closest <= NestShare * distance + Nowhere ? 1 : 0;
        agent[_error] = ErrorOf(path, homeX - x[0], homeY - y[0]);
        agent[_detourError] = (int)agent[_pastWall] is > 0 and var past
            ? ErrorOf(HomingPath.Of(x[past..], y[past..]), homeX - x[past], homeY - y[past])
            : double.NaN;
    }

    private static Signal Unknown(IRig rig, string name, string unit) => rig.Measure(name, unit, double.NaN);

    private static double ErrorOf(HomingPath path, double towardsX, double towardsY) => Length(towardsX, towardsY) > Nowhere
        ? Wrap(path.Bearing * Degree - Atan2(towardsY, towardsX)) / Degree
        : double.NaN;

    private void AddPoint(Agent agent)
    {
        _paths[agent.Lane].X.Add(agent[world.X]);
        _paths[agent.Lane].Y.Add(agent[world.Y]);
        agent[_nextPoint] = agent[world.Time] + agent[_interval];
        world.Nudge(agent, _random[agent.Lane].Uniform(-Protocol.Sway, Protocol.Sway));
    }
}
