using System.Collections.Concurrent;
using System.Security.Cryptography;
using PiHarness.Engine.Loop;

namespace PiHarness.Experiments.Units;

/// <summary>Hashes of what files and folders hold. Where they lie, and when they were written, does not count.</summary>
public static class FileHash
{
    /// <summary>It stands for devices and pipes too, which have no length and must not be opened.</summary>
    public const string Empty = "empty";

    /// <summary>Every unit looks again, so a large file is read once for as long as its length and time stay.</summary>
    private static readonly ConcurrentDictionary<(string Path, long Length, DateTime Written), string> Large = [];

    /// <param name="path">A file, a folder, or neither.</param>
    public static string Of(string path) =>
        Directory.Exists(path) ? Of(path, FilesIn(path))
        : !File.Exists(path) ? Manifest.NotSet
        : Target(path) switch
        {
            { Exists: false } => Manifest.NotSet,
            { Length: 0 } => Empty,
            { Length: > Limits.Megabyte } file =>
                Large.GetOrAdd((file.FullName, file.Length, file.LastWriteTimeUtc), _ => Read(path)),
            _ => Read(path),
        };

    /// <summary>Of some files, each with its path from a folder.</summary>
    public static string Of(string folder, IEnumerable<string> files) => Digest.Of(
        files.Select(file => $"{Path.GetRelativePath(folder, file).Replace('\\', '/')} {Of(file)}")
            .Order(StringComparer.Ordinal));

    /// <summary>At any depth. Hidden ones, such as those of version control and of the cache, are left out.</summary>
    public static IEnumerable<string> FilesIn(string folder) =>
        Directory.EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 8 });

    /// <summary>When a file, or the latest in a folder, was written.</summary>
    public static DateTime Written(string path) => Directory.Exists(path)
        ? FilesIn(path).Select(Written).DefaultIfEmpty().Max()
        : File.Exists(path) ? Target(path).LastWriteTimeUtc : default;

    private static FileInfo Target(string path) => new(File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path);

    private static string Read(string path)
    {
        using var file = UserFile.Open(path);
        return Convert.ToHexStringLower(SHA256.HashData(file), 0, 8);
    }
}
