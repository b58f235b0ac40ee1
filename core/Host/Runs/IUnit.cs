using System.Diagnostics;
using PiHarness.Engine.Evolution;
using PiHarness.Host.Evolution;
using PiHarness.Host.Scenarios;
using PiHarness.Host.Units;

namespace PiHarness.Host.Runs;

/// <summary>A unit of work: one replicate of one variant. Its result depends on no other unit.</summary>
internal interface IUnit
{
    Variant Variant { get; }

    /// <summary>See <see cref="Costs"/>.</summary>
    double Cost { get; }

    /// <summary>Sets everything up and runs nothing. Its tables have their columns, and no rows.</summary>
    /// <exception cref="InputException">Something does not fit.</exception>
    UnitResult Rehearse();

    /// <summary>Why claims cannot rest on it, if they cannot.</summary>
    string? WhyUnfinished => null;

    /// <summary>Whether another unit of its variant can rehearse for it.</summary>
    bool RehearsesLike(IUnit other) => false;

    /// <summary>Looks at what an earlier run has left. Null if it keeps no checkpoints.</summary>
    /// <exception cref="InputException">It cannot be resumed.</exception>
    FolderCheckpoints? OpenCheckpoints() => null;

    /// <summary>Times a small part of its work. The sample serves for all units of its variant.</summary>
    Sample Try(CancellationToken cancellation);

    /// <summary>The agent-steps that it has yet to take, judging by a sample.</summary>
    double StepsLeft(Effort sample);

    UnitResult Run(UnitContext context);

    /// <summary>Writes the files that go with a result which was made elsewhere.</summary>
    void Restore(UnitResult result)
    {
    }

    /// <summary>Runs it, and notes how long that took and which plugins it called.</summary>
    sealed UnitResult Perform(UnitContext context)
    {
        var started = Stopwatch.GetTimestamp();
        CalledPlugins.Begin();
        return Run(context) with { Called = CalledPlugins.SoFar, Seconds = Stopwatch.GetElapsedTime(started).TotalSeconds };
    }
}

/// <param name="Status">Takes a line on how far a long unit has come.</param>
internal sealed record UnitContext(Action<string> Status, CancellationToken Cancellation)
{
    /// <summary>Threads that have run out of units, and can help with this one.</summary>
    public SpareThreads Spare { get; init; } = new(0);

    public ICheckpoints? Checkpoints { get; init; }
}

internal sealed record UnitResult(IReadOnlyDictionary<string, Table> Tables, Network? Network)
{
    public string Digest { get; init; } = "";

    public string? Failure { get; init; }

    public long AgentSteps { get; init; }

    /// <summary>Set for a replicate of an evolution.</summary>
    public Standing? Standing { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The file of the champion that it evolved, at the full tier.</summary>
    public string? Champion { get; init; }

    /// <summary>See <see cref="CalledPlugins"/>. A kept result holds only while these hashes do.</summary>
    public IReadOnlyDictionary<string, string> Called { get; init; } = new Dictionary<string, string>();

    public double Seconds { get; init; }

    public bool FromCache { get; init; }
}

/// <param name="Pick">The champion's score on trials that are kept for choosing between champions.</param>
internal sealed record Standing(int Replicate, Score Pick);
