using PiHarness.Engine.Evolution;
using PiHarness.Engine.Networks;
using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Running;

/// <summary>Brings a stored champion into an experiment, which it must still fit.</summary>
internal static class StoredChampion
{
    /// <param name="compile">For the loop of the test.</param>
    public static Network NetworkOf(ChampionFile file, Experiment test, Func<Network, Blueprint> compile)
    {
        var network = file.Network.ToNetwork(
            test.Rules ?? throw test.Spec.At("champions").Error("a champion needs the 'neuron' that it was evolved with."),
            test.Former);
        try
        {
            return compile(network).Source;
        }
        catch (Exception error) when (error is MisfitException or RefusalException)
        {
            var place = error is MisfitException misfit ? file.Network.PlaceOf(misfit.Subject) : null;
            throw (place ?? file.At("network")).Error(
                $"{error.Message} Restore the file or, if its scenario has changed, evolve the champion again.");
        }
    }

    /// <summary>
    /// Its genome, which must decode in the given stage to the wiring that it had. Pruning may have cut links, but moved none.
    /// </summary>
    /// <param name="asker">Where a scenario names it as its ancestor.</param>
    public static Genome GenomeOf(ChampionFile file, StagePlan stage, Place asker)
    {
        var (genome, stored) = (file.Run.Best!.Genome, file.Network);
        Network network;
        try
        {
            network = stage.Compile(genome).Source;
        }
        catch (PluginException)
        {
            throw file.At("genome").Error(
                $"this genome cannot be decoded for {asker}. Restore the file, or give that scenario the same agent.");
        }

        bool HasChanged(Cell cell) => stored.Cells.TryGetValue(cell.Name, out var values)
            && cell.Values.Any(value => values[value.Key] is Scalar was && was.Text != GenomeText.Exact(value.Value));
        if (network.Cells.FirstOrDefault(HasChanged) is { } changed)
        {
            throw asker.Error(
                $"the genes of the champion of '{file.Scenario}' give its cell '{changed.Name}' other values here. "
                + "Give both scenarios the same parameters of the encoding.");
        }

        string? EndOf(Link link, string end) => (stored.Links[link.Name][end] as Scalar)?.Text;
        bool HasMoved(Link link) =>
            stored.Links.ContainsKey(link.Name) && (EndOf(link, "from"), EndOf(link, "to")) != (link.From, link.To);
        return network.Links.FirstOrDefault(HasMoved) is { } moved
            ? throw asker.Error(
                $"the genes of the champion of '{file.Scenario}' mean something else here: "
                + $"its link '{moved.Name}' ran from {EndOf(moved, "from")} to {EndOf(moved, "to")}, "
                + $"and would run from {moved.From} to {moved.To}. Give both scenarios the same sensors, motors and encoding.")
            : genome;
    }
}
