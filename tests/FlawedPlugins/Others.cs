using PiHarness;

namespace FlawedPlugins;

[Plugin("endless", "Never ends a trial")]
public sealed class Endless : ITask
{
    public void Attach(IRig rig)
    {
    }

    public void Step(Agents agents)
    {
    }
}

[Plugin("stale-odometer", "Does not start afresh")]
public sealed class StaleOdometer : IOdometer
{
    private double _distance;

    public void Begin(Drivetrain drivetrain)
    {
    }

    public Pose? Update(double time, WheelCounts counts) => new(time, _distance += counts.Left, 0, 0);
}
