using System.Collections.Concurrent;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Planning;

/// <summary>Stored champions. Those of <c>paper/name.yaml</c> lie in <c>paper/_champions/name/</c>.</summary>
public sealed class ChampionStore(Workspace workspace)
{
    /// <summary>Where a run leaves its new champions, within its folder.</summary>
    public const string OfARun = "champions";

    private const string Folder = "_champions";

    private readonly ConcurrentDictionary<string, List<ChampionFile>> _read = [];

    /// <summary>
    /// Moves the champions that a run left in its folder into the user's scenarios, once all have been found fit.
    /// </summary>
    /// <returns>Their new paths.</returns>
    public IReadOnlyList<string> Accept(string runFolder)
    {
        var inner = Path.Combine(runFolder, OfARun);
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
            path => (From: path, To: Destination(ChampionFile.Read(path, workspace.UserFolder), scenarios)));
        foreach (var (from, to) in moves.Where(move => Path.GetFullPath(move.From) != move.To))
        {
            AtomicFile.Write(to, File.ReadAllBytes(from), durable: true);
            File.Delete(from);
        }

        return moves.ConvertAll(move => workspace.Shorten(move.To));
    }

    /// <summary>All those of a scenario. The user's replace those that came with it.</summary>
    public List<ChampionFile> Of(ScenarioFile scenario) => _read.GetOrAdd(scenario.Path, _ =>
    [
        .. new[] { UsersFolder(scenario), FolderBeside(scenario.Path) }.Where(Directory.Exists).Take(1)
            .SelectMany(folder => Directory.GetFiles(folder, "*.yaml")).Order(StringComparer.Ordinal)
            .Select(path => ChampionFile.Read(path, workspace.UserFolder)),
    ]);

    internal ChampionFile? Of(ScenarioFile scenario, Variant variant, int replicate) =>
        Of(scenario).Find(file => file.Replicate == replicate && file.Variant == variant.Label);

    /// <summary>In the order of their files. Empty if none is stored.</summary>
    internal List<ChampionFile> Find(ChampionsSpec wanted)
    {
        var known = workspace.AllScenarios();
        var scenario = known.FirstOrDefault(candidate => candidate.Name == wanted.Of.Text)
            ?? throw wanted.Of.Place.Error(
                Spelling.Unknown("scenario", wanted.Of.Text, known.Select(candidate => candidate.Name)));
        var files = Of(scenario).FindAll(champion => wanted.Variant is null || champion.Variant == wanted.Variant);
        return wanted.Best && files.Count > 0 ? [BestOf(files)] : files;
    }

    /// <exception cref="InputException">None is stored.</exception>
    internal List<ChampionFile> Require(ChampionsSpec wanted) => Find(wanted) is { Count: > 0 } files
        ? files
        : throw wanted.Of.Place.Error(
            $"'{wanted.Of.Text}' has no stored champion{(wanted.Variant is null ? "" : $" of the variant '{wanted.Variant}'")}. "
            + "Run it with --tier full, then 'champions accept'.");

    internal static ChampionFile BestOf(List<ChampionFile> files) =>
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
            ? Path.Combine(UsersFolder(scenario), PlannedUnit.FileName(champion.Variant, champion.Replicate) + ".yaml")
            : throw champion.At("sets").Error(
                "this champion was evolved with --set, so it is not the scenario's own. "
                + "Put those keys into a scenario, and run that.");
    }
}
