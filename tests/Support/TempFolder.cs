using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;

namespace PiHarness.Tests.Support;

[SuppressMessage("Performance", "CA1852", Justification = "UserFolder derives from it, in the projects that have one.")]
internal class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("piharness test é ").FullName;

    public string this[string name] => Path.GetFullPath(Path.Combine(Root, name));

    /// <summary>Everything under a folder, by its path from there, with a hash of its bytes.</summary>
    public static SortedDictionary<string, string> Contents(string folder) => new(
        Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).ToDictionary(
            path => Path.GetRelativePath(folder, path).Replace('\\', '/'),
            path => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)))),
        StringComparer.Ordinal);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public string Read(string name) => File.ReadAllText(this[name]);

    public void Edit(string name, Func<string, string> change) => Write(name, change(Read(name)));

    /// <summary>Fails unless the file holds what is to be replaced.</summary>
    public void Edit(string name, string before, string after)
    {
        Assert.Contains(before, Read(name));
        Edit(name, text => text.Replace(before, after, StringComparison.Ordinal));
    }

    public string[] FilesIn(string folder) =>
        [.. Directory.GetFiles(this[folder]).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
