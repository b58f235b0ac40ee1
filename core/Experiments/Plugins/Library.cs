using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace PiHarness.Experiments.Plugins;

/// <summary>
/// A DLL, read without loading it: one that was built on a newer contract would load with no types and no error.
/// </summary>
internal sealed record Library(string Path)
{
    private const string Contract = "PiHarness.Abstractions";

    private static readonly string BuildFolder = "/bin/".Replace('/', System.IO.Path.DirectorySeparatorChar);

    /// <summary>Whether it is no program at all, managed or native.</summary>
    public bool IsDamaged { get; private init; }

    public bool IsManaged { get; private init; }

    /// <summary>The version of the contracts that it references, if it does.</summary>
    public Version? BuiltFor { get; private init; }

    public bool MarksPlugins { get; private init; }

    public IReadOnlyList<string> References { get; private init; } = [];

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    public string Folder => System.IO.Path.GetDirectoryName(Path)!;

    /// <summary>The build of a plugin's tests holds copies of the plugin, of the host and of a test framework.</summary>
    public bool IsAmongTests => File.Exists(System.IO.Path.Combine(Folder, "PiHarness.Testing.dll"));

    /// <summary>The folder of the project that it was built from, if that lies above it.</summary>
    public string? Project => BuildCheck.ProjectAbove(Folder);

    /// <summary>
    /// A project's folder may hold a Debug and a Release build, and its tests' copy: the newest of its own counts. Files of
    /// one name in two projects are two libraries.
    /// </summary>
    public static List<Library> Newest(IEnumerable<string> paths) =>
    [
        .. from namesakes in paths.Select(path => new Library(path)).GroupBy(library => library.Name)
           from builds in namesakes.Where(build => !build.IsAmongTests).DefaultIfEmpty(namesakes.First())
               .GroupBy(build => build.Project ?? build.Folder.Split(BuildFolder)[0])
           select Read(builds.MaxBy(build => File.GetLastWriteTimeUtc(build.Path))!.Path),
    ];

    /// <summary>
    /// Its own file, and those beside it that it references, directly or not. The host's contracts are not among them.
    /// </summary>
    public List<string> WithDependencies()
    {
        List<Library> found = [this];
        for (var index = 0; index < found.Count; index++)
        {
            var paths = found[index].References.Except([Contract, .. found.Select(known => known.Name)])
                .Select(name => System.IO.Path.Combine(Folder, name + ".dll"));
            found.AddRange([.. paths.Where(File.Exists).Select(Read)]);
        }

        return found.ConvertAll(library => System.IO.Path.GetFullPath(library.Path));
    }

    private static Library Read(string path)
    {
        try
        {
            using var image = new PEReader(UserFile.Open(path));
            if (!image.HasMetadata)
            {
                return new(path) { IsDamaged = image.PEHeaders.IsCoffOnly };
            }

            var metadata = image.GetMetadataReader();
            var references = metadata.AssemblyReferences.Select(metadata.GetAssemblyReference).ToList();
            var names = references.ConvertAll(reference => metadata.GetString(reference.Name));
            var builtFor = names.IndexOf(Contract) is >= 0 and var at ? references[at].Version : null;
            return new(path)
            {
                IsManaged = true,
                References = names,
                BuiltFor = builtFor,
                MarksPlugins = builtFor is not null && MarksAny(metadata),
            };
        }
        catch (Exception error) when (error is BadImageFormatException or IOException or UnauthorizedAccessException)
        {
            return new(path) { IsDamaged = true };
        }
    }

    private static bool MarksAny(MetadataReader metadata) => metadata.TypeDefinitions
        .SelectMany(type => metadata.GetTypeDefinition(type).GetCustomAttributes())
        .Select(attribute => metadata.GetCustomAttribute(attribute).Constructor)
        .Where(constructor => constructor.Kind == HandleKind.MemberReference)
        .Select(constructor => metadata.GetMemberReference((MemberReferenceHandle)constructor).Parent)
        .Any(type => type.Kind == HandleKind.TypeReference
            && metadata.StringComparer.Equals(
                metadata.GetTypeReference((TypeReferenceHandle)type).Name, nameof(PluginAttribute)));
}
