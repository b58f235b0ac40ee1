namespace PiHarness.Engine.Loop;

/// <summary>A whole model in another process. It costs much for each call, and little for each agent.</summary>
public interface IBatchController : IController
{
    /// <summary>Comes before some trials are run. What it returns is disposed when they have ended, or failed.</summary>
    IDisposable Open(CancellationToken cancellation);
}
