namespace PiHarness.Host.Execution;

/// <summary>
/// A folder of entries, which any number of processes may share. What was used longest ago goes first. Trouble with it never
/// ends a run: the work is then done afresh.
/// </summary>
public sealed class ResultCache(string folder, long maxBytes) : ICache, IDisposable
{
    private const string Ending = ".entry";

    /// <summary>No living process takes this long to write an entry.</summary>
    private static readonly TimeSpan Abandoned = TimeSpan.FromHours(1);

    private readonly Lock _turn = new();
    private long? _bytes;
    private int _damaged;
    private string? _unwritable;

    /// <summary>What the user should know of it so far.</summary>
    public IEnumerable<string> Notes => new[]
    {
        _damaged == 0 ? null : $"The cache in {folder} had {Wording.Count(_damaged, "damaged file")}. That work was done again.",
        _unwritable is null ? null : $"The cache in {folder} cannot be written: {_unwritable} Choose another with --cache.",
    }.OfType<string>();

    public byte[]? Find(string key)
    {
        var (path, content) = (PathOf(key), (byte[]?)null);
        if (File.Exists(path))
        {
            Try(() =>
            {
                content = Envelope.Open(key, File.ReadAllBytes(path));
                Interlocked.Add(ref _damaged, content is null ? 1 : 0);
                File.SetLastWriteTimeUtc(path, DateTime.UtcNow);
            });
        }

        return content;
    }

    public void Keep(string key, byte[] bytes)
    {
        var entry = Envelope.Seal(key, bytes);
        if (entry.Length > maxBytes || _unwritable is not null)
        {
            return;
        }

        var trouble = Try(() =>
        {
            lock (_turn)
            {
                // Making a tenth of room saves looking through the folder for every entry.
                _bytes ??= Prepare();
                _bytes = entry.Length + (_bytes + entry.Length > maxBytes ? Trim(maxBytes / 10 * 9 - entry.Length) : _bytes);
            }

            AtomicFile.Write(PathOf(key), entry);
        });
        _unwritable ??= trouble;
    }

    /// <summary>Other processes may have added to it, or the bound may be lower than last time.</summary>
    public void Dispose() => Try(() => Trim(maxBytes));

    /// <returns>What went wrong, if anything.</returns>
    private static string? Try(Action work)
    {
        try
        {
            work();
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return (error.InnerException ?? error).Message;
        }
    }

    private string PathOf(string key) => Path.Combine(folder, key[..2], key + Ending);

    private long Prepare()
    {
        if (!Directory.Exists(folder))
        {
            AtomicFile.Write(Path.Combine(folder, ".gitignore"), "*\n");
        }

        return Trim(maxBytes);
    }

    /// <returns>The bytes that are left.</returns>
    private long Trim(long bound)
    {
        // The folder may be one that the user keeps other things in.
        var files =
            from shelf in new DirectoryInfo(folder).EnumerateDirectories("??")
            from file in shelf.EnumerateFiles($"{shelf.Name}*{Ending}*")
            where file.Name.Split('.')[0] is { Length: >= 32 } key && key.All(char.IsAsciiHexDigitLower)
            orderby file.LastWriteTimeUtc descending
            select file;
        var (seen, kept) = (0L, 0L);
        foreach (var file in files.ToList())
        {
            var isEntry = file.Extension == Ending;
            seen += isEntry ? file.Length : 0;
            if (isEntry ? seen > bound : DateTime.UtcNow - file.LastWriteTimeUtc > Abandoned)
            {
                file.Delete();
            }
            else
            {
                kept += file.Length;
            }
        }

        return kept;
    }
}
