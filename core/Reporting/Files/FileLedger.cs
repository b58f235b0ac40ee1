using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace PiHarness.Reporting.Files;

/// <summary>
/// The list in an output folder of what was written there: for each file the command, a hash and the name. Whoever has it open
/// has the folder to itself.
/// </summary>
internal sealed class FileLedger : IDisposable
{
    public const string Name = ".piharness-files";

    private static readonly (string File, string Text)[] Marks =
        [("report.html", "default-src 'none'; img-src data:; style-src"), ("results.json", "  \"requireGolden\": ")];

    private readonly FileStream _file;
    private readonly List<(string Command, string Hash, string Name)> _lines = [];

    public FileLedger(string folder)
    {
        _file = Open(Path.Combine(Directory.CreateDirectory(folder).FullName, Name));
        using var reader = new StreamReader(_file, leaveOpen: true);
        while (reader.ReadLine() is { } line)
        {
            // A name that leads out of the folder is none that was written here.
            if (line.Split('\t') is [var command, var hash, var name] && !Path.IsPathRooted(name)
                && !name.Split('/', '\\').Contains(".."))
            {
                _lines.Add((command, hash, name));
            }
        }

        // A folder of 0.2.0, or one that was copied without its hidden files, is known by its report or its results.
        var ours = Marks.Select(mark => (Path: Path.Combine(folder, mark.File), mark.Text))
            .Where(mark => _lines.Count == 0 && File.Exists(mark.Path))
            .Where(mark => File.ReadLines(mark.Path).Take(8).Any(line => line.Contains(mark.Text, StringComparison.Ordinal)))
            .ToList();
        if (ours.Count > 0)
        {
            Add(
                "",
                ours.Max(mark => File.GetLastWriteTimeUtc(mark.Path)).AddSeconds(2).Ticks.ToString(CultureInfo.InvariantCulture),
                "");
        }
    }

    /// <summary>Files that are no newer than this were written before there was a list.</summary>
    private DateTime? UnlistedUntil =>
        long.TryParse(_lines.Find(line => line.Name == "").Hash, out var ticks) ? new(ticks, DateTimeKind.Utc) : null;

    public static string HashOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 8);

    public IEnumerable<string> NamesOf(string command) =>
        _lines.Where(line => line.Command == command).Select(line => line.Name).Distinct();

    /// <summary>The command that wrote a file as it now is. Empty if that is not known, and null if none did.</summary>
    public string? WriterOf(string name, string path)
    {
        var (hash, lines) = (HashOf(File.ReadAllBytes(path)), _lines.FindAll(line => line.Name == name));
        return lines.Count == 0 && File.GetLastWriteTimeUtc(path) <= UnlistedUntil
            ? ""
            : lines.FindLast(line => line.Hash == hash).Command;
    }

    /// <summary>Comes before the file is written, so that a kill in between leaves nothing that looks like the user's.</summary>
    public void Add(string command, string hash, string name)
    {
        _lines.Add((command, hash, name));
        _file.Write(Encoding.UTF8.GetBytes($"{command}\t{hash}\t{name}\n"));
        _file.Flush();
    }

    /// <summary>Keeps of a command's lines only the latest of the given names.</summary>
    public void Keep(string command, IReadOnlySet<string> names)
    {
        var kept = Enumerable.Reverse(_lines).Where(line => line.Command != command || names.Contains(line.Name))
            .DistinctBy(line => line.Name).OrderBy(line => line.Name, StringComparer.Ordinal).ToList();
        _lines.Clear();
        _file.SetLength(0);
        kept.ForEach(line => Add(line.Command, line.Hash, line.Name));
    }

    public void Dispose() => _file.Dispose();

    private static FileStream Open(string path)
    {
        for (var tries = 0; ; tries++)
        {
            try
            {
                return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
            }
            catch (IOException error) when (error.HResult is 11 or 35 or unchecked((int)0x80070020) && tries < 1200)
            {
                // Another process is writing here: EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.
                Thread.Sleep(100);
            }
        }
    }
}
