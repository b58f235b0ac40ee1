namespace PiHarness.Plugins.Hardware;

[Plugin("ideal", "A point without inertia on an endless plane, which knows its heading and speed exactly")]
public sealed class IdealBody : IBody
{
    private Signal _forward, _left, _right, _turn, _forwardNoise, _leftNoise, _rightNoise;
    private Signal _startX, _startY, _startHeading, _guided, _guideHeading, _pace, _reach;
    private Signal _x, _y, _heading, _cos, _sin, _speed, _steering, _elapsed, _time, _wander;
    private double _step;
    private bool _cutsStepsShort;

    [Parameter("Turn rate for a difference of 1 between the left and right motors", Unit = "rad/time", Min = -1e9, Max = 1e9)]
    public double TurnGain { get; init; } = 1;

    [Parameter("Fastest turn", Unit = "°/time", Min = 0)]
    public double MaxTurn { get; init; } = double.PositiveInfinity;

    [Parameter("Always turn at 'maxTurn', by the sign of the command")]
    public bool AllOrNothing { get; init; }

    [Parameter("Ignore the forward motor, and take it as 1")]
    public bool ConstantSpeed { get; init; }

    [Parameter("Fastest speed, noise included", Unit = "length/time", Min = 0)]
    public double MaxSpeed { get; init; } = 1;

    [Parameter("Half-width of the uniform noise on the forward motor", Min = 0, Max = 1000)]
    public double ForwardNoise { get; init; }

    [Parameter("How often that noise changes; 0 for every step", Unit = "1/time", Min = 0, Max = 1e6)]
    public double ForwardNoiseRate { get; init; }

    [Parameter("Half-width of the uniform noise on each turning motor", Min = 0, Max = 1000)]
    public double TurnNoise { get; init; }

    [Parameter("How often that noise changes; 0 for every step", Unit = "1/time", Min = 0, Max = 1e6)]
    public double TurnNoiseRate { get; init; }

    [Parameter(
        "Deviation of a random walk of the heading, which goes on under a guide too", Unit = "°/√time", Min = 0, Max = 1e6)]
    public double Wander { get; init; }

    public void Attach(IRig rig)
    {
        if (AllOrNothing && double.IsInfinity(MaxTurn))
        {
            throw new RefusalException("'allOrNothing' needs a 'maxTurn'.");
        }

        (_step, _cutsStepsShort) = (rig.Step, rig.Has(Signals.GuideReach));
        _forward = rig.Motor(new(Signals.Forward), otherwise: 1);
        _left = rig.Motor(new(Signals.Left) { Mirror = Signals.Right });
        _right = rig.Motor(new(Signals.Right) { Mirror = Signals.Left });
        _turn = rig.Read(Signals.Turn, otherwise: 0);
        _forwardNoise = rig.Noise(Signals.Forward, new(NoiseShape.Uniform, ForwardNoise, ForwardNoiseRate));
        _leftNoise = rig.Noise(Signals.Left, new(NoiseShape.Uniform, TurnNoise, TurnNoiseRate));
        _rightNoise = rig.Noise(Signals.Right, new(NoiseShape.Uniform, TurnNoise, TurnNoiseRate));
        _wander = Wander > 0 ? rig.Noise(Signals.Heading, new(NoiseShape.Gaussian, Wander * Degree, 0)) : default;

        (_startX, _startY) = (rig.Read(Signals.StartX, otherwise: 0), rig.Read(Signals.StartY, otherwise: 0));
        _startHeading = rig.Read(Signals.StartHeading, otherwise: 0);
        (_guided, _guideHeading) = (rig.Read(Signals.Guided, otherwise: 0), rig.Read(Signals.GuideHeading, otherwise: 0));
        (_pace, _reach) = (rig.Read(Signals.GuidePace, otherwise: 1), rig.Read(Signals.GuideReach, double.PositiveInfinity));

        (_x, _y, _heading, _time) =
            (rig.Measure(Signals.X), rig.Measure(Signals.Y), rig.Measure(Signals.Heading, "rad"), rig.Measure(Signals.Time));
        (_cos, _sin, _speed) = (rig.Write(Signals.HeadingCos), rig.Write(Signals.HeadingSin), rig.Write(Signals.Speed));
        (_steering, _elapsed) = (rig.Write(Signals.Steering), rig.Write(Signals.Elapsed, rig.Step));
    }

    public void Reset(Agent agent, Trial trial) =>
        (agent[_x], agent[_y], agent[_heading]) = (agent[_startX], agent[_startY], agent[_startHeading]);

    public void Step(Agents agents)
    {
        var guided = agents[_guided] > 0;
        var command = ConstantSpeed ? 1 : Where(guided, 1, agents[_forward]);
        var speed = agents[_speed] = agents[_pace] * Clamp(command + agents[_forwardNoise], 0, MaxSpeed);
        var dt = _cutsStepsShort ? agents[_elapsed] = Min(_step, agents[_reach] / speed) : _step;
        agents[_time] += dt;

        var difference = agents[_left] + agents[_leftNoise] - (agents[_right] + agents[_rightNoise]);
        var steering = agents[_steering] = MultiplyAdd(TurnGain, difference, agents[_turn]); // 2005, Eqn 5
        var rate = AllOrNothing ? MaxTurn * Degree * Sign(steering) : Clamp(steering, -MaxTurn * Degree, MaxTurn * Degree);
        var heading = Where(guided, agents[_guideHeading], MultiplyAdd(rate, dt, agents[_heading]));
        heading = Wander > 0 ? MultiplyAdd(agents[_wander], Sqrt(dt), heading) : heading;
        agents[_heading] = Wrap(heading);

        var (sin, cos) = (agents[_sin], agents[_cos]) = SinCos(heading);
        agents[_x] = MultiplyAdd(speed * dt, cos, agents[_x]);
        agents[_y] = MultiplyAdd(speed * dt, sin, agents[_y]);
    }
}
