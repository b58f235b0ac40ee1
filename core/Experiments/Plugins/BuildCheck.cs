namespace PiHarness.Experiments.Plugins;

/// <summary>Notices where the files in a user's folder are not what the user takes them for.</summary>
internal static class BuildCheck
{
    /// <summary>From bin/Release/net10.0/linux-x64/publish up to the project.</summary>
    private const int MaxLevels = 6;
    private const FileAttributes Skipped = FileAttributes.Hidden | FileAttributes.ReparsePoint;

    public static IEnumerable<Problem> Warnings(List<Library> libraries, IEnumerable<string> projects) =>
    [
        .. libraries.Where(library => library.MarksPlugins).Select(Stale).OfType<Problem>(),
        .. libraries.Where(library => IsStray(library, libraries)).Select(library => new Problem(
            new(library.Path),
            library.IsDamaged
                ? "this is no assembly, or it is damaged, so it is passed over. Build or copy it again, or remove it."
                : "it holds no plugin, and no plugin here needs it, so it is passed over. "
                    + "Remove it, unless a plugin loads it by name.")),

        // A folder without any build gets an error instead.
        .. projects.Where(project => libraries.Count > 0 && IsUnbuiltPlugin(project)).Select(project => new Problem(
            new(project), "this project has not been built, so its plugins are not loaded. Run 'dotnet build' in its folder.")),
    ];

    /// <summary>
    /// The project whose own output holds a folder. A finished plugin that lies within some project is not its build.
    /// </summary>
    public static string? ProjectAbove(string folder) => Paths.Upwards(folder).Take(MaxLevels).FirstOrDefault(above =>
        ProjectsIn(above).Length > 0
        && Path.GetRelativePath(above, folder).Split(Path.DirectorySeparatorChar)[0] is "." or "bin" or "out" or "publish");

    private static Problem? Stale(Library library)
    {
        var project = library.Project;
        var newest = project is null ? null : Sources(project).Concat(ProjectsIn(project)).MaxBy(File.GetLastWriteTimeUtc);
        return newest is not null && File.GetLastWriteTimeUtc(newest) > File.GetLastWriteTimeUtc(library.Path)
            ? new(new(library.Path), $"this build is older than {Path.GetFileName(newest)}. Run 'dotnet build' in {project}.")
            : null;
    }

    private static bool IsStray(Library library, List<Library> all) => library.IsDamaged
        || (library is { IsManaged: true, MarksPlugins: false, IsAmongTests: false, BuiltFor: null }
            && !library.Name.EndsWith(".resources", StringComparison.Ordinal)
            && library.Name != typeof(IPart).Assembly.GetName().Name
            && !all.Exists(other => other.References.Contains(library.Name))
            && !Directory.EnumerateFiles(library.Folder, "*.deps.json")
                .Any(manifest => File.ReadAllText(manifest).Contains($"{library.Name}.dll\"", StringComparison.Ordinal)));

    private static bool IsUnbuiltPlugin(string project) =>
        Path.GetDirectoryName(project) is { } folder
        && !Directory.Exists(Path.Combine(folder, "bin"))
        && !Paths.Upwards(folder).Any(above => Directory.Exists(Path.Combine(above, "artifacts", "bin")))
        && Sources(folder).Any(source => File.ReadAllText(source).Contains("[Plugin(", StringComparison.Ordinal));

    private static string[] ProjectsIn(string folder) => Directory.GetFiles(folder, "*.csproj", new EnumerationOptions());

    /// <summary>A project within the folder, such as that of the tests, has sources of its own.</summary>
    private static IEnumerable<string> Sources(string folder) => Directory.EnumerateFiles(folder, "*.cs").Concat(
        Directory.EnumerateDirectories(folder, "*", new EnumerationOptions { AttributesToSkip = Skipped })
            .Where(inner => Path.GetFileName(inner) is not ("bin" or "obj") && ProjectsIn(inner).Length == 0)
            .SelectMany(Sources));
}
