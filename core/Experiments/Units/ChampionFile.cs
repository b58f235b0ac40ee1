using PiHarness.Engine.Evolution;
using PiHarness.Experiments.Specs;
using static PiHarness.Input.Binding.Setting;

namespace PiHarness.Experiments.Units;

/// <summary>A stored champion as it is written: with its network, and all that is needed to evolve it again.</summary>
public sealed class ChampionFile : Section
{
    [Parameter("The scenario that evolved it")]
    public required string Scenario { get; init; }

    [Parameter("Its variant")]
    public required string Variant { get; init; }

    [Parameter("An earlier name of its variant, by which stored scenarios still find it")]
    public string? Formerly { get; init; }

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

    [Parameter("A hash of its scenario's data")]
    public IReadOnlyDictionary<string, string> Data { get; init; } = new Dictionary<string, string>();

    [Parameter("Hashes of the files that its plugins read")]
    public IReadOnlyDictionary<string, string> Files { get; init; } = new Dictionary<string, string>();

    [Parameter("For each check: generation, stage, best and median fitness, then fitness and success on the fixed trials")]
    public required IReadOnlyList<Scalar> Checks { get; init; }

    public EvolutionState Run => field ??= ReadRun();

    public Score PickScore => Numbers(Pick, 2) is var values ? new(values[0], values[1]) : default;

    /// <summary>What it was evolved from.</summary>
    public Manifest Inputs => field ??= Manifest.Of(InputKind.Setting, Settings) + Manifest.Of(InputKind.Code, Code)
        + Manifest.Of(InputKind.Data, Data) + Manifest.Of(InputKind.File, Files);

    public static ChampionFile Read(string path, string userFolder)
    {
        var document = Document.Read(path, userFolder, "champion");
        var file = document["genome"] is null && document["scenario"] is null
            ? throw document.Place.Error("this is not a champion: it has no 'scenario' and no 'genome'.")
            : Binder.Plain.Read<ChampionFile>(document, "champion");

        // A damaged line is refused at once.
        _ = file.Run;
        return file;
    }

    /// <summary>Its <c>network</c> can be pasted into any scenario.</summary>
    /// <param name="origin">The keys that say where it belongs: its scenario, variant, replicate and sets.</param>
    public static string Text(Champion champion, UnitSpec unit, params Field[] origin)
    {
        var (run, best, inputs) = (champion.Run, champion.Run.Best!, (unit with { Reads = champion.Reads }).Inputs());
        Field[] Block(string key, InputKind kind) => inputs.Has(kind)
            ? [Keys(key, inputs.Only(kind).Inputs.Select(input => Of(input.Name, input.Value)))]
            : [];
        static string Line(Check check) => GenomeText.Line(
            check.Generation, check.Stage + 1, check.Best, check.Median, check.Fixed.Fitness, check.Fixed.Success);
        Field[] fields =
        [
            Of(FormatVersion.Key, 1),
            .. origin,
            Keys("found", Of("generation", best.Generation), Of("stage", best.Stage + 1)),
            Keys(
                "budget",
                Of("generations", run.Generation), Of("evaluations", run.Effort.Evaluations), Of("trials", run.Effort.Trials),
                Of("agentSteps", run.Effort.AgentSteps), Of("restarts", run.Restarts), Of("unscored", run.Unscored)),
            Of("pick", GenomeText.Line(champion.Pick.Fitness, champion.Pick.Success)),
            NetworkSpec.Of(champion.Network),
            List("genome", GenomeText.Lines(best.Genome)),
            .. Block("settings", InputKind.Setting),
            .. Block("code", InputKind.Code),
            .. Block("data", InputKind.Data),
            .. Block("files", InputKind.File),
            List("checks", run.Checks.Select(Line)),
        ];
        return Document.Text(All(fields), oneLineFrom: 3);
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
