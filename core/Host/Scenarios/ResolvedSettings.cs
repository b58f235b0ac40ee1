using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;

namespace PiHarness.Host.Scenarios;

/// <summary>Every key of a scenario with the value that it ends up with, whether a file, --set or a default gave it.</summary>
internal sealed class ResolvedSettings(IPluginRunner runner)
{
    private readonly ConcurrentDictionary<(PluginKind, string), PluginDetails> _details = [];

    /// <returns>The keys that are the same in all variants, and each variant's others.</returns>
    public (SettingGroup Shared, List<SettingGroup> Variants) Of(Scenario scenario)
    {
        var variants = scenario.Variants.Select(variant => SettingGroup.Of(variant.Label, KeysOf(variant.Experiment))).ToList();
        var common = from setting in variants.Take(1).SelectMany(variant => variant.Values)
                     where variants.TrueForAll(variant => variant.Values.GetValueOrDefault(setting.Key) == setting.Value)
                     select (setting.Key, setting.Value);
        var analyses = scenario.Analyses.SelectMany(analysis => KeysOf(analysis, $"analyses.{analysis.Spec.Name}"));
        var shared = SettingGroup.Of(scenario.Name, [("seed", Typed(scenario.Seed)), .. common, .. analyses]);
        return (shared, variants.ConvertAll(variant => SettingGroup.Of(
            variant.Subject,
            variant.Values.Where(own => !shared.Values.ContainsKey(own.Key)).Select(own => (own.Key, own.Value)))));
    }

    private static string Typed(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private static IEnumerable<(string, string)> Written(Mapping? keys, string prefix = "") =>
        Overlay.Flatten(keys ?? Setting.All(), prefix).Select(field => (field.Key, Overlay.Text(field.Value)));

    private static IEnumerable<(string, string)> NumbersOf(Section? section, string prefix = "") =>
        from declared in section is null ? [] : Declaration.Of(section.GetType())
        where declared.Type == typeof(int) || declared.Type == typeof(double)
        select (prefix + declared.Key, Typed(((PropertyInfo)declared.Member).GetValue(section)));

    private IEnumerable<(string, string)> KeysOf(ExperimentSpec experiment) =>
    [
        .. Written(experiment.Written),
        .. NumbersOf(experiment),
        .. NumbersOf(experiment.Evolution, "evolution."),
        .. experiment.Plugins.SelectMany(slot => Defaults(slot.Value, slot.Key)),
    ];

    private IEnumerable<(string, string)> KeysOf(Analysis analysis, string key) =>
    [
        (key, analysis.Spec.Plugin.Name.Text),
        .. analysis.Variants.Take(1).Select(_ => ($"{key}.variants", $"[{string.Join(", ", analysis.Variants)}]")),
        .. Written(analysis.Spec.Plugin.Values, $"{key}."),
        .. Written(analysis.Spec.Under, $"{key}.under."),
        .. Defaults(analysis.Spec.Plugin, key),
    ];

    private IEnumerable<(string, string)> Defaults(PluginChoice choice, string key) =>
        from parameter in _details.GetOrAdd((choice.Kind, choice.Name.Text), _ => runner.Describe(runner.Plugins.Get(choice)))
            .Parameters
        where parameter.Default is not null && choice.Values[parameter.Key] is null
        select ($"{key}.{parameter.Key}", parameter.Default!);
}
