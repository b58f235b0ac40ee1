namespace PiHarness.Host.Scenarios;

/// <summary>What the command line changes about every scenario.</summary>
/// <param name="Sets">Dotted keys with their values.</param>
public sealed record Overrides(Tier Tier, long? Seed, IReadOnlyList<Field> Sets)
{
    public static Overrides None { get; } = new(Tier.Quick, null, []);

    /// <summary>As they would be typed, but for the tier.</summary>
    public IReadOnlyList<string> InWords =>
        [
            .. Seed is null ? [] : new[] { FormattableString.Invariant($"--seed {Seed}") },
            .. Sets.Select(set => $"--set {Text(set)}"),
        ];

    /// <summary>For others to read, and so without a secret.</summary>
    public static string Text(Field set) =>
        $"{set.Key}={(ScenarioSources.HoldsSecret(set) ? SettingGroup.Withheld : Overlay.Text(set.Value))}";

    /// <param name="assignment">KEY=VALUE, where the value is YAML.</param>
    public static Field Set(string assignment)
    {
        var place = new Place($"--set {assignment}");
        return assignment.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } key, { Length: > 0 } value]
            ? new(place, key, Yaml.Parse(value, place))
            : throw place.Error("write it as KEY=VALUE, such as trials=500.");
    }
}

/// <summary>Changes to one variant that are laid after its own keys, so that they always hold.</summary>
/// <param name="Budget">With one, the variant is evolved afresh to its end, and the other variants are left out.</param>
public sealed record Focus(string Variant, IReadOnlyList<Field> Changes, Budget? Budget = null);

/// <param name="Evaluations">For each replicate, in place of the scenario's generations.</param>
public sealed record Budget(int Replicates, long Evaluations);

/// <summary>One scenario to run, with what the command line changes about it, and what a study adds to it.</summary>
public sealed record Request(ScenarioFile File, Overrides Overrides)
{
    /// <summary>Tells this run of a scenario from others of the same scenario that are made beside it.</summary>
    public string? Label { get; init; }

    public Focus? Focus { get; init; }

    /// <summary>The variants that are evolved afresh on a budget, beside the others.</summary>
    public IReadOnlyList<Focus> Afresh { get; init; } = [];

    /// <summary>
    /// The same without a change that is tried on many scenarios. With it, this one is left out if it cannot take the change.
    /// So is a baseline that nothing is then compared with.
    /// </summary>
    public Request? Baseline { get; init; }

    /// <summary>Whether it is left out, and not refused, if its agent cannot take a step of its protocol.</summary>
    public bool MayNotApply { get; init; }

    /// <summary>Whether a variant or an analysis that does not fit the changes is refused, and not left out.</summary>
    public bool IsStrict { get; init; }

    /// <summary>
    /// Whether a claim is judged only if its trials met every change. If not, one that met none keeps its verdict.
    /// </summary>
    public bool NeedsChangesMet { get; init; } = true;

    public IReadOnlyDictionary<string, Table> Tables { get; init; } = new Dictionary<string, Table>();

    public IReadOnlyList<Analysis> Analyses { get; init; } = [];

    public IReadOnlyDictionary<string, StatisticSpec> Metrics { get; init; } = new Dictionary<string, StatisticSpec>();

    public string Name => Label is null ? File.Name : $"{File.Name} ({Label})";

    /// <summary>Whether any key of the scenario is changed.</summary>
    public bool HasChanges => Overrides.Sets.Count > 0 || Focus is not null || Afresh.Count > 0;

    public bool VoidsGolden => Overrides.Seed is not null || HasChanges;

    public Focus? FocusOn(string variant) => Afresh.Prepend(Focus).FirstOrDefault(focus => focus?.Variant == variant);
}
