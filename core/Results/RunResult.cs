using System.Text.Json.Nodes;

namespace PiHarness.Results;

/// <summary>One run, finished. Every output is made from this alone.</summary>
public sealed record RunResult
{
    public required string ToolVersion { get; init; }

    public required string Tier { get; init; }

    public required IReadOnlyList<ScenarioResult> Scenarios { get; init; }

    /// <summary>
    /// The scenarios that cannot take a change which others can, each with the reason. They are among the problems too.
    /// </summary>
    public IReadOnlyDictionary<string, string> Misfits { get; init; } = new Dictionary<string, string>();

    /// <summary>Golden files whose scenario is gone.</summary>
    public IReadOnlyList<string> OrphanedGoldens { get; init; } = [];

    /// <summary>What went wrong, or went unchecked, outside any scenario that was run.</summary>
    public IReadOnlyList<RunProblem> Problems { get; init; } = [];

    /// <summary>What the command line changed about the scenarios, as it was typed.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>Whether all that goes unchecked counts as a failure.</summary>
    public bool RequireGolden { get; init; }

    public double Seconds { get; init; }

    public IEnumerable<ClaimResult> Claims => Scenarios.SelectMany(scenario => scenario.Claims);

    /// <summary>What stands at the top of every output, if anything was changed.</summary>
    public string? Notice => Wording.Changed(Overrides);

    public bool FailsOn(RunProblem problem) => problem.IsError || RequireGolden;

    public bool FailsOnGolden(ScenarioResult scenario) =>
        scenario.Golden.Status is GoldenStatus.Differs or GoldenStatus.Missing
        || (RequireGolden && scenario.Golden.Status is GoldenStatus.Skipped);
}

/// <param name="Subject">A file, or the name of a scenario.</param>
/// <param name="IsError">Whether it fails any run, and not only one that requires its goldens.</param>
public sealed record RunProblem(string Subject, string Message, bool IsError = false);

/// <param name="Hash">Of the file that defines it.</param>
public sealed record UsedPlugin(string Kind, string Name, string Hash, bool IsBuiltIn);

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

    /// <summary>Why none of its claims can be tested by the paper's own method. Empty if there is nothing to say.</summary>
    public string NoPaperClaim { get; init; } = "";

    /// <summary>The command line that gives this result again.</summary>
    public required string Command { get; init; }

    /// <summary>Its file from the user's folder, if that lies outside <c>scenarios</c>, where names are not unique.</summary>
    public string? File { get; init; }

    public long Seed { get; init; }

    /// <summary>Within what share of their size the numbers of a model without the same bits must match their golden.</summary>
    public double Tolerance { get; init; }

    /// <summary>For each measure, its mean in each unit of work.</summary>
    public IReadOnlyDictionary<string, double[]> Means { get; init; } = new Dictionary<string, double[]>();

    /// <summary>The same without the user's models that joined a sweep unasked, if any did. The golden is of this.</summary>
    public ScenarioResult? WithoutExtraModels { get; init; }

    /// <summary>For each variant that evolves, where its champions come from.</summary>
    public IReadOnlyDictionary<string, ChampionSource> Champions { get; init; } = new Dictionary<string, ChampionSource>();

    /// <summary>Why some of its numbers cannot be taken as they stand. They are among the notes too.</summary>
    public IReadOnlyList<string> Doubts { get; init; } = [];

    public string Digest { get; init; } = "";

    /// <summary>Whether the same seed gives this digest on every machine. If not, the golden leaves it out.</summary>
    public bool KeepsSameBits { get; init; } = true;

    /// <summary>The models that took part and are outside the same-bits promise, by name.</summary>
    public IReadOnlyList<string> InexactModels { get; init; } = [];

    public IReadOnlyList<UsedPlugin> Plugins { get; init; } = [];

    /// <summary>The keys that have one value in all variants, with every layer laid and every default filled in.</summary>
    public SettingGroup Settings { get; init; } = SettingGroup.Of("", []);

    /// <summary>For each variant and each point of a sweep, its other keys.</summary>
    public IReadOnlyList<SettingGroup> VariantSettings { get; init; } = [];

    /// <summary>The user's files that it was laid from, as keys and values, by their paths from the user's folder.</summary>
    public IReadOnlyDictionary<string, JsonNode> Sources { get; init; } = new Dictionary<string, JsonNode>();

    /// <summary>Which of those is its own file. Null for a scenario that the tool carries.</summary>
    public string? OwnSource { get; init; }

    /// <summary>One of its trials, if one was recorded for the report.</summary>
    public Playback? Playback { get; init; }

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

    /// <summary>Whether that failure is a fault of the scenario's, which showed only in the results.</summary>
    public bool IsRefused { get; init; }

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

    /// <summary>Its values in each variant. Empty if all the scenario's variants have one and the same.</summary>
    public IReadOnlyDictionary<string, string> ByVariant { get; init; } = new Dictionary<string, string>();

    /// <summary>The variants whose own value it is about. Empty if it is about the scenario's.</summary>
    public IReadOnlyList<string> Variants { get; init; } = [];
}

public enum ReadingStatus
{
    Stated,
    Inferred,
    Chosen,

    /// <summary>The value is no longer the one that the reading is about.</summary>
    Changed,
}

public enum ChampionSource
{
    /// <summary>A whole search, run now or stored.</summary>
    Evolved,

    /// <summary>The first few generations.</summary>
    Prefix,

    /// <summary>Stored from a search with other settings than those of the run, which --set has changed.</summary>
    OtherSearch,

    /// <summary>Stored, but the scenario or the code has changed since.</summary>
    Stale,
}
