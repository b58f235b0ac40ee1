namespace PiHarness.Plugins.Tasks;

/// <summary>All that steers or stops the robot goes by its odometry, so a real one does just what a simulated one does.</summary>
[Plugin("robot-route",
    "A robot drives to beacons by its odometry, then its controller steers it home, past any obstacles (2007, §3.2)")]
public sealed class RobotRouteTask : ITask
{
    private const double Centimetres = 100;

    /// <summary>So near a beacon, in metres, another step would be all rounding.</summary>
    private const double AtBeacon = 0.002;

    private Signal _running, _x, _y, _odometryX, _odometryY, _drift, _guided, _guideHeading, _reach, _fed, _homing;
    private Signal _beaconX, _beaconY, _distance, _stepsLeft, _speed;
    private Signal _homeDistance, _error, _believedError, _beaconDrift, _overshoot;
    private (Signal X, Signal Y, Signal Radius)[] _obstacles = [];
    private RouteDraw[] _routes = [];
    private double _step;

    [Parameter("Straight legs on the way out. The first runs along x", Min = 1, Max = 1000)]
    public int Legs { get; init; } = 2;

    [Parameter("The length of a leg, or the least and the greatest", Unit = "m", Min = 0.01, Max = 1000)]
    public IReadOnlyList<double> LegLength { get; init; } = [1];

    [Parameter("The turns between the legs, anticlockwise, repeated as needed", Unit = "°", Min = -179, Max = 179)]
    public IReadOnlyList<double> Turns { get; init; } = [90];

    [Parameter("Each turn is changed by up to this much", Unit = "°", Min = 0, Max = 180)]
    public double TurnSpread { get; init; }

    [Parameter("Every other trial takes the mirror image of its route")]
    public bool Mirrored { get; init; }

    [Parameter("Obstacles that appear on the way home, evenly spaced and staggered", Min = 0, Max = 8)]
    public int Obstacles { get; init; }

    [Parameter("Their radius, and how far each lies to the side of the direct way at most", Unit = "m", Min = 0.01, Max = 10)]
    public double ObstacleRadius { get; init; } = 0.15;

    [Parameter(
        "Within this distance by odometry, the robot stops as soon as it gets no nearer home", Unit = "m", Min = 0, Max = 1000)]
    public double StopWithin { get; init; } = 0.2;

    [Parameter("Steps for homing, as a multiple of the direct course. 0 ends the trial at the last beacon", Min = 0, Max = 1000)]
    public double HomingLimit { get; init; } = 4;

    public void Attach(IRig rig)
    {
        if (LegLength.Count is not (1 or 2) || Turns.Count == 0)
        {
            throw new RefusalException("'legLength' needs one or two numbers, and 'turns' at least one.");
        }

        (_routes, _step, _running, _speed) =
            (new RouteDraw[rig.LaneCount], rig.Step, rig.Read(Signals.Running), rig.Read(Signals.Speed));
        (_x, _y, _drift) = (rig.Read(Signals.X), rig.Read(Signals.Y), rig.Read(RobotSignals.HeadingDrift));
        (_odometryX, _odometryY) = (rig.Read(RobotSignals.OdometryX), rig.Read(RobotSignals.OdometryY));
        (_guided, _guideHeading) = (rig.Write(Signals.Guided, 1), rig.Write(Signals.GuideHeading));
        (_reach, _fed, _homing) = (rig.Write(Signals.GuideReach), rig.Write(Signals.Fed), rig.Write(Signals.Homing));
        (_beaconX, _beaconY, _distance, _stepsLeft) = (rig.State(), rig.State(), rig.State(), rig.State());
        (_homeDistance, _error, _believedError) =
            (rig.Measure("homeDistance", "cm"), rig.Measure("error", "cm"), rig.Measure("believedError", "cm"));
        (_beaconDrift, _overshoot) = (rig.Measure("drift", "°"), rig.Measure("overshoot", "°"));
        _obstacles = [.. Enumerable.Range(1, Obstacles).Select(RobotSignals.Obstacle)
            .Select(names => (rig.Measure(names.X, "m"), rig.Measure(names.Y, "m"), rig.Write(names.Radius)))];
    }

