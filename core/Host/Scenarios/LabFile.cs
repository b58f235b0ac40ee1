namespace PiHarness.Host.Scenarios;

/// <summary><c>piharness.yaml</c>: what a lab says once, in place of an option on every command.</summary>
public sealed class LabFile : Section
{
    public const string Name = "piharness.yaml";

    [Parameter("The version of this format", Min = 1, Max = 1)]
    public int FormatVersion { get; init; } = 1;

    [Parameter("Folders of plugins, from this file")]
    public IReadOnlyList<Scalar> Plugins { get; init; } = [];

    /// <summary>
    /// The file counts only in the folder where the command is typed. It loads code, so none is looked for in the folders above.
    /// </summary>
    internal static List<string> PluginFoldersIn(string folder)
    {
        var path = Path.Combine(folder, Name);
        var named = File.Exists(path)
            ? Binder.Plain.Read<LabFile>(Yaml.Parse(TextFile.Read(path, Limits.YamlBytes), path), Name).Plugins
            : [];
        return [.. named.Where(each => HoldsAnything(each, folder)).Select(each => each.Text)];
    }

    /// <summary>A new lab has no plugins yet, and only a hidden file keeps their folder in git.</summary>
    private static bool HoldsAnything(Scalar name, string folder) =>
        Path.Combine(folder, name.Text) is var path && Directory.Exists(path)
        ? Directory.EnumerateFileSystemEntries(path).Any(entry => !Path.GetFileName(entry).StartsWith('.'))
        : throw name.Place.Error($"there is no folder '{name.Text}'. Make it, or take it from the list.");
}
