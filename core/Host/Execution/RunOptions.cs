using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Execution;

public sealed record RunOptions
{
    public Overrides Overrides { get; init; } = Overrides.None;

    /// <summary>It changes how long a run takes, never a result.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    public bool RequireGolden { get; init; }

    /// <summary>Whether even the quick tier says what it will cost.</summary>
    public bool Foresees { get; init; }

    /// <summary>Whether a few trials are run again with all their signals, for the report to play.</summary>
    public bool RecordsTrials { get; init; }

    /// <summary>Where checkpoints and new champions go. Without one, none are kept.</summary>
    public RunFolder? Folder { get; init; }

    /// <summary>Gives the results of units that were run before, and keeps the new ones. Without one, all are run.</summary>
    public ICache? Cache { get; init; }

    /// <summary>Runs the units in place of this process's threads.</summary>
    public IWorkforce? Cluster { get; init; }

    public IRunObserver? Observer { get; init; }

    public CancellationToken Cancellation { get; init; }
}
