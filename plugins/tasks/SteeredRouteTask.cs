namespace PiHarness.Plugins.Tasks;

/// <summary>
/// The way out of the authors' demonstration of 2007. That program moves before it senses, so the first step goes unsensed.
/// </summary>
[Plugin(
    "steered-route",
    "Be steered to fixed waypoints by a set turn in each step, or be left to wander, then steer home (2007, the authors' "
    + "program)")]
public sealed class SteeredRouteTask : ITask
{
    private Signal _running, _x, _y, _heading, _cos, _sin, _time, _startX, _startY, _guided, _guideHeading;
    private Signal _goalX, _goalY, _visited, _fed, _homing, _fedAt, _homeDistance, _closest, _closestAt, _miss, _returned;
    private double _step;

    [Parameter("The waypoints in turn, each as its x and its y", Unit = "length", Min = -1e7, Max = 1e7)]
    public IReadOnlyList<double> Route { get; init; } = [1000, -1000, 2000, 0, -1000, 0];

    [Parameter("In place of the route: the way out is not steered, and lasts this long", Unit = "time", Min = 0, Max = 1e9)]
    public double? WanderFor { get; init; }

    [Parameter("The turn towards a waypoint", Unit = "°/time", Min = 0, Max = 1e6)]
    public double Turn { get; init; } = 1;

    [Parameter("How near counts as at a waypoint", Unit = "length", Min = 0, Max = 1e6)]
    public double Reach { get; init; } = 5;

    [Parameter("The heading at the start", Unit = "°", Min = -360, Max = 360)]
    public double StartHeading { get; init; } = 180;

    [Parameter("The length of the whole trial", Unit = "time", Min = 0, Max = 1e9)]
    public double Duration { get; init; } = 10_000;

    [Parameter("How near counts as home, as a share of the distance at release", Min = 0, Max = 1)]
    public double NestShare { get; init; } = 0.05;

    private double TurnOfAStep => WanderFor is null ? Turn * Degree * _step : 0;

    public void Attach(IRig rig)
    {
        if (Route.Count == 0 || Route.Count % 2 == 1)
        {
            throw new RefusalException("'route' needs an x and a y for each waypoint, such as [100, 0, 100, 50].");
        }

        (_step, _running, _time) = (rig.Step, rig.Read(Signals.Running), rig.Read(Signals.Time));
        (_x, _y, _heading) = (rig.Read(Signals.X), rig.Read(Signals.Y), rig.Read(Signals.Heading));
        (_cos, _sin) = (rig.Read(Signals.HeadingCos), rig.Read(Signals.HeadingSin));
        (_startX, _startY, _) =
            (rig.Write(Signals.StartX), rig.Write(Signals.StartY), rig.Write(Signals.StartHeading, StartHeading * Degree));
        (_guided, _guideHeading) = (rig.Write(Signals.Guided, 1), rig.Write(Signals.GuideHeading));
        (_goalX, _goalY, _visited) = (rig.State(Route[0]), rig.State(Route[1]), rig.State());
        (_fed, _homing, _fedAt) =
            (rig.Measure(Signals.Fed, "%"), rig.Write(Signals.Homing), rig.Measure("fedAt", "", double.NaN));
        (_closest, _closestAt) = (rig.Measure("closest", "", double.NaN), rig.Measure("closestAt", "", double.NaN));
        (_homeDistance, _miss, _returned) =
            (rig.Measure("homeDistance", "", double.NaN), rig.Measure("miss", "%", double.NaN), rig.Measure("returned", "%"));
    }

    public void Reset(Agent agent, Trial trial)
    {
        var (sin, cos) = SinCos(StartHeading * Degree);
        (agent[_startX], agent[_startY]) = (_step * cos, _step * sin);
        var toTheLeft = cos * (Route[1] - _step * sin) - sin * (Route[0] - _step * cos) >= 0;
        agent[_guideHeading] = StartHeading * Degree + (toTheLeft ? TurnOfAStep : -TurnOfAStep);
    }

    public void Step(Agents agents)
    {
        var (dx, dy) = (agents[_goalX] - agents[_x], agents[_goalY] - agents[_y]);
        var toTheLeft = agents[_cos] * dy - agents[_sin] * dx >= 0;
        agents[_guideHeading] = agents[_heading] + Where(toTheLeft, TurnOfAStep, -TurnOfAStep);
        (agents[_homing], agents[_guided]) = (agents[_fed], 1 - agents[_fed]);

        var distance = Length(agents[_x], agents[_y]);
        var isNearer = distance < agents[_closest];
        agents[_closestAt] = Where(isNearer, agents[_time], agents[_closestAt]);
        agents[_closest] = Where(isNearer, distance, agents[_closest]);

        var arrives = WanderFor is { } time ? agents[_time] >= time : Length(dx, dy) < Reach;
        agents.When(arrives & agents[_fed].Is(0), Arrive);
        agents.When(agents[_time] >= Duration, Finish);
    }

    private void Arrive(Agent agent)
    {
        var next = 2 * (int)++agent[_visited];
        if (WanderFor is null && next < Route.Count)
        {
            (agent[_goalX], agent[_goalY]) = (Route[next], Route[next + 1]);
            return;
        }

        (agent[_fed], agent[_fedAt], agent[_closestAt]) = (1, agent[_time], agent[_time]);
        agent[_closest] = agent[_homeDistance] = Length(agent[_x], agent[_y]);
    }

    private void Finish(Agent agent)
    {
        agent[_miss] = agent[_closest] / agent[_homeDistance];
        (agent[_returned], agent[_running]) = (agent[_miss] <= NestShare ? 1 : 0, 0);
    }
}
