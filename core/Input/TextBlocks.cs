using System.Text;

namespace PiHarness.Input;

/// <summary>Reads a text file of any length in blocks of whole lines, with every line end as \n.</summary>
internal static class TextBlocks
{
    private const int BlockLetters = 1 << 20;

    /// <returns>At least one block.</returns>
    public static IEnumerable<string> Of(string path) =>
        IsLong(path) ? Stream(path) : [TextFile.Read(path, Limits.TableBytes)];

    /// <summary>For text that need not come in lines.</summary>
    public static TextReader Open(string path)
    {
        if (!IsLong(path))
        {
            return new StringReader(TextFile.Read(path, Limits.TableBytes));
        }

        var encoding = EncodingOf(path);
        return new StreamReader(UserFile.Open(path), encoding);
    }

    private static bool IsLong(string path) => File.Exists(path) && new FileInfo(path).Length > BlockLetters;

    private static IEnumerable<string> Stream(string path)
    {
        using var reader = Open(path);
        var letters = new char[BlockLetters];
        var kept = 0;
        for (int filled; (filled = kept + reader.ReadBlock(letters, kept, letters.Length - kept)) > 0;)
        {
            var length = filled < letters.Length ? filled : WholeLines(letters, new(path));
            yield return TextFile.WithUnixLineEnds(new string(letters, 0, length));
            kept = filled - length;
            Array.Copy(letters, length, letters, 0, kept);
        }
    }

    private static int WholeLines(char[] letters, Place place)
    {
        var end = Array.LastIndexOf(letters, '\n') is var feed and >= 0 ? feed : Array.LastIndexOf(letters, '\r');

        // A quoted cell may hold line ends, and stays in one block.
        if (end > 0 && letters.AsSpan(0, end).Count('"') % 2 == 1)
        {
            end = Array.LastIndexOf(letters, '\n', Array.LastIndexOf(letters, '"', end)) is var above and > BlockLetters / 2
                ? above
                : end;
        }

        return end >= 0
            ? end + 1
            : throw place.Error("a line is longer than the limit of 1 MB. Put each record on a line of its own.");
    }

    private static Encoding EncodingOf(string path)
    {
        using var file = UserFile.Open(path);
        var bytes = new byte[BlockLetters];
        file.ReadExactly(bytes);

        // Cut in the middle of a letter, UTF-8 would not look valid.
        var sample = bytes.AsSpan(0, Array.FindLastIndex(bytes, value => value < 0x80) + 1);
        TextDecoder.Decode(sample, new(path));
        return TextDecoder.EncodingOf(sample);
    }
}
