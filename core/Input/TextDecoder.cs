using System.Text;
using System.Text.Unicode;

namespace PiHarness.Input;

/// <summary>Turns a file's bytes into text, and refuses those that are none.</summary>
internal static class TextDecoder
{
    private const char ByteOrderMark = '\uFEFF';
    private const char DosEndOfFile = '\u001A';

    public static string Decode(ReadOnlySpan<byte> bytes, Place place)
    {
        // Without its mark, a file that was saved again in Windows-1252 is not taken for UTF-8.
        bytes = bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes;
        var text = EncodingOf(bytes).GetString(bytes).TrimStart(ByteOrderMark).TrimEnd(DosEndOfFile);
        var binary = text.AsSpan().IndexOfAnyInRange('\0', '\b');
        return binary < 0 ? text
            : BinaryFormat(bytes) is { } advice ? throw place.Error($"this is not a text file, but {advice}")
            : throw (place with { Line = text.AsSpan(0, binary).Count('\n') + 1 })
                .Error("this is binary data, not text. Save the file as plain text, in UTF-8.");
    }

    /// <summary>What the byte order mark says. Without one, statistical detectors misread the µ of a short table.</summary>
    public static Encoding EncodingOf(ReadOnlySpan<byte> bytes)
    {
        var unmarked = bytes is [_, 0, ..] ? Encoding.Unicode
            : bytes is [0, ..] ? Encoding.BigEndianUnicode
            : Utf8.IsValid(bytes) ? Encoding.UTF8
            : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        using var start = new StreamReader(new MemoryStream([.. bytes[..Math.Min(bytes.Length, 4)]]), unmarked);
        start.Peek();
        return start.CurrentEncoding;
    }

    private static string? BinaryFormat(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0x50, 0x4B, 0x03, 0x04, ..] => "a workbook or a zip archive. Save the sheet as CSV, or unpack the archive.",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an Excel or Word document. Save it as CSV or plain text.",
        [0x89, 0x48, 0x44, 0x46, ..] => "an HDF5 file. Export it as CSV, as DeepLabCut and SLEAP can.",
        [0x1F, 0x8B, ..] => "a gzip archive. Unpack it first.",
        _ => null,
    };
}
