using PiHarness.Engine.Evolution;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Runs;

/// <summary>A unit of work: one replicate of one variant. Its result depends on no other unit.</summary>
internal interface IUnit
{
    Variant Variant { get; }

    /// <summary>A guess, in no particular unit, that is good enough to start the long units first.</summary>
    double Cost { get; }

    /// <summary>Sets everything up and runs nothing. Its tables have their columns, and no rows.</summary>
    /// <exception cref="InputException">Something does not fit.</exception>
    UnitResult Rehearse();

    /// <summary>Why claims cannot rest on it, if they cannot.</summary>
    string? WhyUnfinished => null;

    /// <summary>Looks at what an earlier run has left, and gives what the user should know of it.</summary>
    /// <exception cref="InputException">It cannot be resumed.</exception>
    IReadOnlyList<string> CheckResume() => [];

    /// <summary>Times a small sample of its work, and scales that up.</summary>
    Forecast Foresee(CancellationToken cancellation);

    UnitResult Run(UnitContext context);
}

/// <param name="Status">Takes a line on how far a long unit has come.</param>
internal sealed record UnitContext(Action<string> Status, CancellationToken Cancellation)
{
    /// <summary>Threads that have run out of units, and can help with this one.</summary>
    public SpareThreads Spare { get; init; } = new(0);
}

internal sealed record UnitResult(IReadOnlyDictionary<string, Table> Tables, Network? Network)
{
    public string Digest { get; init; } = "";

    public Exception? Error { get; init; }

    public long AgentSteps { get; init; }

    /// <summary>Set for a replicate of an evolution.</summary>
    public Standing? Standing { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <param name="Pick">The champion's score on trials that are kept for choosing between champions.</param>
internal sealed record Standing(int Replicate, Score Pick);
