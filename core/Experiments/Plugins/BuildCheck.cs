using System.Reflection.Metadata;
using System.Security.Cryptography;

namespace PiHarness.Experiments.Plugins;

/// <summary>Notices where the files in a user's folder are not what the user takes them for.</summary>
internal static class BuildCheck
{
    /// <summary>From bin/Release/net10.0/linux-x64/publish up to the project.</summary>
    private const int MaxLevels = 6;
    private const FileAttributes Skipped = FileAttributes.Hidden | FileAttributes.ReparsePoint;

    public static IEnumerable<Problem> Warnings(List<Library> libraries) =>
    [
        .. libraries.Where(library => IsStray(library, libraries)).Select(library => new Problem(
            new(library.Path),
            library.IsDamaged
                ? "this is no assembly, or it is damaged, so it is passed over. Build or copy it again, or remove it."
                : "it holds no plugin, and no plugin here needs it, so it is passed over. "
                    + "Remove it, unless a plugin loads it by name.")),
    ];

    /// <summary>Where the code that would run is not that of the sources. No golden can vouch for those.</summary>
    public static IEnumerable<Problem> StaleBuilds(List<Library> libraries, IEnumerable<string> projects) =>
    [
        .. libraries.Where(library => library.MarksPlugins).Select(Stale).OfType<Problem>(),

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

    /// <summary>Version control leaves the ignored bin and obj behind when a project is deleted.</summary>
    /// <exception cref="RefusalException">The library is all that is left of a project.</exception>
    public static void RefuseLeftBehind(Library library)
    {
        if (library.Project is null && HomeOf(library) is { } former
            && (File.Exists(Path.Combine(former, "obj", "project.assets.json"))
                || CompiledSources(library, former) is { Count: > 0 } sources && !sources.Keys.Any(File.Exists)))
        {
            throw new RefusalException(
                "this build was left behind by a project that is gone, so a fresh clone would not have it. "
                + "Restore the project, or delete the build.");
        }
    }

    /// <summary>The folder that holds the 'bin' or 'artifacts/bin' in which a library lies.</summary>
    private static string? HomeOf(Library library) =>
        Paths.Upwards(library.Folder).Take(MaxLevels).FirstOrDefault(above => Path.GetFileName(above) == "bin") is { } bin
            ? Paths.Upwards(bin).Skip(1).FirstOrDefault(above => Path.GetFileName(above) != "artifacts")
            : null;

    private static Problem? Stale(Library library)
    {
        if ((library.Project ?? HomeOf(library)) is not { } project)
        {
            return null;
        }

        // A checksum settles it. A file that the build did not see has only its time to go by.
        var compiled = CompiledSources(library, project);
        var unseen = library.Project is null ? [] : Sources(project).Concat(ProjectsIn(project)).Except(compiled.Keys);
        var changed = compiled.Keys.FirstOrDefault(path =>
                !File.Exists(path) || !SHA256.HashData(File.ReadAllBytes(path)).AsSpan().SequenceEqual(compiled[path]))
            ?? unseen.FirstOrDefault(path => File.GetLastWriteTimeUtc(path) > File.GetLastWriteTimeUtc(library.Path));
        return changed is null ? null : new(
            new(library.Path),
            $"this build is older than {(File.Exists(changed) ? "" : "the removal of ")}{Path.GetFileName(changed)}. "
                + $"Run 'dotnet build' in {project}.");
    }

    /// <summary>The sources under a folder that its symbols list, each with its SHA-256. Empty without symbols.</summary>
    private static Dictionary<string, byte[]> CompiledSources(Library library, string folder)
    {
        // A scaffold's symbols give paths from its project, so that every clone builds the same bytes.
        string InFull(string path) => library.Project is null ? path : Path.GetFullPath(path, Path.GetFullPath(folder));
        try
        {
            using var symbols =
                MetadataReaderProvider.FromPortablePdbStream(File.OpenRead(Path.ChangeExtension(library.Path, "pdb")));
            var reader = symbols.GetMetadataReader();
            return reader.Documents.Select(reader.GetDocument)
                .Select(document => (Path: InFull(reader.GetString(document.Name)), Hash: reader.GetBlobBytes(document.Hash)))
                .Where(source => source.Hash.Length == SHA256.HashSizeInBytes && Paths.IsWithin(source.Path, folder)
                    && !Paths.IsWithin(source.Path, Path.Combine(folder, "obj")))
                .DistinctBy(source => source.Path).ToDictionary();
        }
        catch (Exception error) when (error is IOException or BadImageFormatException)
        {
            return [];
        }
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
