using PiHarness.Engine.Evolution;

namespace PiHarness.Experiments.Units;

/// <param name="Tables">By the name of the analysis that made each.</param>
/// <param name="Network">The one that was tested, if the controller is no whole model.</param>
public sealed record UnitResult(IReadOnlyDictionary<string, Table> Tables, Network? Network)
{
    /// <summary>Of the engine's output at full precision. Empty after a dry run.</summary>
    public string Digest { get; init; } = "";

    public long AgentSteps { get; init; }

    /// <summary>The tested champion's score on the trials that are kept for ranking champions.</summary>
    public Score? Pick { get; init; }

    /// <summary>The champion that it evolved, unless it tested a stored one.</summary>
    public Champion? Champion { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Settings that can have no effect on it, each with the reason.</summary>
    public IReadOnlyList<UnusedSetting> Unused { get; init; } = [];

    public TrialChecks Checks { get; init; } = new();

    /// <summary>How its stored champion differs from what its record shows, if it does.</summary>
    public string? Stale { get; init; }

    /// <summary>How many given routes its trials take in turn; 0 if each has its own.</summary>
    public int Routes { get; init; }

    /// <summary>
    /// The mean of each measure over the trials, and their steps. It stands in for a digest that cannot be kept.
    /// </summary>
    public IReadOnlyDictionary<string, double> Means { get; init; } = new Dictionary<string, double>();

    /// <summary>The tables that sum up all trials, made again with each of a few parts of the trials left out.</summary>
    public IReadOnlyList<IReadOnlyDictionary<string, Table>> Jackknifed { get; init; } = [];

    /// <summary>
    /// For each table that has rows for single trials: how many trials, and whether they are traced step by step.
    /// </summary>
    public IReadOnlyDictionary<string, TableGrowth> Growth { get; init; } = new Dictionary<string, TableGrowth>();

    /// <summary>The code and the files that it turned out to need, with those that were planned.</summary>
    public Manifest Reads { get; init; } = Manifest.Empty;

    public string? Failure { get; init; }

    public double Seconds { get; init; }

    public bool FromCache { get; init; }
}

/// <summary>What was found out about a unit's trials, beside their outcome.</summary>
public sealed record TrialChecks
{
    /// <summary>The parts into which the trials are dealt for a jackknife.</summary>
    public const int Parts = 5;

    /// <summary>Whether another seed gives the same trials.</summary>
    public bool IsFixed { get; init; }

    /// <summary>In how many trials a value was not finite, and which was the first.</summary>
    public string? NotFinite { get; init; }

    /// <summary>How it shows that the step is too long.</summary>
    public string? Unstable { get; init; }

    /// <summary>The noise that is new in every step, and so means less at a shorter one.</summary>
    public IReadOnlyList<string> StepNoise { get; init; } = [];

    public TrialChecks And(TrialChecks other) => new()
    {
        IsFixed = IsFixed && other.IsFixed,
        NotFinite = NotFinite ?? other.NotFinite,
        Unstable = Unstable ?? other.Unstable,
        StepNoise = [.. StepNoise.Union(other.StepNoise)],
    };
}

/// <param name="Key">Its dotted path. A cached result must not say where it was written.</param>
/// <param name="IsOfASearch">
/// Whether it is meant for an evolution. A file to extend may offer such keys to many scenarios.
/// </param>
public sealed record UnusedSetting(string Key, string Reason, bool IsOfASearch)
{
    public string InWords => $"'{Key}' has no effect, since {Reason}.";
}

public readonly record struct TableGrowth(int Trials, bool IsTraced);

/// <summary>A little of a unit's work, timed.</summary>
public readonly record struct Timing(Effort Effort, double Seconds);
