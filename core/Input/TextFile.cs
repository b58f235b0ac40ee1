namespace PiHarness.Input;

/// <summary>Reads a text file in whichever encoding, and with whichever line ends, it was saved.</summary>
public static class TextFile
{
    /// <returns>The text without its byte order mark, with every line end as \n.</returns>
    public static string Read(string path, long maxBytes) =>
        WithUnixLineEnds(TextDecoder.Decode(ReadBytes(path, maxBytes), new(path)));

    // Python's csv module writes \r\r\n on Windows unless told otherwise.
    internal static string WithUnixLineEnds(string text) => text
        .Replace("\r\r\n", "\n", StringComparison.Ordinal)
        .Replace("\r\n", "\n", StringComparison.Ordinal)
        .Replace('\r', '\n');

    internal static ReadOnlySpan<byte> ReadBytes(string path, long maxBytes)
    {
        var place = new Place(path);
        if (Directory.Exists(path))
        {
            throw place.Error("this is a folder. Name a file in it.");
        }

        try
        {
            using var file = UserFile.Open(path);
            return ReadAtMost(file, maxBytes, place);
        }
        catch (IOException fault) when (fault is FileNotFoundException or DirectoryNotFoundException)
        {
            throw place.Error("there is no such file. Check its name and folder.");
        }
        catch (UnauthorizedAccessException)
        {
            throw place.Error("the file may not be read. Check its permissions.");
        }
        catch (IOException fault)
        {
            throw place.Error($"the file cannot be read. Close any program that holds it, and try again. ({fault.Message})");
        }
        catch (ArgumentException)
        {
            throw place.Error("this is not a file name. Give the path of a file.");
        }
    }

    private static ReadOnlySpan<byte> ReadAtMost(FileStream file, long maxBytes, Place place)
    {
        // A pipe does not know its length, so the bytes are counted as well.
        var length = file.CanSeek ? file.Length : 0;
        using var bytes = new MemoryStream(length > maxBytes ? 0 : (int)length);
        var chunk = new byte[1 << 16];
        while (Math.Max(length, bytes.Length) <= maxBytes && file.Read(chunk) is > 0 and var count)
        {
            bytes.Write(chunk, 0, count);
        }

        var limit = maxBytes % Limits.Megabyte == 0 ? $"{maxBytes / Limits.Megabyte} MB" : $"{maxBytes} bytes";
        return Math.Max(length, bytes.Length) <= maxBytes
            ? bytes.GetBuffer().AsSpan(0, (int)bytes.Length)
            : throw place.Error($"the file is larger than the limit of {limit}. Check that it is the right file, or split it.");
    }
}
