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

    public Score PickScore => Numbers(Pick, 2) is var values ? new(values[0], values[1]) : default;

    public static ChampionFile Read(string path, string shown)
    {
        var document = Binder.AsMapping(Yaml.Parse(TextFile.Read(path, Limits.YamlBytes), shown), "a champion");
        var version = document["formatVersion"] ?? throw document.Place.Error("this is not a champion: it has no 'formatVersion'.");
        return Input.Numbers.Whole(Binder.AsScalar(version, "formatVersion")) == FormatVersion
            ? Binder.Plain.Read<ChampionFile>(document.Without("formatVersion"), "champion")
            : throw version.Place.Error("this champion was written by a newer PiHarness. Update PiHarness.");
    }

    public Genome ToGenome() => new(Genome.Select(line => Parsed(line, GenomeText.Parse)));

    public Champion ToChampion(RuleSet rules)
    {
        var run = new EvolutionState
        {
            Generation = (int)Budget.GetValueOrDefault("generations"),
            Best = new(ToGenome(), Found.GetValueOrDefault("generation"), Found.GetValueOrDefault("stage") - 1, PickScore),
            Checks = [.. Checks.Select(line => Numbers(line, 6)).Select(row => new Check((int)row[0], (int)row[1] - 1, row[2], row[3], new(row[4], row[5])))],
            Effort = new(Budget.GetValueOrDefault("evaluations"), Budget.GetValueOrDefault("trials"), Budget.GetValueOrDefault("agentSteps")),
            Restarts = (int)Budget.GetValueOrDefault("restarts"),
            Unscored = Budget.GetValueOrDefault("unscored"),
        };
        return new(Scenario, Variant, Replicate, new(Settings, Code), run, Network.ToNetwork(rules, []), PickScore) { Sets = Sets };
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
}
