using System.Text;

namespace PiHarness.Results;

/// <summary>Writes a file whole or not at all: a reader, a crash or a full disk never meets half of it.</summary>
public static class AtomicFile
{
    public const string TemporaryEnding = ".partial";

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <param name="durable">Waits until the bytes are on the disk, so that they outlast a power cut.</param>
    public static void Write(string path, byte[] bytes, bool durable = false)
    {
        path = Path.GetFullPath(path);
        var temporary = $"{path}.{Path.GetRandomFileName()}{TemporaryEnding}";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                stream.Write(bytes);
                stream.Flush(durable);
            }

            Replace(temporary, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }

            // The last is how .NET reports a limit on the size of files.
            var cause = error is ArgumentOutOfRangeException
                ? "the file is larger than the system allows."
                : error.Message.Replace(temporary, path, StringComparison.Ordinal);
            throw new IOException(
                $"cannot write {path}: {cause} Any earlier version of the file is untouched.", new IOException(cause, error));
        }
    }

    /// <summary>On Windows a virus scanner or an indexer may hold either file for a moment.</summary>
    public static void Replace(string source, string target)
    {
        for (var wait = 10; ; wait *= 2)
        {
            try
            {
                File.Move(source, target, overwrite: true);
                return;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException && OperatingSystem.IsWindows()
                && wait < 2000)
            {
                Thread.Sleep(wait);
            }
        }
    }
}
