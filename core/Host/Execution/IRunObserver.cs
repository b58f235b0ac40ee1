namespace PiHarness.Host.Execution;

/// <summary>Hears how a run is going. Calls come from any thread, one at a time.</summary>
public interface IRunObserver
{
    /// <summary>What a long run will cost, before any of it is done.</summary>
    void Foresaw(string cost);

    /// <summary>News of the run as a whole, such as that a worker has joined.</summary>
    void Noted(string note)
    {
    }

    void Planned(string scenario, int units);

    void Warned(string scenario, string warning);

    /// <summary>A long unit says how far it has come.</summary>
    void Reported(string scenario, string status);

    void UnitFinished(string scenario);

    void Finished(ScenarioResult result);
}
