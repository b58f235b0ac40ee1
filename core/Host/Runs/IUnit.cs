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

    UnitResult Run(UnitContext context);
}

/// <param name="Status">Takes a line on how far a long unit has come.</param>
internal sealed record UnitContext(Action<string> Status, CancellationToken Cancellation);

internal sealed record UnitResult(IReadOnlyDictionary<string, Table> Tables, Network? Network)
{
    public string Digest { get; init; } = "";

    public long AgentSteps { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];
}
