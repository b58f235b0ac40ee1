using System.Globalization;

namespace PiHarness.Plugins.Hardware.Koala;

/// <summary>A request or a reply is one line: a letter, and whole numbers, each after a comma.</summary>
internal static class KoalaText
{
    /// <summary>Well above the longest line of the protocol.</summary>
    public const int LongestLine = 200;

    /// <returns>Null if what follows the letter is anything but such numbers.</returns>
    public static int[]? Numbers(ReadOnlySpan<byte> line)
    {
        if (line.Length > 1 && line[1] != ',')
        {
            return null;
        }

        var numbers = new int[line.Count((byte)',')];
        var rest = line[1..];
        for (var index = 0; index < numbers.Length; index++)
        {
            var length = rest[1..].IndexOf((byte)',') is >= 0 and var comma ? comma : rest.Length - 1;
            var digits = rest.Slice(1, length);

            // The parser would pass over zero bytes at the end, which are what a broken line gives.
            if (digits.Contains((byte)0)
                || !int.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out numbers[index]))
            {
                return null;
            }

            rest = rest[(1 + length)..];
        }

        return numbers;
    }
}
