namespace PiHarness.Plugins.Sensors;

[Plugin("stimulus", "An input that the experimenter gives: a steady level, for some time")]
public sealed class Stimulus : Sensor
{
    private Signal _time, _elapsed;
    private Outlet _outlet;

    [Parameter("Its size", Min = -1e9, Max = 1e9)]
    public double Level { get; init; } = 1;

    [Parameter("When it begins", Unit = "time", Min = 0)]
    public double From { get; init; }

    [Parameter("When it ends", Unit = "time", Min = 0)]
    public double Until { get; init; } = double.PositiveInfinity;

    public override void Attach(IRig rig)
    {
        if (Until <= From)
        {
            throw new RefusalException("'until' must be after 'from'.");
        }

        (_time, _elapsed, _outlet) = (rig.Read(Signals.Time), rig.Read(Signals.Elapsed), Open(rig, new(rig.Name)));
    }

    public override void Step(Agents agents)
    {
        var middle = agents[_time] - agents[_elapsed] / 2;
        _outlet.Emit(agents, Where(middle >= From & middle < Until, Level, 0));
    }
}
