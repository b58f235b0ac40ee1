using System.Reflection;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using PiHarness.Engine.Loop;
using PiHarness.Host.Plugins;

namespace PiHarness.Host.Units;

/// <summary>Hashes of code, each under the name by which messages call it, such as "engine" or "neuron ctrnn".</summary>
internal static class CodeHash
{
    private static readonly ConditionalWeakTable<Assembly, string> Hashes = [];
    private static readonly ConditionalWeakTable<IReadOnlyList<string>, string> HashesOfFiles = [];

    /// <summary>What a search runs on, besides plugins.</summary>
    public static Dictionary<string, string> OfEngine => new()
    {
        ["contracts"] = HashOf(typeof(Lanes).Assembly),
        ["engine"] = HashOf(typeof(PluginException).Assembly),
    };

    /// <summary>What a whole unit runs on, besides plugins.</summary>
    public static Dictionary<string, string> OfTool => new(OfEngine)
    {
        ["host"] = HashOf(typeof(CodeHash).Assembly),
        ["input reader"] = HashOf(typeof(Node).Assembly),
    };

    public static string NameOf(PluginEntry entry) => $"{entry.Kind.Word()} {entry.Name}";

    /// <summary>Of its own file, and of the libraries or Python files that come with it.</summary>
    public static string HashOf(PluginEntry entry) => HashesOfFiles.GetValue(
        entry.CodeFiles, files => files is [var only] ? HashOfFile(only) : Digest.Of(files.Select(HashOfFile))[..16]);

    public static bool IsBuiltIn(PluginEntry entry) =>
        entry.Type.Assembly.GetName().Name!.StartsWith("PiHarness.Plugins.", StringComparison.Ordinal);

    public static SortedDictionary<string, string> Of(Dictionary<string, string> basis, IEnumerable<PluginEntry> plugins)
    {
        var code = new SortedDictionary<string, string>(basis, StringComparer.Ordinal);
        foreach (var entry in plugins)
        {
            code[NameOf(entry)] = HashOf(entry);
        }

        return code;
    }

    /// <summary>The names of those plugins that are gone, or no longer have the given hash.</summary>
    public static IEnumerable<string> Changed(IReadOnlyDictionary<string, string> plugins, PluginCatalog catalog) =>
        from plugin in plugins
        let entry = catalog.Entries.FirstOrDefault(entry => NameOf(entry) == plugin.Key)
        where entry is null || HashOf(entry) != plugin.Value
        select plugin.Key;

    public static string HashOfFile(string path)
    {
        using var file = UserFile.Open(path);
        return Convert.ToHexStringLower(SHA256.HashData(file), 0, 8);
    }

    private static string HashOf(Assembly assembly) => Hashes.GetValue(assembly, _ => HashOfFile(assembly.Location));
}
