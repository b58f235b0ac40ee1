using PiHarness.Engine.Protocols;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Protocols;

/// <summary>The keys of an experiment, as they stand after a protocol's step <c>set</c> or <c>lesion</c>.</summary>
internal static class SettingsChange
{
    private static readonly string[] Settable =
        ["model", "neuron", "compass", "sensors", "body", "network", "populations", "projections", "outputNoise"];

    /// <param name="lesion">What has been cut so far.</param>
    /// <exception cref="InputException">The step sets what cannot change in mid-trial.</exception>
    public static ExperimentSpec After(ProtocolStep step, ExperimentSpec spec, IReadOnlyList<Scalar> lesion)
    {
        var written = ProtocolReader.FieldOf(spec.Protocol[step.Number - 1]);
        var sets = (written.Value as Mapping)?.Fields ?? [];
        if (sets.FirstOrDefault(set => !Settable.Contains(Overlay.RootOf(set))) is { } other)
        {
            throw other.Place.Error($"'set' changes the parameters under {string.Join(", ", Settable)}, and no others.");
        }

        if (SetsNetwork(step, spec) && (spec.Network is null || (spec.Champions ?? (object?)spec.Evolution) is not null))
        {
            throw written.Place.Error(step.Refusal("this agent's network is not one that the scenario spells out.").Message);
        }

        // A model's parameters are those of its neuron.
        Field Renamed(Field set) =>
            Overlay.RootOf(set) == "model" ? set with { Key = $"neuron{set.Key["model".Length..]}" } : set;
        var cut = new Sequence(written.Place, [.. lesion, .. step.Kind == StepKind.Lesion ? Overlay.Items(written.Value) : []]);
        var after = spec.With(new(written.Place, [.. sets.Select(Renamed), new(written.Place, "lesion", cut)]));
        return after.Plugins.Select(NameOf).SequenceEqual(spec.Plugins.Select(NameOf))
            ? after
            : throw written.Place.Error("'set' changes parameters, and cannot add or swap a plugin. Make a variant for that.");
    }

    public static bool SetsNetwork(ProtocolStep step, ExperimentSpec spec) =>
        ProtocolReader.FieldOf(spec.Protocol[step.Number - 1]).Value is Mapping sets
        && sets.Fields.Any(set => Overlay.RootOf(set) == "network");

    private static (string, string) NameOf(KeyValuePair<string, PluginChoice> slot) => (slot.Key, slot.Value.Name.Text);
}
