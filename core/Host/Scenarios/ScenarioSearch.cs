namespace PiHarness.Host.Scenarios;

/// <summary>Finds the files under a folder that are scenarios, or were meant to be.</summary>
internal static class ScenarioSearch
{
    public static readonly string[] Endings = [".yaml", ".yml"];

    /// <summary>What editors and slips of the finger make of those.</summary>
    private static readonly string[] NearEndings = [".yaml.txt", ".yml.txt", ".yam", ".ymal", ".yalm", ".yamll"];

    public static bool HasEnding(string path) => Endings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    public static bool IsMisnamed(string path) =>
        Array.Exists(NearEndings, ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// Each file once, however many links lead to it, and by its own name if it has one here. A file or folder whose name starts
    /// with an underscore only holds parts to extend, and a run's folder holds results.
    /// </summary>
    public static List<string> Under(string root)
    {
        var (files, seen) = (new List<string>(), new HashSet<string>());
        var waiting = new PriorityQueue<(FileSystemInfo Entry, string Real), (int Links, string Path)>(
            Comparer<(int Links, string Path)>.Create(
                (a, b) => a.Links != b.Links ? a.Links - b.Links : string.CompareOrdinal(a.Path, b.Path)));
        waiting.Enqueue((new DirectoryInfo(root), Real(root)), (0, root));
        while (waiting.TryDequeue(out var next, out var rank))
        {
            if (!seen.Add(next.Real))
            {
                continue;
            }

            if (next.Entry is not DirectoryInfo folder)
            {
                files.Add(next.Entry.FullName);
            }
            else if (folder.Exists && (folder.FullName == root || !File.Exists(Path.Combine(folder.FullName, ".lock"))))
            {
                foreach (var entry in folder.EnumerateFileSystemInfos("*", new EnumerationOptions())
                    .Where(entry => !entry.Name.StartsWith('_')))
                {
                    var (isLink, path) = (entry.LinkTarget is not null, Path.Combine(next.Real, entry.Name));
                    waiting.Enqueue((entry, isLink ? Real(path) : path), (rank.Links + (isLink ? 1 : 0), entry.FullName));
                }
            }
        }

        return [.. files.Order(StringComparer.Ordinal)];
    }

    /// <summary>With every link on the way followed.</summary>
    private static string Real(string path, int hops = 0)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var folder = Real(parent, hops);
        path = Path.Combine(folder, Path.GetFileName(path));
        return hops < 40 && new FileInfo(path).LinkTarget is { } target
            ? Real(Path.TrimEndingDirectorySeparator(Path.GetFullPath(target, folder)), hops + 1)
            : path;
    }
}
