namespace PiHarness.Results;

/// <summary>One run, finished. Every output is made from this alone.</summary>
public sealed record RunResult
{
    public required string ToolVersion { get; init; }

    public required string Tier { get; init; }

    public required IReadOnlyList<ScenarioResult> Scenarios { get; init; }

    /// <summary>Golden files whose scenario is gone.</summary>
    public IReadOnlyList<string> OrphanedGoldens { get; init; } = [];

    /// <summary>Whether a skipped golden counts as a failure.</summary>
    public bool RequireGolden { get; init; }

    public double Seconds { get; init; }

    public bool FailsOnGolden(ScenarioResult scenario) =>
        scenario.Golden.Status is GoldenStatus.Differs or GoldenStatus.Missing
        || (RequireGolden && scenario.Golden.Status is GoldenStatus.Skipped);
}

public sealed record ScenarioResult
{
    /// <summary>Such as "vickerstaff-2005/step-size". A user's name may hold any character that a file name can.</summary>
    public required string Name { get; init; }

    public required string Title { get; init; }

    /// <summary>The citation that the scoreboard groups by. Empty if there is none.</summary>
    public string Paper { get; init; } = "";

    /// <summary>Where in the paper, such as "Table 2, Figs 7–9".</summary>
    public string Source { get; init; } = "";

    public string Summary { get; init; } = "";

    /// <summary>The command line that gives this result again.</summary>
    public required string Command { get; init; }

    public long Seed { get; init; }

    public string Digest { get; init; } = "";

    /// <summary>Whether the same seed gives this digest on every machine. If not, the golden leaves it out.</summary>
    public bool KeepsSameBits { get; init; } = true;

    /// <summary>The models that took part and are outside the same-bits promise, by name.</summary>
    public IReadOnlyList<string> InexactModels { get; init; } = [];

    /// <summary>For each loaded model that could not take part in a sweep over all, why not.</summary>
    public IReadOnlyList<string> LeftOutModels { get; init; } = [];

    /// <summary>Its data, its units' tables joined, and the tables that are derived from those.</summary>
    public IReadOnlyDictionary<string, Table> Tables { get; init; } = new Dictionary<string, Table>();

    public GoldenCheck Golden { get; init; } = new(GoldenStatus.Skipped, []);

    public IReadOnlyList<Metric> Metrics { get; init; } = [];

    public IReadOnlyList<ClaimResult> Claims { get; init; } = [];

    public IReadOnlyList<Reading> Readings { get; init; } = [];

    public IReadOnlyList<Figure> Figures { get; init; } = [];

    /// <summary>Warnings, and what the reader must know to weigh the verdicts.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Why the scenario did not finish, if a plugin failed.</summary>
    public string? Failure { get; init; }

    public long AgentSteps { get; init; }

    /// <summary>Summed over its units of work. Those from the cache took none.</summary>
    public double Seconds { get; init; }

    public int Units { get; init; }

    /// <summary>How many of its units were not run, since the cache had their results.</summary>
    public int CachedUnits { get; init; }
}

/// <summary>A choice that the source forces or leaves open.</summary>
public sealed record Reading(string Key, string Value, ReadingStatus Status, string Reason)
{
    /// <summary>The least and greatest value that could be defended. Empty if none is declared.</summary>
    public IReadOnlyList<double> Range { get; init; } = [];

    /// <summary>The variants whose own value it is about. Empty if it is about the scenario's.</summary>
    public IReadOnlyList<string> Variants { get; init; } = [];
}

public enum ReadingStatus
{
    Stated,
    Inferred,
    Chosen,
}