    public void Reset(Agent agent, Trial trial)
    {
        _routes[agent.Lane] = new(trial.Key.Derive("route").Open(), Mirrored && trial.Index % 2 == 1 ? -1 : 1);
        NextLeg(agent);
    }

    public void Step(Agents agents) => agents.When(agents[_running] > 0, Advance);

    private void Advance(Agent agent)
    {
        if (agent[_homing] > 0)
        {
            Home(agent);
            return;
        }

        var (sin, cos) = SinCos(agent[_guideHeading]);
        agent[_reach] = (agent[_beaconX] - agent[_odometryX]) * cos + (agent[_beaconY] - agent[_odometryY]) * sin;
        if (--agent[_stepsLeft] < 0)
        {
            throw new InvalidOperationException(
                "The robot's odometry gets no nearer the beacon. Check its recording with 'trace validate'.");
        }

        if (agent[_reach] < AtBeacon && _routes[agent.Lane].LegsBegun < Legs)
        {
            NextLeg(agent);
        }
        else if (agent[_reach] < AtBeacon)
        {
            Release(agent);
        }
    }

    private double StepsFor(Agent agent, double length) => length / (agent[_speed] * _step);

    private void NextLeg(Agent agent)
    {
        var route = _routes[agent.Lane];
        var turn = route.LegsBegun == 0
            ? 0
            : Turns[(route.LegsBegun - 1) % Turns.Count] + route.Random.Uniform(-TurnSpread, TurnSpread);
        var length = agent[_reach] = route.Random.Uniform(LegLength[0], LegLength[^1]);
        var (sin, cos) = SinCos(agent[_guideHeading] += route.Hand * turn * Degree);
        (agent[_beaconX], agent[_beaconY]) = (agent[_beaconX] + length * cos, agent[_beaconY] + length * sin);
        agent[_stepsLeft] = 10 + 3 * StepsFor(agent, length);
        route.LegsBegun++;
    }

    private void Release(Agent agent)
    {
        var distance = agent[_distance] = Length(agent[_odometryX], agent[_odometryY]);
        (agent[_guided], agent[_fed], agent[_homing], agent[_reach]) = (0, 1, 1, double.PositiveInfinity);
        (agent[_homeDistance], agent[_stepsLeft]) = (Centimetres * distance, HomingLimit * StepsFor(agent, distance));
        (agent[_beaconDrift], agent[_overshoot]) =
            (agent[_drift] / Degree, agent[_drift] / Degree * Math.Sign(agent[_guideHeading]));

        var (route, x, y) = (_routes[agent.Lane], agent[_x], agent[_y]);
        foreach (var (index, obstacle) in _obstacles.Index())
        {
            var along = 1 - (index + 1.0) / (Obstacles + 1);
            var aside = route.Hand * (index % 2 == 0 ? 1 : -1) * route.Random.Uniform(0, ObstacleRadius) / Length(x, y);
            (agent[obstacle.X], agent[obstacle.Y], agent[obstacle.Radius]) =
                (along * x - aside * y, along * y + aside * x, ObstacleRadius);
        }

        if (HomingLimit == 0)
        {
            Finish(agent);
        }
    }

    private void Home(Agent agent)
    {
        var (before, now) = (agent[_distance], agent[_distance] = Length(agent[_odometryX], agent[_odometryY]));
        if ((before <= StopWithin && now > before) || --agent[_stepsLeft] <= 0)
        {
            Finish(agent);
        }
    }

    private void Finish(Agent agent) =>
        (agent[_error], agent[_believedError], agent[_running]) =
            (Centimetres * Length(agent[_x], agent[_y]), Centimetres * agent[_distance], 0);

    /// <param name="Hand">−1 for a mirror image.</param>
    private sealed record RouteDraw(RandomSource Random, int Hand)
    {
        public int LegsBegun { get; set; }
    }
}
