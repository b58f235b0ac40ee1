using System.Collections.Concurrent;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Planning;

/// <summary>Stored champions. Those of <c>paper/name.yaml</c> lie in <c>paper/_champions/name/</c>.</summary>
public sealed class ChampionStore(Workspace workspace)
{
    /// <summary>Where a run leaves its new champions, within its folder.</summary>
    public const string OfARun = "champions";

    private const string Folder = "_champions";

    private readonly Lazy<IReadOnlyList<ScenarioFile>> _scenarios = new(workspace.AllScenarios);
    private readonly ConcurrentDictionary<string, List<ChampionFile>> _read = [];
    private readonly ConcurrentDictionary<string, Scenario> _sources = [];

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
        var files = Of(FileOf(wanted)).FindAll(
            champion => wanted.Variant is null || wanted.Variant == champion.Variant || wanted.Variant == champion.Formerly);
        return wanted.Best && files.Count > 0 ? [BestOf(files)] : files;
    }

    /// <summary>The scenario that evolves them, as it is written now.</summary>
    internal Scenario SourceOf(ChampionsSpec wanted, ScenarioLoader loader) =>
        _sources.GetOrAdd(wanted.Of.Text, _ => loader.Load(new(FileOf(wanted), Overrides.None with { Tier = Tier.Full })));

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

    internal string UsersFolder(ScenarioFile scenario) =>
        FolderBeside(Path.GetFullPath(Path.Combine(workspace.UserFolder, Workspace.Scenarios, scenario.Name + ".yaml")));

    private ScenarioFile FileOf(ChampionsSpec wanted) => _scenarios.Value.FirstOrDefault(known => known.Name == wanted.Of.Text)
        ?? throw wanted.Of.Place.Error(
            Spelling.Unknown("scenario", wanted.Of.Text, _scenarios.Value.Select(known => known.Name)));
}
