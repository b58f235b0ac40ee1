using PiHarness.Host.Binding;
using PiHarness.Host.Experiments;
using PiHarness.Host.Scenarios;
using PiHarness.Host.Units;

namespace PiHarness.Host.Evolution;

/// <summary>Everything that an evolution's bits depend on, but for its replicate.</summary>
/// <param name="Settings">Each key of the variant, under its dotted path.</param>
/// <param name="Code">A hash of the code of the engine, and of each plugin.</param>
internal sealed record Ingredients(IReadOnlyDictionary<string, string> Settings, IReadOnlyDictionary<string, string> Code)
{
    public static Ingredients Of(Scenario scenario, Variant variant, IEnumerable<Experiment> stages)
    {
        var settings = new SortedDictionary<string, string>(StringComparer.Ordinal)
        {
            ["seed"] = FormattableString.Invariant($"{scenario.Seed}"),
            ["numericsVersion"] = FormattableString.Invariant($"{Maths.NumericsVersion}"),
        };
        foreach (var (key, value) in Overlay.Flatten(variant.Experiment.Spec.Written))
        {
            settings[key] = value;
        }

        // Stages are sorted with all the other keys, but their order matters.
        settings["evolution.stages"] = string.Join(", ", variant.Experiment.Spec.Evolution!.Stages.Keys);
        if (scenario.Spec.Written["tables"] is { } tables)
        {
            settings["tables"] = Engine.Loop.Digest.Of([Overlay.Text(tables)]);
        }

        var choices = stages.Append(variant.Experiment).SelectMany(stage => stage.Plugins.Values);
        return new(settings, CodeHash.Of(CodeHash.OfEngine, choices.SelectMany(choice => choice.Replaced.Append(choice.Entry))));
    }

    public static IEnumerable<string> Differences(
        IReadOnlyDictionary<string, string> before, IReadOnlyDictionary<string, string> now) =>
        now.Keys.Union(before.Keys).Where(key => before.GetValueOrDefault(key) != now.GetValueOrDefault(key));

    public Ingredients With(string key, string value) => this with { Settings = Settings.Append(new(key, value)).ToDictionary() };

    /// <summary>In words. Empty if nothing has changed.</summary>
    public IEnumerable<string> ChangesSince(Ingredients before) =>
        Differences(before.Settings, Settings)
            .Select(key => $"'{key}' was {before.Settings.GetValueOrDefault(key, "not set")} "
                + $"and is {Settings.GetValueOrDefault(key, "not set")}")
            .Concat(Differences(before.Code, Code)
                .Where(key => Code.ContainsKey(key) && before.Code.ContainsKey(key))
                .Select(key => $"the code of the {key} has changed"));
}
