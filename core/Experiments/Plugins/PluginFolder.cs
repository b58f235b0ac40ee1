using System.Reflection;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins;
using Microsoft.Extensions.DependencyInjection;
using PiHarness.Experiments.Python;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Plugins;

/// <summary>Finds the plugins under a folder. Each assembly is loaded into a context of its own.</summary>
/// <param name="isBuiltIn">Whether it is the tool's own. Python is started only for a folder that the user has named.</param>
internal sealed class PluginFolder(string folder, bool isBuiltIn, string userFolder, LoadingLog log)
{
    private const int Depth = 5;

    private static readonly AssemblyName Contract = typeof(IPart).Assembly.GetName();
    private static readonly string[] Programs = [".dll", ".so", ".dylib"];
    private static readonly string[] NotSearched = ["obj", "ref", "runtimes", "node_modules", "site-packages", "__pycache__"];

    /// <summary>Whatever goes wrong with one file or type is added to the problems, and the rest still load.</summary>
    public List<PluginEntry> Load()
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
            log.Try(library.Path, () => entries.AddRange(LoadAssembly(library)));
        }

        if (!isBuiltIn)
        {
            foreach (var script in files[".py"].Where(PythonScript.DefinesModels))
            {
                log.Try(script, () => entries.AddRange(LoadScript(script, files[".py"])));
            }

            log.Warnings.AddRange(BuildCheck.Warnings(libraries));
            log.StaleBuilds.AddRange(BuildCheck.StaleBuilds(libraries, files[".csproj"]));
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

    private static List<(string, string)> Hashed(IEnumerable<string> files) =>
        [.. files.Select(file => (file, FileHash.Of(file)))];

    /// <summary>All that lies there, since a plugin may load any of it. Among the user's own work, only programs count.</summary>
    private string HashOfBuild(string build)
    {
        var isShared = Paths.IsWithin(Path.Combine(userFolder, "."), build);
        return FileHash.Of(build, FileHash.FilesIn(build).Where(file => !isShared || Programs.Contains(Path.GetExtension(file))));
    }

    /// <param name="neighbours">The Python files that it may import.</param>
    private List<PluginEntry> LoadScript(string path, IEnumerable<string> neighbours)
    {
        var code = Hashed(neighbours.Where(file => Paths.IsWithin(file, Path.GetDirectoryName(path)!)).Prepend(path).Distinct());
        var script = new PythonScript(path);
        log.Scripts.Add(script);
        var models = script.Import();
        if (models.Length == 0)
        {
            log.Warnings.Add(new(new(path), "no class here is a piharness.Model with a name, such as name = \"my-model\"."));
        }

        return
        [
            .. from model in models.Index()
               let type = ModelType.Of(model.Item, model.Index)
               select new PluginEntry(type, new(model.Item.Name, model.Item.Summary), code, folderHash: null)
               {
                   Script = script,
                   Make = () => ((PythonModel)Activator.CreateInstance(type)!).Of(model.Item, script, model.Index),
               },
        ];
    }

    private List<PluginEntry> LoadAssembly(Library library)
    {
        RefuseOtherContract(library.BuiltFor!);
        if (!isBuiltIn)
        {
            BuildCheck.RefuseLeftBehind(library);
        }

        // Hashed as it is loaded, since it may be rebuilt during a long run.
        var (code, build) = (Hashed(library.WithDependencies()), HashOfBuild(library.Folder));

        // The host's contracts replace any copy in the plugin's folder. All its other dependencies stay its own.
        var path = Path.GetFullPath(library.Path);
        var loader = PluginLoader.CreateFromAssemblyFile(path, [typeof(IPart), typeof(IServiceCollection)]);
        var (assembly, entries) = (loader.LoadDefaultAssembly(), new List<PluginEntry>());

        // The runtime would refuse a reference to a later patch of the contracts, which has the same members.
        AssemblyLoadContext.GetLoadContext(assembly)!.Resolving += (_, wanted) =>
            wanted.Name == Contract.Name ? typeof(IPart).Assembly : null;
        NativeLibraries.Link(assembly);
        using var call = PluginCalls.Enter(library.Name);
        foreach (var type in assembly.GetTypes())
        {
            if (type.GetCustomAttribute<PluginAttribute>() is { } facts)
            {
                if (type.IsVisible)
                {
                    log.Try(path, () => entries.Add(new(type, facts, code, build) { IsBuiltIn = isBuiltIn }));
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
