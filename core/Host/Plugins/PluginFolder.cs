using System.Reflection;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins;
using Microsoft.Extensions.DependencyInjection;
using PiHarness.Host.Python;

namespace PiHarness.Host.Plugins;

/// <summary>Finds the plugins under a folder. Each assembly is loaded into a context of its own.</summary>
internal static class PluginFolder
{
    private const int Depth = 5;

    private static readonly AssemblyName Contract = typeof(IPart).Assembly.GetName();
    private static readonly string[] NotSearched = ["obj", "ref", "runtimes", "node_modules", "site-packages", "__pycache__"];

    /// <summary>Whatever goes wrong with one file or type is added to the problems, and the rest still load.</summary>
    /// <param name="isUsers">Whether the user has named the folder. Python is started for no other.</param>
    public static List<PluginEntry> Load(string folder, bool isUsers, LoadingLog log)
    {
        if (!Directory.Exists(folder))
        {
            throw new Place(folder).Error(File.Exists(folder)
                ? "this is a file. Give the folder that holds it."
                : "there is no such folder. Give the folder of a plugin's project, or of its build.");
        }

        var files = Files(folder, Depth).Order(StringComparer.Ordinal).ToLookup(Path.GetExtension);
        var libraries = Library.Newest(files[".dll"]);
        var (entries, known) = (new List<PluginEntry>(), log.Problems.Count);
        foreach (var library in libraries.Where(library => library.MarksPlugins))
        {
            log.Try(library.Path, () => entries.AddRange(LoadAssembly(library, log)));
        }

        if (isUsers)
        {
            foreach (var script in files[".py"].Where(PythonScript.DefinesModels))
            {
                log.Try(script, () => entries.AddRange(PythonScript.Load(script, files[".py"], log)));
            }

            log.Warnings.AddRange(BuildCheck.Warnings(libraries, files[".csproj"]));
        }

        if (entries.Count == 0 && log.Problems.Count == known)
        {
            log.Problems.Add(new(new(folder), libraries.Find(library => library.BuiltFor is not null) is { } empty
                ? $"{Path.GetFileName(empty.Path)} holds no plugins. A plugin is a public type marked [Plugin(name, summary)]."
                : $"no assembly here references {Contract.Name}, and no Python file defines a piharness.Model. "
                    + "Build the plugin first, with 'dotnet build'."));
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

    private static List<PluginEntry> LoadAssembly(Library library, LoadingLog log)
    {
        RefuseOtherContract(library.BuiltFor!);

        // The host's contracts replace any copy in the plugin's folder. All its other dependencies stay its own.
        var path = Path.GetFullPath(library.Path);
        var loader = PluginLoader.CreateFromAssemblyFile(path, [typeof(IPart), typeof(IServiceCollection)]);
        var (assembly, entries) = (loader.LoadDefaultAssembly(), new List<PluginEntry>());

        // The runtime would refuse a reference to a later patch of the contracts, which has the same members.
        AssemblyLoadContext.GetLoadContext(assembly)!.Resolving += (_, wanted) =>
            wanted.Name == Contract.Name ? typeof(IPart).Assembly : null;
        NativeLibraries.Link(assembly);
        var code = library.WithDependencies();
        foreach (var type in assembly.GetTypes())
        {
            if (type.GetCustomAttribute<PluginAttribute>() is { } facts)
            {
                if (type.IsVisible)
                {
                    log.Try(path, () => entries.Add(PluginEntry.Of(type, facts) with { CodeFiles = code }));
                }
                else
                {
                    log.Warnings.Add(new(new(path), $"'{facts.Name}' is not loaded, since {type.Name} is not public."));
                }
            }
        }

        return entries;
    }

    private static IEnumerable<string> Files(string folder, int depth) =>
        Directory.EnumerateFiles(folder).Where(file => Path.GetExtension(file) is ".dll" or ".py" or ".csproj").Concat(
            from inner in depth == 0 ? [] : Directory.EnumerateDirectories(folder, "*", new EnumerationOptions())
            where !NotSearched.Contains(Path.GetFileName(inner)) && !IsPythonEnvironment(inner)
            from file in Files(inner, depth - 1)
            select file);

    private static bool IsPythonEnvironment(string folder) =>
        File.Exists(Path.Combine(folder, "pyvenv.cfg")) || Directory.Exists(Path.Combine(folder, "conda-meta"));
}
