using System.Collections.ObjectModel;
using static PiHarness.Host.Scenarios.ScenarioSearch;

namespace PiHarness.Host.Scenarios;

/// <summary>
/// Where scenarios and goldens lie: in the user's folder, and in what the tool carries. The user's come first, and only
/// the user's folder is ever written to. In a checkout the two are the same.
/// </summary>
public sealed record Workspace(string UserFolder, string CarriedFolder)
{
    public const string Scenarios = "scenarios";
    public const string Goldens = "golden";

    private const string Resources = "resources";

    /// <summary>The user's plugins, as they were typed.</summary>
    public IReadOnlyList<string> PluginFolders { get; init; } = [];

    /// <summary>Those of them that the lab's file names, and that a command need not repeat.</summary>
    public IReadOnlyList<string> LabFolders { get; private init; } = [];

    /// <summary>Scenario files as an earlier run kept them, by their full paths. They stand in for those on disk.</summary>
    public IReadOnlyDictionary<string, Mapping> Kept { get; init; } = ReadOnlyDictionary<string, Mapping>.Empty;

    public IEnumerable<string> Folders => new[] { UserFolder, CarriedFolder }.Distinct();

    /// <param name="programFolder">A packed tool has its scenarios there. A build has them in the checkout above it.</param>
    public static Workspace Find(string currentFolder, string programFolder)
    {
        var carrier = Paths.Upwards(programFolder).FirstOrDefault(folder => Directory.Exists(Path.Combine(folder, Scenarios)));
        return new(Normal(currentFolder), Normal(carrier ?? programFolder));
    }

    /// <summary>With the plugins of the lab's file too. A folder that lies within another is loaded only once.</summary>
    public Workspace WithLabFile()
    {
        bool Holds(string outer, string inner) =>
            Paths.IsWithin(Path.Combine(Path.GetFullPath(inner, UserFolder), "."), Normal(Path.GetFullPath(outer, UserFolder)));
        var named = LabFile.PluginFoldersIn(UserFolder).FindAll(own => !PluginFolders.Any(typed => Holds(typed, own)));
        return this with
        {
            LabFolders = named,
            PluginFolders = [.. named, .. PluginFolders.Where(typed => !named.Exists(own => Holds(own, typed)))],
        };
    }

    /// <summary>Every scenario, by name.</summary>
    public IReadOnlyList<ScenarioFile> AllScenarios() =>
        [.. Folders.SelectMany(folder => Under(Path.Combine(folder, Scenarios))).Where(HasEnding).Select(Identify)
            .OrderBy(file => file.Name, StringComparer.Ordinal).ThenBy(file => file.Home != UserFolder)
            .DistinctBy(file => file.Name)];

    /// <summary>The user's files that look like scenarios, and are not taken for any.</summary>
    public IEnumerable<string> Misnamed() => Under(Path.Combine(UserFolder, Scenarios)).Where(IsMisnamed).Select(Shorten);

    /// <summary>The scenarios that names, globs, files and folders stand for; all, if there are none.</summary>
    public IReadOnlyList<ScenarioFile> Select(IReadOnlyList<string> patterns)
    {
        var all = AllScenarios();
        List<ScenarioFile> chosen = patterns.Count == 0
            ? [.. all]
            : [.. patterns.SelectMany(pattern => Match(pattern, all)).DistinctBy(file => file.Path)];
        chosen.ForEach(file => RefuseTwin(file.Path));
        return chosen.GroupBy(file => file.Name).FirstOrDefault(same => same.Count() > 1) is { } twins
            ? throw new Place(twins.Last().Path).Error(
                $"it has the same name as {twins.First().Path}. Rename one, or run them apart.")
            : chosen;
    }

    /// <summary>The file that <c>extends</c> names: a path from the extending file, or else a scenario's name.</summary>
    public string Resolve(Scalar name)
    {
        var own = name.Place.Line == 0 ? null : Path.GetFullPath(name.Place.File, UserFolder);
        var candidates =
            from root in Folders.Select(folder => Path.Combine(folder, Scenarios)).Prepend(FolderOf(name))
            from ending in Endings.Append("")
            where !name.Text.Contains('\0', StringComparison.Ordinal)
            let path = Path.GetFullPath(Path.Combine(root, name.Text + ending))
            where HasEnding(path) && (Kept.ContainsKey(path) || File.Exists(path))

            // A user's file may extend the carried one whose place it takes.
            orderby path == own
            select path;
        return RefuseTwin(candidates.FirstOrDefault())
            ?? throw name.Place.Error(
                $"cannot extend an {Spelling.Unknown("scenario", name.Text, AllScenarios().Select(file => file.Name))}");
    }

