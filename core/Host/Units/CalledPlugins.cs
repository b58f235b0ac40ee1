using System.Collections.Concurrent;
using PiHarness.Host.Plugins;

namespace PiHarness.Host.Units;

/// <summary>
/// Notes the plugins that a unit calls by name as it runs: the rules of single cells and links, drivers and emulators. Another
/// plugin may choose those, so no reading of the scenario can tell them.
/// </summary>
internal static class CalledPlugins
{
    private static readonly AsyncLocal<ConcurrentDictionary<string, string>?> Current = new();

    /// <summary>The hash of each, by its name.</summary>
    public static SortedDictionary<string, string> SoFar => new(Current.Value ?? [], StringComparer.Ordinal);

    /// <summary>Starts an empty list for this thread, and for those that it sets to work.</summary>
    public static void Begin() => Current.Value = new();

    public static PluginEntry Note(PluginEntry entry)
    {
        Current.Value?.TryAdd(CodeHash.NameOf(entry), CodeHash.HashOf(entry));
        return entry;
    }

    /// <summary>Takes over what was called before a checkpoint.</summary>
    public static void Inherit(IEnumerable<string> names, PluginCatalog catalog) =>
        catalog.Entries.Where(entry => names.Contains(CodeHash.NameOf(entry))).ToList().ForEach(entry => Note(entry));
}
