namespace PiHarness.Input;

/// <summary>Compares full paths.</summary>
public static class Paths
{
    public static bool IsWithin(string path, string folder) =>
        path.StartsWith(Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    /// <summary>A folder and all above it, the nearest first.</summary>
    public static IEnumerable<string> Upwards(string? folder) =>
        folder is null ? [] : Upwards(Path.GetDirectoryName(Path.GetFullPath(folder))).Prepend(Path.GetFullPath(folder));

    /// <summary>A path as short as it would be typed in the given folder.</summary>
    public static string Shorten(string path, string folder) =>
        IsWithin(path, folder) ? Path.GetRelativePath(folder, path) : path;

    /// <summary>Where a path starts from: beside the file that names it, or where the command was typed.</summary>
    public static string FolderOf(Place written, string userFolder) =>
        written.Line == 0 ? userFolder : Path.GetDirectoryName(Path.Combine(userFolder, written.File))!;
}
