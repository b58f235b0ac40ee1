using System.Text;

namespace PiHarness.Input;

/// <summary>Reads a text file of any length in blocks of whole lines, with every line end as \n.</summary>
internal static class TextBlocks
{
    private const int BlockLetters = 1 << 20;

    /// <returns>At least one block.</returns>
    public static IEnumerable<string> Of(string path) =>
        File.Exists(path) && new FileInfo(path).Length > BlockLetters ? Stream(path) : [TextFile.Read(path, Limits.TableBytes)];

    private static IEnumerable<string> Stream(string path)
    {
        using var file = UserFile.Open(path);
        using var reader = new StreamReader(file, EncodingOf(file, new(path)));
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
        return end >= 0
            ? end + 1
            : throw place.Error("a line is longer than the limit of 1 MB. Put each record on a line of its own.");
    }

    private static Encoding EncodingOf(FileStream file, Place place)
    {
        var bytes = new byte[BlockLetters];
        file.ReadExactly(bytes);
        file.Position = 0;

        // Cut in the middle of a letter, UTF-8 would not look valid.
        var sample = bytes.AsSpan(0, Array.FindLastIndex(bytes, value => value < 0x80) + 1);
        TextDecoder.Decode(sample, place);
        return TextDecoder.EncodingOf(sample);
    }
}
