namespace PiHarness.Engine.Loop;

/// <summary>A whole model that cannot be recorded and compiled, and so is called in every step, for all agents at once.</summary>
public interface IBatchController : IController
{
    /// <summary>Comes before some trials are run. What it returns is disposed when they have ended, or failed.</summary>
    IDisposable Open(CancellationToken cancellation);

    /// <summary>After the sensors have read, and before the task takes stock.</summary>
    /// <param name="agents">Those whose trial is under way, by rising lane.</param>
    void Step(ReadOnlySpan<Agent> agents);
}
