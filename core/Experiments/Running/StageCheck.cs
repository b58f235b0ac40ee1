using PiHarness.Engine.Evolution;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Running;

/// <summary>
/// Refuses changes between stages that would do nothing, or after which the same genes would mean something else.
/// </summary>
internal static class StageCheck
{
    private static readonly string[] NotOfAStage = ["evolution", "network", "champions", .. ExperimentSpec.TestKeys];

    public static void RefuseIdleKeys(Mapping? set)
    {
        if (set?.Fields.FirstOrDefault(field => NotOfAStage.Contains(Overlay.RootOf(field))) is { } idle)
        {
            throw idle.Place.Error(
                $"'{Overlay.RootOf(idle)}' has no effect in a stage, which changes only the world, "
                + "the fitness and the search's plugins. Move it out of 'set'.");
        }
    }

    /// <param name="stages">Each with the place of the keys that it changes.</param>
    public static void RefuseOtherGenes(
        IReadOnlyList<(Place Place, Experiment Experiment)> stages, Experiment test, Func<Experiment, Scorer> loopOf)
    {
        foreach (var (_, stage) in stages)
        {
            bool IsSwapped(string key) => stage.EntryOf(key) != test.EntryOf(key);
            if (Array.Find(["neuron", "encoding"], IsSwapped) is { } key)
            {
                throw stage.Spec.At(key).Error(
                    $"a stage cannot change the {key}, since its genomes would no longer mean the same.");
            }
        }

        var ports = PortsOf(loopOf(stages[0].Experiment));
        foreach (var (place, stage) in stages.Skip(1))
        {
            var changed = !PortsOf(loopOf(stage)).SequenceEqual(ports) ? "the sensors or motors"
                : !EvolvingIn(stage).SequenceEqual(EvolvingIn(stages[0].Experiment)) ? "which parameters evolve"
                : null;
            if (changed is not null)
            {
                throw place.Error(
                    $"a stage cannot change {changed}, since its genomes would no longer mean the same. "
                    + "Make that change for the whole scenario.");
            }
        }

        if (ports.Except(PortsOf(loopOf(test))).FirstOrDefault() is { } lacking)
        {
            throw stages[0].Place.Error(
                $"the test has no '{lacking}', so a champion that uses it could not be tested. "
                + "Make that change for the whole scenario.");
        }
    }

    /// <summary>
    /// Only an encoding knows which of its parameters bear on decoding, so a sample genome is tried in every stage.
    /// </summary>
    public static void RefuseOtherDecoding(IReadOnlyList<(Place Place, StagePlan Stage)> stages)
    {
        static IEnumerable<double> Numbers(Network network) => network.Cells.SelectMany(cell => cell.Values.Values)
            .Concat(network.Links.SelectMany(link => link.Values.Values)).Concat(network.Tunings.Values);

        var (first, random) = (stages[0].Stage, StreamKey.FromSeed(0).Open());
        var sample = first.Encoding.Call(encoding => encoding.Mutate(encoding.Create(random), random));
        foreach (var (place, stage) in stages.Skip(1))
        {
            if (!Numbers(stage.Decode(sample)).SequenceEqual(Numbers(first.Decode(sample))))
            {
                throw place.Error(
                    "this stage would decode the same genes into another network. Make that change for the whole scenario.");
            }
        }
    }

    private static List<string> PortsOf(Scorer loop) => [.. loop.Inputs.Concat(loop.Motors).Select(port => port.Name)];

    private static IEnumerable<string> EvolvingIn(Experiment stage) =>
        from parameter in stage.Rules!.Cell.Parameters.Concat(stage.Rules.Link.Parameters)
        where parameter.Facts.Evolvable && !stage.Rules.Pinned.ContainsKey(parameter.Key)
        select parameter.Key;
}
