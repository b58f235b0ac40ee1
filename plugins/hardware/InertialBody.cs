namespace PiHarness.Plugins.Hardware;

/// <summary>
/// Its speed is the forward part of its velocity. A task's pace is its thrust; a protocol's speed is the one that it settles at.
/// </summary>
[Plugin("inertial", "A flyer whose velocity lags its heading, so that it slips sideways in a turn (Stone et al. 2017)")]
public sealed class InertialBody : IBody
{
    private Signal _turn, _guided, _guideHeading, _thrust, _velocityX, _velocityY;
    private Signal _x, _y, _heading, _cos, _sin, _speed, _sideslip, _time;
    private double _step, _thrustOfPace = 1;

    [Parameter("The share of its velocity that it loses in each step", Min = 0, Max = 1)]
    public double Drag { get; init; } = 0.15;

    public void Attach(IRig rig)
    {
        (_step, _turn, _thrust) = (rig.Step, rig.Read(Signals.Turn, otherwise: 0), rig.Read(Signals.GuidePace, otherwise: 1));
        if (rig.Has(Signals.GuideSpeed))
        {
            _thrustOfPace = Drag is > 0 and < 1
                ? Drag / ((1 - Drag) * _step)
                : throw new RefusalException("to settle at a protocol's speed, 'drag' must lie between 0 and 1.");
        }

        (_guided, _guideHeading) = (rig.Read(Signals.Guided, otherwise: 0), rig.Read(Signals.GuideHeading, otherwise: 0));
        (_velocityX, _velocityY, _time) = (rig.State(), rig.State(), rig.Measure(Signals.Time));
        (_x, _y, _heading) = (rig.Measure(Signals.X), rig.Measure(Signals.Y), rig.Measure(Signals.Heading, "rad"));
        (_cos, _sin) = (rig.Write(Signals.HeadingCos), rig.Write(Signals.HeadingSin));
        (_speed, _sideslip) = (rig.Write(Signals.Speed), rig.Write(Signals.Sideslip));
        rig.Write(Signals.Elapsed, rig.Step);
    }

    public void Step(Agents agents)
    {
        var heading = Where(agents[_guided] > 0, agents[_guideHeading], agents[_heading] + agents[_turn] * _step);
        var (sin, cos) = (agents[_sin], agents[_cos]) = SinCos(agents[_heading] = Wrap(heading));
        var thrust = _thrustOfPace * agents[_thrust];
        var east = agents[_velocityX] = (1 - Drag) * (agents[_velocityX] + thrust * cos * _step);
        var north = agents[_velocityY] = (1 - Drag) * (agents[_velocityY] + thrust * sin * _step);
        (agents[_speed], agents[_sideslip]) = (east * cos + north * sin, north * cos - east * sin);
        agents[_x] += east * _step;
        agents[_y] += north * _step;
        agents[_time] += _step;
    }
}
