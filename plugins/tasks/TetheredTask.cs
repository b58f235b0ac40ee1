namespace PiHarness.Plugins.Tasks;

[Plugin("tethered", "Stay on one spot for a time, like a fly on a pin, and either turn freely or be held at a heading")]
public sealed class TetheredTask : ITask
{
    private Signal _running, _time;
    private double _step;

    [Parameter("How long a trial lasts", Unit = "time", Min = 1e-9, Max = 1e9, Role = ParameterRole.Duration)]
    public double Duration { get; init; } = 1;

    [Parameter("Holds it at this heading; else it starts facing east, and turns", Unit = "°", Min = -360, Max = 360)]
    public double? Heading { get; init; }

    public void Attach(IRig rig)
    {
        rig.Write(Signals.Guided, initial: Heading is null ? 0 : 1);
        rig.Write(Signals.GuideHeading, initial: Heading * Degree ?? 0);
        rig.Write(Signals.GuidePace, initial: 0);
        rig.Write(Signals.Fed, initial: 0);
        (_running, _time, _step) = (rig.Read(Signals.Running), rig.Read(Signals.Time), rig.Step);
    }

    // The time is a long sum, which rounding may leave a hair short.
    public void Step(Agents agents) => agents[_running] = Where(agents[_time] >= Duration - 1e-3 * _step, 0, agents[_running]);
}
