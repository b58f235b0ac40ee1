namespace PiHarness.Plugins.Tasks;

[Plugin("turntable", "Be turned once round on the spot, anticlockwise from east, to show how cells are tuned")]
public sealed class TurntableTask : ITask
{
    private Signal _running, _heading, _steps;

    [Parameter("Steps in the turn", Min = 1, Max = 1e6)]
    public int Steps { get; init; } = 360;

    public void Attach(IRig rig)
    {
        rig.Write(Signals.Guided, initial: 1);
        rig.Write(Signals.GuidePace, initial: 0);
        rig.Write(Signals.Fed, initial: 0);
        (_running, _heading, _steps) = (rig.Read(Signals.Running), rig.Write(Signals.GuideHeading), rig.State());
    }

    public void Step(Agents agents)
    {
        var steps = agents[_steps] += 1;
        agents[_heading] = steps * (TwoPi / Steps);
        agents[_running] = Where(steps >= Steps, 0, agents[_running]);
    }
}
