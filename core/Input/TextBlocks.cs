using System.Text;

namespace PiHarness.Input;

/// <summary>Reads a text file of any length in blocks of whole lines, with every line end as \n.</summary>
internal static class TextBlocks
{
    private const int BlockLetters = 1 << 20;

    /// <summary>
    /// The collector frees strings of this size at once. Larger ones pile up, to several times the memory in use.
    /// </summary>
    private const int SmallBlockLetters = 30_000;

    /// <param name="areSmall">Whether the blocks after the first are to be.</param>
    /// <returns>At least one block.</returns>
    public static IEnumerable<string> Of(string path, bool areSmall = false) =>
        IsLong(path) ? Stream(path, areSmall ? SmallBlockLetters : BlockLetters) : [TextFile.Read(path, Limits.TableBytes)];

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

    public static bool IsLong(string path) => File.Exists(path) && new FileInfo(path).Length > BlockLetters;

    private static IEnumerable<string> Stream(string path, int laterLetters)
    {
        using var reader = Open(path);
        var letters = new char[BlockLetters];
        var (kept, wanted) = (0, BlockLetters);
        for (int filled; (filled = kept + reader.ReadBlock(letters, kept, wanted - kept)) > 0;)
        {
            var length = filled < wanted ? filled : WholeLines(letters.AsSpan(0, filled));
            if (length > 0)
            {
                yield return TextFile.WithUnixLineEnds(new string(letters, 0, length));
            }
            else if (filled == BlockLetters)
            {
                throw new Place(path).Error("a line is longer than the limit of 1 MB. Put each record on a line of its own.");
            }

            kept = filled - length;
            wanted = Math.Min(BlockLetters, kept + laterLetters);
            Array.Copy(letters, length, letters, 0, kept);
        }
    }

    /// <returns>0 if no line ends here. A \r at the very end may be half of a line end.</returns>
    private static int WholeLines(ReadOnlySpan<char> letters)
    {
        var end = letters.LastIndexOf('\n') is var feed and >= 0 ? feed : letters.TrimEnd('\r').LastIndexOf('\r');

        // A quoted cell may hold line ends, and stays in one block.
        var lines = letters[..(end + 1)];
        var closed = lines.Count('"') % 2 == 1 ? lines[..lines.LastIndexOf('"')].LastIndexOf('\n') + 1 : 0;
        return closed > lines.Length / 2 ? closed : lines.Length;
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
