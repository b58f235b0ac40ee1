namespace PiHarness.Plugins.Hardware.Robots;

/// <summary>The motors run only within one step, so whatever else fails or is interrupted finds the robot standing.</summary>
[Plugin("robot", "A wheeled robot behind a driver, real or emulated. In each step it turns on the spot, then drives one stride")]
public sealed class RobotBody(IRobots robots) : IBody
{
    private const double DefaultTurn = 20 * Degree;

    private Signal _running, _forward, _left, _right, _turn, _guided, _guideHeading, _pace, _reach;
    private Signal _x, _y, _heading, _cos, _sin, _steering, _elapsed, _time, _taken;
    private Signal _odometryX, _odometryY, _drift, _collided, _detours;
    private (Signal X, Signal Y, Signal Radius)[] _obstacles = [];
    private Pilot[] _pilots = [];
    private double _step;

    [Parameter("A driver plugin")]
    public string Driver { get; init; } = "koala";

    [Parameter("A serial port, such as /dev/ttyUSB0 or COM3, or an emulator plugin")]
    public string Port { get; init; } = "simulated-koala";

    [Parameter("The driver's parameters")]
    public IReadOnlyDictionary<string, string> DriverSettings { get; init; } = new Dictionary<string, string>();

    [Parameter("The emulator's parameters")]
    public IReadOnlyDictionary<string, string> EmulatorSettings { get; init; } = new Dictionary<string, string>();

    [Parameter("How far it drives in one step", Unit = "m", Min = 1e-3, Max = 10)]
    public double Stride { get; init; } = 0.03;

    [Parameter("How fast its wheels run", Unit = "m/s", Min = 0.01, Max = 10)]
    public double WheelSpeed { get; init; } = 0.09;

    [Parameter("Turn rate for a difference of 1 between the left and right motors", Unit = "rad/time", Min = -1e9, Max = 1e9)]
    public double TurnGain { get; init; } = 1;

    [Parameter("Fastest turn. By default it is 20° in each step, whatever the step", Unit = "°/time", Min = 0, Max = 1e9)]
    public double? MaxTurn { get; init; }

    [Parameter("Always turn at 'maxTurn', by the sign of the command")]
    public bool AllOrNothing { get; init; }

    [Parameter("It turns away from anything that gives a proximity reading above this, whatever the controller asks", Min = 0)]
    public int? AvoidAbove { get; init; }

    [Parameter("Whether the controller is told of the steps in which it is overruled")]
    public bool FeelsDetours { get; init; } = true;

    public bool IsLive => robots.IsReal(Port);

    private RobotAddress Address => new(Driver, Port, DriverSettings, EmulatorSettings);

    public void Attach(IRig rig)
    {
        robots.Check(Address);
        (_step, _pilots, _running) = (rig.Step, new Pilot[rig.LaneCount], rig.Read(Signals.Running));
        _forward = rig.Motor(new(Signals.Forward), otherwise: 1);
        _left = rig.Motor(new(Signals.Left) { Mirror = Signals.Right });
        _right = rig.Motor(new(Signals.Right) { Mirror = Signals.Left });
        _turn = rig.Read(Signals.Turn, otherwise: 0);
        (_guided, _guideHeading) = (rig.Read(Signals.Guided, otherwise: 0), rig.Read(Signals.GuideHeading, otherwise: 0));
        (_pace, _reach) = (rig.Read(Signals.GuidePace, otherwise: 1), rig.Read(Signals.GuideReach, double.PositiveInfinity));
        _obstacles = [.. Enumerable.Range(1, int.MaxValue).Select(RobotSignals.Obstacle).TakeWhile(names => rig.Has(names.Radius))
            .Select(names => (rig.Read(names.X), rig.Read(names.Y), rig.Read(names.Radius)))];

        (_x, _y, _heading) = (rig.Measure(Signals.X, "m"), rig.Measure(Signals.Y, "m"), rig.Measure(Signals.Heading, "rad"));
        (_cos, _sin, _steering) = (rig.Write(Signals.HeadingCos, 1), rig.Write(Signals.HeadingSin), rig.Write(Signals.Steering));
        _elapsed = rig.Write(Signals.Elapsed);
        rig.Write(Signals.Speed, Stride / rig.Step);
        (_time, _taken, _drift) = (rig.Measure(Signals.Time), rig.State(), rig.Write(RobotSignals.HeadingDrift));
        (_odometryX, _odometryY) = (rig.Measure(RobotSignals.OdometryX, "m"), rig.Measure(RobotSignals.OdometryY, "m"));
        (_collided, _detours) = (rig.Measure("collided", "%"), rig.Measure("detourSteps"));
    }

    public void Reset(Agent agent, Trial trial) =>
        _pilots[agent.Lane] = new(robots.Connect(Address, trial.Key.Derive("robot")), WheelSpeed, AvoidAbove);

    /// <summary>
    /// The controller senses the last move, and then the next is made. Its time passes as the robot covers ground.
    /// </summary>
    public void Step(Agents agents)
    {
        agents[_elapsed] = agents[_taken];
        agents.When(agents[_running] > 0, Move);
    }

    private void Move(Agent agent)
    {
        var pilot = _pilots[agent.Lane];
        while (pilot.ObstaclesPlaced < _obstacles.Length && _obstacles[pilot.ObstaclesPlaced] is var (x, y, radius)
            && agent[radius] > 0)
        {
            pilot.Place(new(agent[x], agent[y], agent[radius]));
        }

        var steering = agent[_steering] = TurnGain * (agent[_left] - agent[_right]) + agent[_turn];
        var (most, isGuided) = (MaxTurn * Degree * _step ?? DefaultTurn, agent[_guided] > 0);
        var turn = isGuided ? Wrap(agent[_guideHeading] - pilot.Believed.Heading)
            : AllOrNothing ? most * Math.Sign(steering)
            : Math.Clamp(steering * _step, -most, most);
        var share = Math.Min(agent[_pace], 1) * (isGuided ? 1 : Math.Clamp(agent[_forward], 0, 1));
        var wanted = new Stride(turn, Math.Clamp(agent[_reach], 0, Stride * share));
        var detour = isGuided ? null : pilot.Detour(wanted, most);
        var travelled = pilot.Make(detour ?? wanted);

        agent[_taken] = detour is null || FeelsDetours ? _step * travelled / Stride : 0;
        agent[_detours] += detour is null ? 0 : 1;
        agent[_time] += _step;
        Report(agent, pilot.Believed, pilot.Truth);
    }

    private void Report(Agent agent, Pose believed, GroundTruth? truth)
    {
        (agent[_odometryX], agent[_odometryY], agent[_heading]) = (believed.X, believed.Y, Wrap(believed.Heading));
        (agent[_sin], agent[_cos]) = SinCos(believed.Heading);
        (agent[_x], agent[_y], agent[_drift], agent[_collided]) = truth is var (pose, collided)
            ? (pose.X, pose.Y, Wrap(pose.Heading - believed.Heading), collided ? 1 : 0)
            : (double.NaN, double.NaN, double.NaN, double.NaN);
    }
}
