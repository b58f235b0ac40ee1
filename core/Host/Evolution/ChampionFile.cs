using PiHarness.Engine.Evolution;
using PiHarness.Engine.Networks;
using PiHarness.Host.Binding;
using PiHarness.Host.Experiments;

namespace PiHarness.Host.Evolution;

/// <summary>A stored champion as it is read, before it has met a scenario.</summary>
internal sealed class ChampionFile : Section
{
    public const int FormatVersion = 1;

    [Parameter("The scenario that evolved it")]
    public required string Scenario { get; init; }

    [Parameter("Its variant")]
    public required string Variant { get; init; }

    [Parameter("Its replicate", Min = 1)]
    public required int Replicate { get; init; }

    [Parameter("What --set changed")]
    public IReadOnlyList<string> Sets { get; init; } = [];

    [Parameter("The generation and stage in which it was found")]
    public required IReadOnlyDictionary<string, int> Found { get; init; }

    [Parameter("The work that was done")]
    public required IReadOnlyDictionary<string, long> Budget { get; init; }

    [Parameter("Its fitness and success on the trials that rank replicates")]
    public required Scalar Pick { get; init; }

    [Parameter("Its network")]
    public required NetworkSpec Network { get; init; }

    [Parameter("Its genes")]
    public required IReadOnlyList<Scalar> Genome { get; init; }

    [Parameter("The settings of its evolution")]
    public required IReadOnlyDictionary<string, string> Settings { get; init; }

    [Parameter("Hashes of the code that evolved it")]
    public required IReadOnlyDictionary<string, string> Code { get; init; }

    [Parameter("The history of its evolution")]
    public required IReadOnlyList<Scalar> Checks { get; init; }

    public EvolutionState Run { get; private set; } = new();

    public Score PickScore => Numbers(Pick, 2) is var values ? new(values[0], values[1]) : default;

    public static ChampionFile Read(string path, string shown)
    {
        var document = Binder.AsMapping(Yaml.Parse(TextFile.Read(path, Limits.YamlBytes), shown), "a champion");
        var version = document["formatVersion"]
            ?? throw document.Place.Error("this is not a champion: it has no 'formatVersion'.");
        return Input.Numbers.Whole(Binder.AsScalar(version, "formatVersion")) == FormatVersion
            ? Of(document.Without("formatVersion"))
            : throw version.Place.Error("this champion was written by a newer PiHarness. Update PiHarness.");
    }

    public static ChampionFile Of(Mapping written)
    {
        var file = Binder.Plain.Read<ChampionFile>(written, "champion");
        file.Run = file.ReadRun();
        return file;
    }

    /// <param name="compile">For the loop of the test, which the network must fit.</param>
    public Champion ToChampion(RuleSet rules, Func<Network, Blueprint> compile)
    {
        var network = Network.ToNetwork(rules, []);
        try
        {
            compile(network);
        }
        catch (Exception error) when (error is MisfitException or RefusalException)
        {
            var place = error is MisfitException misfit ? Network.PlaceOf(misfit.Subject) : null;
            throw (place ?? At("network")).Error(
                $"{error.Message} Restore the file or, if its scenario has changed, evolve the champion again.");
        }

        return new(Scenario, Variant, Replicate, new(Settings, Code), Run, network, PickScore) { Sets = Sets };
    }

    /// <summary>
    /// Its genome, which must decode in the given stage to the wiring that it had. Pruning may have cut links, but moved none.
    /// </summary>
    /// <param name="asker">Where a scenario names it as its ancestor.</param>
    public Genome ToAncestor(StagePlan stage, Place asker)
    {
        var genome = Run.Best!.Genome;
        Network network;
        try
        {
            network = stage.Compile(genome).Source;
        }
        catch (PluginException)
        {
            throw At("genome").Error(
                $"this genome cannot be decoded for {asker}. Restore the file, or give that scenario the same agent.");
        }

        bool HasChanged(Cell cell) => Network.Cells.TryGetValue(cell.Name, out var stored)
            && cell.Values.Any(value => stored[value.Key] is Scalar was && was.Text != GenomeText.Exact(value.Value));
        if (network.Cells.FirstOrDefault(HasChanged) is { } changed)
        {
            throw asker.Error(
                $"the genes of the champion of '{Scenario}' give its cell '{changed.Name}' other values here. "
                + "Give both scenarios the same parameters of the encoding.");
        }

        string? EndOf(Link link, string end) => (Network.Links[link.Name][end] as Scalar)?.Text;
        bool HasMoved(Link link) =>
            Network.Links.ContainsKey(link.Name) && (EndOf(link, "from"), EndOf(link, "to")) != (link.From, link.To);
        return network.Links.FirstOrDefault(HasMoved) is { } moved
            ? throw asker.Error(
                $"the genes of the champion of '{Scenario}' mean something else here: "
                + $"its link '{moved.Name}' ran from {EndOf(moved, "from")} to {EndOf(moved, "to")}, "
                + $"and would run from {moved.From} to {moved.To}. Give both scenarios the same sensors, motors and encoding.")
            : genome;
    }

    private static double[] Numbers(Scalar line, int count) =>
        Parsed(line, text => text.Split(' ').Select(GenomeText.Number).ToArray()) is var values && values.Length == count
            ? values
            : throw line.Place.Error($"this line needs {Wording.Count(count, "number")}. Restore the file.");

    private static T Parsed<T>(Scalar line, Func<string, T> parse)
    {
        try
        {
            return parse(line.Text);
        }
        catch (FormatException)
        {
            throw line.Place.Error("this line should hold numbers, with one space between them. Restore the file.");
        }
    }

    private EvolutionState ReadRun() => new()
    {
        Generation = (int)Budget.GetValueOrDefault("generations"),
        Best = new(
            new(Genome.Select(line => Parsed(line, GenomeText.Parse))),
            Found.GetValueOrDefault("generation"),
            Found.GetValueOrDefault("stage") - 1,
            PickScore),
        Checks =
        [
            .. Checks.Select(line => Numbers(line, 6))
                .Select(row => new Check((int)row[0], (int)row[1] - 1, row[2], row[3], new(row[4], row[5]))),
        ],
        Effort = new(
            Budget.GetValueOrDefault("evaluations"), Budget.GetValueOrDefault("trials"), Budget.GetValueOrDefault("agentSteps")),
        Restarts = (int)Budget.GetValueOrDefault("restarts"),
        Unscored = Budget.GetValueOrDefault("unscored"),
    };
}
