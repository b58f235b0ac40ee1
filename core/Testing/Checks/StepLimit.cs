namespace PiHarness.Testing.Checks;

/// <summary>
/// Ends each trial after so many steps, whatever the task says: at the end of a range, one might last for hours.
/// </summary>
internal sealed class StepLimit(int steps) : ISensor
{
    public const string Steps = "stepLimit";

    private Signal _running, _steps;

    public void Attach(IRig rig) => (_running, _steps) = (rig.Read(Signals.Running), rig.Measure(Steps));

    public void Step(Agents agents) => agents.When((agents[_steps] += 1) >= steps, agent => agent[_running] = 0);
}
