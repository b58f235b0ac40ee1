using PiHarness;
using static PiHarness.Maths;

namespace MyPlugins;

// A body. For a robot's driver, implement IDriver instead, or IOdometer for its arithmetic alone.
[Plugin("my-plugin", "A point at constant speed, whose turns lag behind its motors")]
public sealed class MyPlugin : IBody
{
    private Signal _left, _right, _turn, _guided, _guideHeading, _pace, _reach, _startX, _startY, _startHeading;
    private Signal _x, _y, _heading, _cos, _sin, _speed, _steering, _elapsed, _time, _rate;
    private double _step;

    [Parameter("Turn rate for a difference of 1 between the motors", Unit = "rad/time", Min = 0, Max = 1000)]
    public double TurnGain { get; init; } = 1;

    [Parameter("Time constant with which the turn rate follows", Unit = "time", Min = 0, Max = 1000)]
    public double Lag { get; init; } = 0.02;

    public void Attach(IRig rig)
    {
        _left = rig.Motor(new(Signals.Left) { Mirror = Signals.Right });
        _right = rig.Motor(new(Signals.Right) { Mirror = Signals.Left });
        _turn = rig.Read(Signals.Turn, otherwise: 0);

        // A task may set the agent down anywhere, and carry it along a route.
        (_startX, _startY) = (rig.Read(Signals.StartX, 0), rig.Read(Signals.StartY, 0));
        (_startHeading, _guideHeading) = (rig.Read(Signals.StartHeading, 0), rig.Read(Signals.GuideHeading, 0));
        (_guided, _pace) = (rig.Read(Signals.Guided, 0), rig.Read(Signals.GuidePace, 1));
        _reach = rig.Read(Signals.GuideReach, double.PositiveInfinity);

        (_x, _y, _heading) = (rig.Measure(Signals.X), rig.Measure(Signals.Y), rig.Measure(Signals.Heading, "rad"));
        (_cos, _sin, _speed) = (rig.Write(Signals.HeadingCos), rig.Write(Signals.HeadingSin), rig.Write(Signals.Speed));
        (_steering, _elapsed) = (rig.Write(Signals.Steering), rig.Write(Signals.Elapsed, rig.Step));
        (_time, _rate, _step) = (rig.Measure(Signals.Time), rig.State(), rig.Step);
    }

    public void Reset(Agent agent, Trial trial) =>
        (agent[_x], agent[_y], agent[_heading]) = (agent[_startX], agent[_startY], agent[_startHeading]);

    public void Step(Agents agents)
    {
        var speed = agents[_speed] = agents[_pace];
        var dt = agents[_elapsed] = Min(_step, agents[_reach] / speed);
        agents[_time] += dt;

        agents[_steering] = TurnGain * (agents[_left] - agents[_right]) + agents[_turn];
        agents[_rate] += _step / (Lag + _step) * (agents[_steering] - agents[_rate]);
        agents[_heading] = Wrap(Where(agents[_guided] > 0, agents[_guideHeading], agents[_heading] + agents[_rate] * dt));

        (agents[_sin], agents[_cos]) = SinCos(agents[_heading]);
        agents[_x] += speed * dt * agents[_cos];
        agents[_y] += speed * dt * agents[_sin];
    }
}
