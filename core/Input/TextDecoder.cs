using System.Text;
using System.Text.Unicode;

namespace PiHarness.Input;

/// <summary>Tells a file's encoding from its bytes.</summary>
internal static class TextDecoder
{
    private const int SampleBytes = 4096;
    private const char ByteOrderMark = '\uFEFF';
    private const char DosEndOfFile = '\u001A';

    public static string Decode(ReadOnlySpan<byte> bytes, Place place)
    {
        if (BinaryFormat(bytes) is { } advice)
        {
            throw place.Error($"this is not a text file, but {advice}");
        }

        // A file with a byte order mark can still have been appended to in another encoding.
        if (bytes.StartsWith(Encoding.UTF8.Preamble))
        {
            bytes = bytes[Encoding.UTF8.Preamble.Length..];
        }

        var text = EncodingOf(bytes).GetString(bytes).TrimStart(ByteOrderMark).TrimEnd(DosEndOfFile);
        var binary = text.AsSpan().IndexOfAnyInRange('\0', '\b');
        if (binary >= 0)
        {
            var line = text.AsSpan(0, binary).Count('\n') + 1;
            throw (place with { Line = line }).Error("this is binary data, not text. Save the file as plain text, in UTF-8.");
        }

        return text;
    }

    private static string? BinaryFormat(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0x50, 0x4B, 0x03, 0x04, ..] => "a workbook or a zip archive. Save the sheet as CSV, or unpack the archive.",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Excel or Word document. Save it as CSV or plain text.",
        [0x1F, 0x8B, ..] => "a gzip archive. Unpack it first.",
        _ => null,
    };

    public static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when IsMostlyZeroInPairs(bytes, position: 1) => Encoding.Unicode,
        _ when IsMostlyZeroInPairs(bytes, position: 0) => Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };

    /// <summary>Digits and Latin letters in UTF-16 have one zero byte each, always on the same side.</summary>
    private static bool IsMostlyZeroInPairs(ReadOnlySpan<byte> bytes, int position)
    {
        var pairs = Math.Min(bytes.Length, SampleBytes) / 2;
        var zeros = 0;
        for (var pair = 0; pair < pairs; pair++)
        {
            zeros += bytes[(2 * pair) + position] == 0 ? 1 : 0;
        }

        return zeros > pairs / 2;
    }
}
