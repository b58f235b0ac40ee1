using PiHarness.Engine.Evolution;
using PiHarness.Host.Runs;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Evolution;

/// <summary>Stored champions. Those of <c>paper/name.yaml</c> lie in <c>paper/_champions/name/</c>.</summary>
public sealed class ChampionStore(Workspace workspace) : IChampions
{
    private const string Folder = "_champions";

    private readonly Dictionary<string, List<ChampionFile>> _read = [];

    /// <summary>
    /// Moves the champions that a run left in its folder into the user's scenarios, once all have been found fit.
    /// </summary>
    /// <returns>Their new paths.</returns>
    public IReadOnlyList<string> Accept(string runFolder)
    {
        var inner = Path.Combine(runFolder, RunFolder.Champions);
        var root = Directory.Exists(inner) ? inner : runFolder;
        var paths = Directory.Exists(root)
            ? Directory.GetFiles(root, "*.yaml", SearchOption.AllDirectories).Order(StringComparer.Ordinal).ToList()
            : [];
        if (paths.Count == 0)
        {
            throw new Place(runFolder).Error("there are no champions here. Give the --out folder of a run with --tier full.");
        }

        var scenarios = workspace.AllScenarios();
        var moves = paths.ConvertAll(
            path => (From: path, To: Destination(ChampionFile.Read(path, workspace.Shorten(path)), scenarios)));
        foreach (var (from, to) in moves.Where(move => Path.GetFullPath(move.From) != move.To))
        {
            AtomicFile.Write(to, File.ReadAllBytes(from), durable: true);
            File.Delete(from);
        }

        return moves.ConvertAll(move => workspace.Shorten(move.To));
    }

    /// <summary>The work behind each of a scenario's stored champions.</summary>
    public IEnumerable<(string Variant, int Generations, Effort Effort)> Budgets(ScenarioFile scenario) =>
        FilesOf(scenario).Select(file => (file.Variant, file.Run.Generation, file.Run.Effort));

    /// <summary>Files that are left from a time when the scenario had more replicates do not count.</summary>
    IEnumerable<ChampionFile> IChampions.Load(ScenarioFile scenario, string variant, int replicates) =>
        FilesOf(scenario)
            .Where(file => file.Variant == variant && file.Replicate <= replicates)
            .DistinctBy(file => file.Replicate)
            .OrderBy(file => file.Replicate);

    /// <summary>A note on each stored champion whose variant is gone, as after a renaming.</summary>
    IEnumerable<string> IChampions.Strays(Scenario scenario) =>
        from file in FilesOf(scenario.File)
        where scenario.Variants.All(variant => variant.Label != file.Variant)
        select $"The stored champion {Path.GetFileName(file.Written.Place.File)} is not used, "
            + $"since there is no variant '{file.Variant}'. Mend its 'variant', or delete it.";

    /// <summary>In the order of their files. Empty if none is stored.</summary>
    internal List<ChampionFile> Find(ChampionsSpec wanted)
    {
        var known = workspace.AllScenarios();
        var scenario = known.FirstOrDefault(candidate => candidate.Name == wanted.Of.Text)
            ?? throw wanted.Of.Place.Error(
                Spelling.Unknown("scenario", wanted.Of.Text, known.Select(candidate => candidate.Name)));
        var files = FilesOf(scenario).FindAll(champion => wanted.Variant is null || champion.Variant == wanted.Variant);
        return wanted.Best && files.Count > 0 ? [BestOf(files)] : files;
    }

    IReadOnlyList<ChampionFile> IChampions.Require(ChampionsSpec wanted) => Require(wanted);

    /// <exception cref="InputException">None is stored.</exception>
    private List<ChampionFile> Require(ChampionsSpec wanted) => Find(wanted) is { Count: > 0 } files
        ? files
        : throw wanted.Of.Place.Error(
            $"'{wanted.Of.Text}' has no stored champion{(wanted.Variant is null ? "" : $" of the variant '{wanted.Variant}'")}. "
            + "Run it with --tier full, then 'champions accept'.");

    /// <summary>The best of some stored champions. Its genes must mean here what they meant there.</summary>
    ChampionFile IChampions.Ancestor(ChampionsSpec wanted, Ingredients here)
    {
        var (best, scenario) = (BestOf(Require(wanted)), wanted.Of);
        var clash = Ingredients.Differences(best.Settings, here.Settings)
            .FirstOrDefault(key => key is "encoding" or "neuron"
                || key.StartsWith("neuron.", StringComparison.Ordinal)
                || key.StartsWith("evolution.ranges.", StringComparison.Ordinal));
        return clash is null
            ? best
            : throw scenario.Place.Error(
                $"the champion of '{scenario.Text}' was evolved with '{clash}' "
                + $"{best.Settings.GetValueOrDefault(clash, "not set")}. Its genes mean the same only with the same value here.");
    }

    private static ChampionFile BestOf(List<ChampionFile> files) =>
        files.MaxBy(file => (file.PickScore.Success, file.PickScore.Fitness))!;

    private static string FolderBeside(string scenarioPath) =>
        Path.Combine(Path.GetDirectoryName(scenarioPath)!, Folder, Path.GetFileNameWithoutExtension(scenarioPath));

    private string UsersFolder(ScenarioFile scenario) =>
        FolderBeside(Path.GetFullPath(Path.Combine(workspace.UserFolder, Workspace.Scenarios, scenario.Name + ".yaml")));

    private string Destination(ChampionFile champion, IReadOnlyList<ScenarioFile> scenarios)
    {
        var scenario = scenarios.FirstOrDefault(known => known.Name == champion.Scenario)
            ?? throw champion.At("scenario").Error(
                $"there is no scenario '{champion.Scenario}' under ./{Workspace.Scenarios}. Move its file there first.");
        return champion.Sets.Count == 0
            ? Path.Combine(UsersFolder(scenario), RunFolder.UnitName(champion.Variant, champion.Replicate) + ".yaml")
            : throw champion.At("sets").Error(
                "this champion was evolved with --set, so it is not the scenario's own. "
                + "Put those keys into a scenario, and run that.");
    }

    /// <summary>The user's champions replace those that came with the scenario.</summary>
    private List<ChampionFile> FilesOf(ScenarioFile scenario)
    {
        if (!_read.TryGetValue(scenario.Path, out var files))
        {
            var paths = new[] { UsersFolder(scenario), FolderBeside(scenario.Path) }
                .Where(Directory.Exists)
                .Take(1)
                .SelectMany(folder => Directory.GetFiles(folder, "*.yaml"));
            files = _read[scenario.Path] =
                [.. paths.Order(StringComparer.Ordinal).Select(path => ChampionFile.Read(path, workspace.Shorten(path)))];
        }

        return files;
    }
}
