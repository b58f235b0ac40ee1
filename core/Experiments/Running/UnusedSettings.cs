using PiHarness.Engine.Loop;
using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Running;

/// <summary>
/// The keys of an experiment that nothing in its loop reads. The host refuses them, unless another variant does.
/// </summary>
internal static class UnusedSettings
{
    public static IEnumerable<UnusedSetting> Of(Experiment experiment, Bench bench)
    {
        var (spec, rules) = (experiment.Spec, experiment.IsWholeModel ? null : experiment.Rules);
        var lacksCells = spec.Neuron is null ? "there is no neuron" : $"'{spec.Plugins["neuron"].Name.Text}' is a whole model";
        var hasCells = rules is not null || spec.Populations.Count > 0;
        var network = rules is null ? null : bench.Network;
        List<Engine.Networks.Rule> used =
        [
            .. network?.Cells.Select(cell => rules!.CellRule(cell.Rule)) ?? [],
            .. network?.Links.Select(link => rules!.LinkRule(link.Rule)) ?? [],
            .. experiment.Circuit?.Populations.Select(population => population.Rule) ?? [],
        ];
        used.AddRange(spec.Evolution is not null && rules is not null ? [rules.Cell, rules.Link] : []);
        var startsAlike = used.Count > 0 && !used.Exists(rule => rule.HasInitialState);
        var namesEveryRule = spec is { Network: null, Champions: null, Evolution: null, Populations.Count: > 0 }
            && rules is not null && spec.Populations.Values.All(population => population["rule"] is not null);
        (string Key, bool IsUnused, string Reason)[] keys =
        [
            ("network", rules is null, lacksCells),
            ("network", spec.Champions is not null, "the champions are tested in its place"),
            ("stateNoise", spec.StateNoise > 0 && !hasCells, lacksCells),
            ("stateNoise", spec.StateNoise > 0 && startsAlike, "no cell has a parameter with the role InitialState"),
            ("outputNoise", spec.OutputNoise > 0 && !hasCells, lacksCells),
            ("neuron", namesEveryRule, "every population names its own 'rule'"),
            ("scale", !bench.UsesScale,
                $"the task '{spec.Plugins.GetValueOrDefault("task")?.Name.Text}' works in the agent's own units"),
            ("task", spec.HasProtocol, "the 'protocol' takes its place"),
            ("speed", !spec.HasProtocol, "there is no 'protocol'"),
            ("memory", !spec.HasProtocol, "there is no 'protocol'"),
            ("encoding", spec.Evolution is null, "there is no 'evolution'"),
            ("selection", spec.Evolution is null, "there is no 'evolution'"),
        ];
        return from key in keys
               where key.IsUnused
               from field in spec.Written.Fields
               where field.Key == key.Key && !field.IsLeftOver
               select new UnusedSetting(key.Key, key.Reason, ExperimentSpec.SearchParts.Contains(key.Key));
    }
}
