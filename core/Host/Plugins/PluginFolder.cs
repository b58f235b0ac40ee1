using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins;
using Microsoft.Extensions.DependencyInjection;

namespace PiHarness.Host.Plugins;

/// <summary>Finds the plugin assemblies under a folder, and loads each into a context of its own.</summary>
internal static class PluginFolder
{
    private static readonly AssemblyName Contract = typeof(IPart).Assembly.GetName();
    private static readonly string[] NotSearched = ["obj", "ref", "runtimes", "node_modules"];

    /// <summary>Whatever goes wrong with one assembly or type is added to the problems, and the rest still load.</summary>
    public static List<PluginEntry> Load(string folder, List<Problem> problems)
    {
        if (!Directory.Exists(folder))
        {
            throw new Place(folder).Error("there is no such folder. Give --plugins the folder that holds the built plugin.");
        }

        // A project's folder may hold a Debug and a Release build: the newer counts.
        var assemblies = Libraries(folder, depth: 5).GroupBy(Path.GetFileName)
            .Select(builds => builds.OrderByDescending(File.GetLastWriteTimeUtc).First())
            .Select(path => (Path: path, BuiltFor: ContractVersionOf(path)))
            .Where(library => library.BuiltFor is not null)
            .OrderBy(library => library.Path, StringComparer.Ordinal).ToList();
        var (entries, known) = (new List<PluginEntry>(), problems.Count);
        foreach (var (path, builtFor) in assemblies)
        {
            try
            {
                RefuseOtherContract(builtFor!);
                entries.AddRange(LoadAssembly(path, problems));
            }
            catch (Exception error) when (error is RefusalException or IOException or BadImageFormatException or TypeLoadException
                or ReflectionTypeLoadException or InvalidOperationException)
            {
                var cause = (error as ReflectionTypeLoadException)?.LoaderExceptions[0] ?? error;
                problems.Add(new(new(path), cause.Message.Trim()));
            }
        }

        if (entries.Count == 0 && problems.Count == known)
        {
            problems.Add(new(new(folder), assemblies.Count == 0
                ? $"no assembly here references {Contract.Name}. Build the plugin first, with 'dotnet build'."
                : $"{Path.GetFileName(assemblies[0].Path)} holds no plugins. "
                    + "A plugin is a public type marked [Plugin(name, summary)]."));
        }

        return entries;
    }

    private static void RefuseOtherContract(Version builtFor)
    {
        var ours = Contract.Version!;
        if (builtFor.Major != ours.Major || builtFor.Minor > ours.Minor)
        {
            throw new RefusalException(
                $"it was built against version {builtFor.ToString(2)} of the plugin contracts, "
                + $"and this host has {ours.ToString(2)}. "
                + "Update PiHarness, or rebuild the plugin against this version.");
        }
    }

    private static List<PluginEntry> LoadAssembly(string path, List<Problem> problems)
    {
        // The host's contracts replace any copy in the plugin's folder. All its other dependencies stay its own.
        var loader = PluginLoader.CreateFromAssemblyFile(Path.GetFullPath(path), [typeof(IPart), typeof(IServiceCollection)]);
        var (assembly, entries) = (loader.LoadDefaultAssembly(), new List<PluginEntry>());

        // The runtime would refuse a reference to a later patch of the contracts, which has the same members.
        AssemblyLoadContext.GetLoadContext(assembly)!.Resolving += (_, wanted) =>
            wanted.Name == Contract.Name ? typeof(IPart).Assembly : null;
        NativeLibraries.Link(assembly);
        foreach (var type in assembly.GetExportedTypes())
        {
            try
            {
                if (type.GetCustomAttribute<PluginAttribute>() is { } facts)
                {
                    entries.Add(PluginEntry.Of(type, facts));
                }
            }
            catch (RefusalException refusal)
            {
                problems.Add(new(new(path), refusal.Message));
            }
        }

        return entries;
    }

    private static IEnumerable<string> Libraries(string folder, int depth) =>
        Directory.EnumerateFiles(folder, "*.dll").Concat(
            from inner in depth == 0 ? [] : Directory.EnumerateDirectories(folder, "*", new EnumerationOptions())
            where !NotSearched.Contains(Path.GetFileName(inner))
            from library in Libraries(inner, depth - 1)
            select library);

    /// <summary>
    /// Read without loading, since an assembly built on a newer contract would load with no types and no error.
    /// </summary>
    private static Version? ContractVersionOf(string path)
    {
        try
        {
            using var image = new PEReader(File.OpenRead(path));
            if (!image.HasMetadata)
            {
                return null;
            }

            var metadata = image.GetMetadataReader();
            return metadata.AssemblyReferences.Select(metadata.GetAssemblyReference)
                .Where(reference => metadata.StringComparer.Equals(reference.Name, Contract.Name!))
                .Select(reference => reference.Version).FirstOrDefault();
        }
        catch (BadImageFormatException)
        {
            return null;
        }
    }
}
