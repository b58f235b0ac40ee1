using static PiHarness.Maths;

namespace PiHarness.Engine.Protocols;

/// <summary>
/// Stands between the body and the sensors. It leads the agent or lets it walk, keeps its place in metres and its time in
/// seconds,
/// and changes what is sensed. So a protocol works with any body and any sensor.
/// </summary>
internal sealed class Handling(double speed) : IPart
{
    private ModelScale _scale = new();
    private Signal _x, _y, _time, _heading, _cos, _sin, _speed, _sideslip, _elapsed, _pitch;
    private Signal _bodySpeed, _bodySideslip, _bodyCos, _bodySin;

    /// <summary>In metres, seconds and radians: where it truly is, and which way it truly faces.</summary>
    public Signal X, Y, Time, Facing;

    /// <summary>
    /// The present piece of the protocol: whether it is led, how fast, for how much longer, and in how long steps.
    /// </summary>
    public Signal IsLed, LedSpeed, TimeLeft, LongestStep;

    /// <summary>What earlier steps have set. The gait is the angle from the way that it faces to the way that it goes.</summary>
    public Signal Cue, Odometer, Speed, Slope, Gait;

    public Barriers Barriers { get; private set; }

    /// <summary>In seconds.</summary>
    public double Step => _scale.Step * _scale.Time;

    public void Attach(IRig rig)
    {
        (_scale, _x, _y, _time) = (rig.Scale, rig.Read(Signals.X), rig.Read(Signals.Y), rig.Read(Signals.Time));
        (_heading, _cos, _sin) = (rig.Read(Signals.Heading), rig.Read(Signals.HeadingCos), rig.Read(Signals.HeadingSin));
        (_speed, _elapsed, _pitch) = (rig.Read(Signals.Speed), rig.Read(Signals.Elapsed), rig.Write(Signals.Pitch));
        _sideslip = rig.Has(Signals.Sideslip) ? rig.Read(Signals.Sideslip) : rig.Write(Signals.Sideslip);
        (_bodySpeed, _bodySideslip, _bodyCos, _bodySin) = (rig.State(), rig.State(), rig.State(), rig.State());
        (X, Y, Time, Facing) = (rig.State(), rig.State(), rig.State(), rig.State());
        (IsLed, LedSpeed, TimeLeft, LongestStep) = (rig.State(1), rig.State(), rig.State(), rig.State());
        (Cue, Odometer, Speed, Slope, Gait) = (rig.State(), rig.State(1), rig.State(speed), rig.State(), rig.State());
        Barriers = new(rig);
    }

    void IPart.Step(Agents agents)
    {
        var led = agents[IsLed] > 0;
        var dt = Min(agents[LongestStep], agents[TimeLeft]);
        var facing = agents[Facing] = Where(led, agents[Facing], agents[_heading]);
        var (sin, cos) = (agents[_bodySin], agents[_bodyCos]) = SinCos(facing);
        var (gaitSin, gaitCos) = SinCos(agents[Gait]);

        // The body has added its step, in its own units, to a place in metres.
        var (east, north) = Turned(
            Where(led, agents[LedSpeed] * cos, (agents[_x] - agents[X]) * (_scale.Length / Step)),
            Where(led, agents[LedSpeed] * sin, (agents[_y] - agents[Y]) * (_scale.Length / Step)), gaitSin, gaitCos);
        var overGround = dt * Cos(agents[Slope]);
        var (x, y) = Barriers.Allow(
            agents, !led, (agents[X], agents[Y]), (agents[X] + east * overGround, agents[Y] + north * overGround));
        (agents[X], agents[Y]) = (x, y);
        (agents[Time], agents[TimeLeft]) = (agents[Time] + dt, agents[TimeLeft] - dt);

        (agents[_bodySpeed], agents[_bodySideslip]) = (agents[_speed], agents[_sideslip]);
        var gain = agents[Odometer] * (1 - agents[Barriers.HasHit]);
        (agents[_speed], agents[_sideslip]) = Turned(
            gain * Where(led, agents[LedSpeed] * (_scale.Time / _scale.Length), agents[_speed]),
            gain * Where(led, 0, agents[_sideslip]), gaitSin, gaitCos);
        (agents[_sin], agents[_cos]) = SinCos(agents[_heading] = Wrap(facing - agents[Cue]));
        (agents[_x], agents[_y], agents[_pitch]) = (x / _scale.Length, y / _scale.Length, agents[Slope]);
        (agents[_elapsed], agents[_time]) = (dt / _scale.Time, agents[Time] / _scale.Time);
    }

    /// <summary>Once the sensors have read: gives the body, and any trace, the truth again.</summary>
    public void PutBack(Agents agents)
    {
        (agents[_x], agents[_y], agents[_time]) = (agents[X], agents[Y], agents[Time]);
        (agents[_heading], agents[_cos], agents[_sin]) = (agents[Facing], agents[_bodyCos], agents[_bodySin]);
        (agents[_speed], agents[_sideslip]) = (agents[_bodySpeed], agents[_bodySideslip]);
    }

    /// <summary>The same, after a step of the protocol has moved or turned one agent.</summary>
    public void PutBack(Agent agent) =>
        (agent[_x], agent[_y], agent[_time], agent[_heading]) = (agent[X], agent[Y], agent[Time], agent[Facing]);

    /// <summary>Turns an agent that steers itself.</summary>
    public void Nudge(Agent agent, double angle) => agent[_heading] += angle;

    private static (Lanes X, Lanes Y) Turned(Lanes x, Lanes y, Lanes sin, Lanes cos) => (x * cos - y * sin, x * sin + y * cos);
}
