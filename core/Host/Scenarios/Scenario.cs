namespace PiHarness.Host.Scenarios;

/// <summary>A scenario with all its layers laid, and its keys and names checked.</summary>
public sealed class Scenario
{
    public required Request Request { get; init; }

    public required ScenarioSpec Spec { get; init; }

    public required IReadOnlyList<Variant> Variants { get; init; }

    public required ScenarioData Data { get; init; }

    public required IReadOnlyList<Analysis> Analyses { get; init; }

    public required IReadOnlyList<Reading> Readings { get; init; }

    /// <summary>What could not even be laid.</summary>
    public required IReadOnlyList<Omission> Omissions { get; init; }

    /// <summary>The tiers that change some of its keys, but for the one that is laid.</summary>
    public required IReadOnlyList<Tier> OtherTiers { get; init; }

    public ScenarioFile File => Request.File;

    public Overrides Overrides => Request.Overrides;

    public string Name => Request.Name;

    public long Seed => Overrides.Seed ?? Spec.Seed;

    /// <summary>A scenario that only extends a paper's, from another folder, does not speak for that paper.</summary>
    public string Paper => IsOwn("paper") ? Spec.Paper : "";

    public string NoPaperClaim => IsOwn("noPaperClaim") ? Spec.NoPaperClaim : "";

    public string Source => IsOwn("source") || IsOwn("paper") ? Spec.Source : "";

    /// <summary>
    /// A claim that is inherited from another folder speaks for no paper, and changed keys are no longer the paper's method.
    /// </summary>
    public Basis BasisOf(ClaimSpec claim) =>
        !claim.At("basis").IsBeside(Spec.Written.Place) ? Basis.Own
        : claim.Basis == Basis.Paper
            && (Request is not { Focus: null, Afresh: [] } || Overrides.Sets.Any(set => set.Key != "trials"))
            ? Basis.Changed
        : claim.Basis;

    /// <summary>The variants that some filters of rows name; all, if they name none.</summary>
    public IEnumerable<Variant> VariantsIn(params IEnumerable<Mapping?> filters)
    {
        var named = filters.SelectMany(RowFilter.Variants).Select(variant => variant.Text).ToList();
        return Variants.Where(variant => named.Count == 0 || named.Contains(variant.Name));
    }

    private bool IsOwn(string key) => Spec.At(key).Line == 0 || Spec.At(key).IsBeside(Spec.Written.Place);
}

/// <summary>One experiment of a scenario: a named variant, at one point of its sweep.</summary>
/// <param name="Document">Every key as laid: those of the experiment, and the readings.</param>
public sealed record Variant(
    string Name, IReadOnlyList<(string Key, Entry Value)> Swept, Mapping Document, ExperimentSpec Experiment)
{
    public const string Default = "default";

    /// <summary>The user's model for whose sake alone it is there, if any. The golden does not cover such a variant.</summary>
    public string? ExtraModel { get; init; }

    /// <summary>Its plugins that are outside the same-bits promise.</summary>
    public IReadOnlyList<string> InexactModels { get; init; } = [];

    /// <summary>The lowest tier that runs the whole of its evolution.</summary>
    public Tier WholeAt => Experiment.Evolution?.Tier == SearchTier.Paper ? Tier.Paper : Tier.Full;

    public string Label => string.Join(' ', Swept.Select(swept => $"{swept.Key}={swept.Value}").Prepend(Name));
}

/// <param name="Variants">Those whose trials it reads; empty for all.</param>
public sealed record Analysis(AnalysisSpec Spec, bool ReadsTrials, IReadOnlyList<string> Variants)
{
    public bool Covers(Variant variant) => ReadsTrials && (Variants.Count == 0 || Variants.Contains(variant.Name));
}
