using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Planning;

/// <summary>A scenario's units of work, each of which has passed a dry run, and what is left out of it.</summary>
internal sealed record Plan(Scenario Scenario, IReadOnlyList<PlannedUnit> Units, IReadOnlyList<Omission> Omissions)
{
    /// <summary>Of settings that have no effect, where that is no fault of the scenario's.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The memory that its tables are expected to take.</summary>
    public double Bytes { get; init; }
}