    /// <summary>One of the scenarios that the program runs for its own commands. No file of the user's replaces it.</summary>
    public ScenarioFile Resource(string name) => new(name, Path.Combine(CarriedFolder, Resources, name + ".yaml"), null);

    /// <summary>Whether a file is one of the tool's own scenarios, which come with its release.</summary>
    public bool Carries(string path) =>
        Paths.IsWithin(path, Path.Combine(CarriedFolder, Scenarios))
            || Paths.IsWithin(path, Path.Combine(CarriedFolder, Resources));

    /// <summary>A path as short as the user would type it.</summary>
    public string Shorten(string path) => Paths.Shorten(path, UserFolder);

    /// <summary>Where a path starts. What --set gave has no file of its own, and starts from the user's folder.</summary>
    public string FolderOf(Scalar written) => Paths.FolderOf(written.Place, UserFolder);

    private static string Normal(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    /// <summary>Two files that differ only in their endings would share one name, and one golden.</summary>
    private string? RefuseTwin(string? path) => path is not null && Endings.Select(ending => Path.ChangeExtension(path, ending))
        .FirstOrDefault(twin => !twin.Equals(path, StringComparison.OrdinalIgnoreCase) && File.Exists(twin)) is { } twin
            ? throw new Place(Shorten(twin)).Error($"it has the same name as {Shorten(path)}. Rename or remove one of the two.")
            : path;

    private List<ScenarioFile> Match(string pattern, IReadOnlyList<ScenarioFile> all)
    {
        var glob = pattern.Replace('\\', '/').TrimEnd('/');
        if (all.FirstOrDefault(file => file.Name == glob) is { } named)
        {
            return [named];
        }

        if (File.Exists(Path.Combine(UserFolder, pattern)))
        {
            return [Identify(Path.GetFullPath(pattern, UserFolder))];
        }

        bool Fits(string name) => System.IO.Enumeration.FileSystemName.MatchesSimpleExpression(glob, name, ignoreCase: false);
        List<ScenarioFile> found =
            [.. all.Where(file => Fits(file.Name) || file.Name.StartsWith(glob + "/", StringComparison.Ordinal))];
        if (found.Count > 0)
        {
            return found;
        }

        if (InFolder(Path.Combine(UserFolder, pattern), all) is [_, ..] within)
        {
            return within;
        }

        var sameEnding = all.Where(file => file.Name.EndsWith("/" + glob, StringComparison.Ordinal))
            .Select(file => $"'{file.Name}'")
            .ToList();
        throw new Place(pattern).Error(
            HasEnding(pattern) ? "there is no such file."
            : sameEnding.Count > 0 ? $"give the scenario's whole name. Did you mean {string.Join(" or ", sameEnding)}?"
            : Spelling.Unknown("scenario", pattern, all.Select(file => file.Name)));
    }

    /// <summary>
    /// The scenarios under a folder, such as the user's <c>scenarios</c>; or else all files there.
    /// </summary>
    private List<ScenarioFile> InFolder(string folder, IReadOnlyList<ScenarioFile> all) =>
        !Directory.Exists(folder) ? []
        : all.Where(file => Paths.IsWithin(file.Path, Normal(folder))).ToList() is [_, ..] known ? known
        : [.. Under(Normal(folder)).Where(HasEnding).Select(Identify)];

    /// <summary>The scenario that lies at a full path.</summary>
    public ScenarioFile Identify(string path)
    {
        var home = Folders.FirstOrDefault(folder => Paths.IsWithin(path, Path.Combine(folder, Scenarios)));
        var name = home is null ? Path.GetFileName(path) : Path.GetRelativePath(Path.Combine(home, Scenarios), path);
        return new(Path.ChangeExtension(name, null).Replace(Path.DirectorySeparatorChar, '/'), path, home);
    }
}

/// <param name="Home">The folder whose <c>scenarios</c> holds it. Null for a file that lies elsewhere.</param>
public sealed record ScenarioFile(string Name, string Path, string? Home);
