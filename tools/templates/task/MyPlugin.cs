using PiHarness;
using static PiHarness.Maths;

namespace MyPlugins;

[Plugin("my-plugin", "Be carried straight out in a random direction, and then steer home")]
public sealed class MyPlugin : ITask
{
    private Signal _x, _y, _time, _running, _guided, _guideHeading, _homing, _returned;

    [Parameter("How long the agent is carried", Unit = "time", Min = 0.1, Max = 1000)]
    public double Outbound { get; init; } = 3;

    [Parameter("Within this of home, it has returned", Unit = "length", Min = 0, Max = 1000)]
    public double NestRadius { get; init; } = 0.2;

    public void Attach(IRig rig)
    {
        (_x, _y, _time) = (rig.Read(Signals.X), rig.Read(Signals.Y), rig.Read(Signals.Time));
        (_running, _homing) = (rig.Read(Signals.Running), rig.Write(Signals.Homing));
        (_guided, _guideHeading) = (rig.Write(Signals.Guided, initial: 1), rig.Write(Signals.GuideHeading));
        _returned = rig.Measure("returned", "%");
    }

    // Reset is ordinary code, for one agent. All its randomness comes from the trial's key.
    public void Reset(Agent agent, Trial trial) => agent[_guideHeading] = trial.Key.Derive("bearing").Open().Uniform(-Pi, Pi);

    public void Step(Agents agents)
    {
        var homing = agents[_time] >= Outbound;
        var home = homing & Length(agents[_x], agents[_y]) <= NestRadius;
        (agents[_guided], agents[_homing]) = (Where(homing, 0, 1), Where(homing, 1, 0));
        agents[_returned] = Where(home, 1, 0);
        agents.When(home | agents[_time] >= 4 * Outbound, agent => agent[_running] = 0);
    }
}
