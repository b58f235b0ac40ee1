using PiHarness.Host.Experiments;

namespace PiHarness.Host.Scenarios;

public enum Tier
{
    Quick,
    Full,
}

/// <summary>What the command line changes about every scenario.</summary>
/// <param name="Sets">Dotted keys with their values.</param>
public sealed record Overrides(Tier Tier, long? Seed, IReadOnlyList<Field> Sets)
{
    public static Overrides None { get; } = new(Tier.Quick, null, []);

    /// <summary>Tells this run of a scenario from others of the same scenario that are made beside it.</summary>
    public string? Label { get; init; }

    public Focus? Focus { get; init; }

    public bool VoidsGolden => Seed is not null || Sets.Count > 0 || Focus is not null;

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
/// <param name="Alone">Whether the other variants are left out.</param>
public sealed record Focus(string Variant, IReadOnlyList<Field> Changes, bool Alone);

/// <summary>One scenario to run, with what the command line changes about it.</summary>
public sealed record Request(ScenarioFile File, Overrides Overrides)
{
    public string Name => Overrides.Label is { } label ? $"{File.Name} ({label})" : File.Name;
}

/// <summary>A scenario with all its layers laid, and its keys and names checked.</summary>
public sealed record Scenario
{
    public required ScenarioFile File { get; init; }

    public required Overrides Overrides { get; init; }

    public required ScenarioSpec Spec { get; init; }

    public required IReadOnlyList<Variant> Variants { get; init; }

    public required IReadOnlyDictionary<string, Table> Data { get; init; }

    public required IReadOnlyList<Analysis> Analyses { get; init; }

    public required IReadOnlyList<Reading> Readings { get; init; }

    /// <summary>What was left out while it was loaded, and why.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Variants whose own keys do not fit the changes to the one in focus, each with the reason.</summary>
    public IReadOnlyDictionary<string, string> LeftOut { get; init; } = new Dictionary<string, string>();

    public string Name => new Request(File, Overrides).Name;

    /// <summary>A guest does not count, since neither the digest nor the golden covers it.</summary>
    public bool KeepsSameBits => Variants.All(variant => variant.IsGuest || !variant.Caveats.Any());

    public long Seed => Overrides.Seed ?? Spec.Seed;

    /// <summary>The variants that a filter of rows names; all, if it names none.</summary>
    public IEnumerable<Variant> VariantsIn(Mapping? filter)
    {
        var named = Claims.RowFilter.Variants(filter).Select(variant => variant.Text).ToList();
        return Variants.Where(variant => named.Count == 0 || named.Contains(variant.Name));
    }
}

/// <summary>One experiment of a scenario: a named variant, at one point of its sweep.</summary>
/// <param name="Document">Every key, as laid.</param>
public sealed record Variant(string Name, IReadOnlyList<(string Key, Entry Value)> Swept, Mapping Document, Experiment Experiment)
{
    public const string Lone = "default";

    /// <summary>Whether it is there only because a user's model was loaded. The golden does not cover it.</summary>
    public bool IsGuest { get; init; }

    /// <summary>One for each of its plugins that is outside the same-bits promise.</summary>
    public IEnumerable<string> Caveats => Experiment.Plugins.Values.Select(plugin => plugin.Entry.Caveat).OfType<string>();

    public string Label => string.Join(' ', Swept.Select(swept => $"{swept.Key}={swept.Value}").Prepend(Name));
}

/// <param name="Variants">Those whose trials it reads; empty for all.</param>
public sealed record Analysis(string Name, Choice Plugin, IReadOnlyList<string> Variants)
{
    /// <summary>Changes to the experiment, under which it meets the same controller in trials of its own.</summary>
    public Mapping? Under { get; init; }

    public bool ReadsTrials => Plugin.Entry.Is<ITrialAnalysis>();

    public bool Covers(Variant variant) => ReadsTrials && (Variants.Count == 0 || Variants.Contains(variant.Name));
}
