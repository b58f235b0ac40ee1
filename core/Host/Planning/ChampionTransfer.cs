using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Planning;

/// <summary>Copies the champions that a run left in its folder into the user's scenarios. Nothing is deleted.</summary>
public sealed class ChampionTransfer(Workspace workspace, ScenarioLoader loader, PluginList plugins)
{
    /// <summary>Where a run's folder keeps what a later run would have written over.</summary>
    public const string Superseded = "superseded";

    private readonly ChampionStore _store = new(workspace);

    /// <summary>What the user should know of those that were accepted.</summary>
    public List<string> Notes { get; } = [];

    /// <param name="names">The scenarios whose champions are wanted; empty for all.</param>
    /// <param name="replace">Whether a stored champion may be replaced by another.</param>
    /// <returns>Their new paths.</returns>
    /// <exception cref="InputException">One of them is unfit. None has been copied.</exception>
    public IReadOnlyList<string> Accept(string runFolder, IReadOnlyList<string> names, bool replace)
    {
        var wanted = names.Count == 0 ? null : workspace.Select(names).Select(file => file.Name).ToList();
        var found = Find(runFolder).FindAll(each => wanted?.Contains(each.File.Scenario) != false);
        if (found.Count == 0)
        {
            throw new Place(runFolder)
                .Error("there are no champions here to accept. Give the --out folder of a run with --tier full or paper.");
        }

        var scenarios = workspace.AllScenarios();
        var copies = found.ToLookup(each => Destination(each.File, scenarios));
        ProblemList.ForEach(copies, same =>
        {
            if (same.DistinctBy(each => Bits(each.File)).ToList() is [var first, var second, ..])
            {
                throw second.File.Written.Place.Error(
                    $"this and {first.File.Written.Place.File} are two champions for one place. Name the folder of one run.");
            }

            Check(same.First().File, scenarios, same.Key, replace);
        });
        foreach (var same in copies)
        {
            AtomicFile.Write(same.Key, File.ReadAllBytes(same.First().Path), durable: true);
        }

        return [.. copies.Select(same => workspace.Shorten(same.Key))];
    }

    private static string Bits(ChampionFile champion) => Overlay.Text(Sorted(champion.Written.Without("code", "formerly")));

    /// <summary>Releases write a cell's keys in different orders.</summary>
    private static Node Sorted(Node node) => node is Mapping mapping
        ? new Mapping(node.Place, [.. mapping.Fields.OrderBy(field => field.Key, StringComparer.Ordinal)
            .Select(field => field with { Value = Sorted(field.Value) })])
        : node;

    private static string Described(ChampionFile champion) =>
        $"success {Wording.Quantity(champion.PickScore.Success, "%")}, fitness {Wording.Quantity(champion.PickScore.Fitness)}, "
        + $"{Wording.Count(champion.Run.Generation, "generation")}, seed {champion.Settings.GetValueOrDefault("seed")}";

    private List<(string Path, ChampionFile File)> Find(string runFolder)
    {
        var inner = Path.Combine(runFolder, ChampionStore.OfARun);
        var root = Directory.Exists(inner) ? inner : runFolder;
        return
        [
            .. from path in (Directory.Exists(root) ? Directory.GetFiles(root, "*.yaml", SearchOption.AllDirectories) : [])
                   .Order(StringComparer.Ordinal)
               where !Path.GetRelativePath(root, path).Split(Path.DirectorySeparatorChar).Contains(Superseded)
               select (path, ChampionFile.Read(path, workspace.UserFolder)),
        ];
    }

    private string Destination(ChampionFile champion, IReadOnlyList<ScenarioFile> scenarios) => Path.Combine(
        _store.UsersFolder(FileOf(champion, scenarios)), PlannedUnit.FileName(champion.Variant, champion.Replicate) + ".yaml");

    private static ScenarioFile FileOf(ChampionFile champion, IReadOnlyList<ScenarioFile> scenarios) =>
        scenarios.FirstOrDefault(known => known.Name == champion.Scenario) ?? throw champion.At("scenario").Error(
            $"there is no scenario '{champion.Scenario}' under ./{Workspace.Scenarios}. Move its file there first.");

    private void Check(ChampionFile champion, IReadOnlyList<ScenarioFile> scenarios, string destination, bool replace)
    {
        if (champion.Sets.Count > 0)
        {
            throw champion.At("sets").Error(
                "this champion was evolved with --set, so it is not the scenario's own. Put those keys into a scenario, and "
                + "run that.");
        }

        var file = FileOf(champion, scenarios);
        if (_store.Of(file).Find(old => (old.Variant, old.Replicate) == (champion.Variant, champion.Replicate)) is { } stored
            && File.Exists(destination) && Bits(stored) != Bits(champion))
        {
            var change = $"{workspace.Shorten(destination)} ({Described(stored)}) by one with {Described(champion)}";
            Notes.Add(replace ? $"Replaced {change}." : throw champion.Written.Place.Error(
                $"it would replace {change}. Add --replace if that is meant, or name the scenarios whose champions you want."));
        }

        Notes.AddRange(Doubts(champion, file).Except(Notes));
    }

    private List<string> Doubts(ChampionFile champion, ScenarioFile file)
    {
        var rebuilt = plugins.ChangesTo(
            champion.Inputs.Only(InputKind.Code).Where(code => plugins.Own.Any(plugin => plugin.IsHashedBy(code))));
        List<string> doubts = rebuilt is [] ? [] :
            [
                $"Since '{file.Name}' was evolved, {InputChange.InWords(rebuilt)}. The next run tells whether its champions "
                + "are stale.",
            ];
        try
        {
            var why = Replicates.WhyStale(loader.Load(new(file, Overrides.None with { Tier = Tier.Full })), champion, _store);
            return why is null ? doubts : [.. doubts, $"The champions of '{file.Name}' are stale, and will not be used: {why}."];
        }
        catch (InputException error)
        {
            return [.. doubts, $"Whether the champions still fit '{file.Name}' was not checked: {error.Problems[0].Message}"];
        }
    }
}
