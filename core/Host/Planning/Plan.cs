using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Planning;

/// <summary>A scenario's units of work, each of which has passed a dry run, and what is left out of it.</summary>
internal sealed record Plan(Scenario Scenario, IReadOnlyList<PlannedUnit> Units, IReadOnlyList<Omission> Omissions);
