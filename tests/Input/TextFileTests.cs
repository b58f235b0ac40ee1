using System.Text;

namespace PiHarness.Input.Tests;

public sealed class TextFileTests : IDisposable
{
    private const string Text = "name: café – 5 €\nangle: 30°\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16LE", false)]
    [InlineData("utf-16LE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Every_encoding_gives_the_same_text(string name, bool withMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

        Assert.Equal(Text, Read([.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Text)]));
    }

    [Theory]
    [InlineData("x (µm),y (µm)\n1,2\n")]
    [InlineData("turn (°)\n90\n")]
    public void A_short_file_in_windows_1252_keeps_its_units(string text)
    {
        Assert.Equal(text, Read(Encoding.Latin1.GetBytes(text)));
        Assert.Equal(text, Read([.. Encoding.UTF8.Preamble, .. Encoding.Latin1.GetBytes(text)]));
    }

    [Fact]
    public void Every_line_end_becomes_a_line_feed() => Assert.Equal("a\nb\nc\nd\n\ne", Read([.. "a\r\nb\rc\r\r\nd\r\re"u8]));

    [Fact]
    public void A_missing_file_is_named()
    {
        var problem = Refusal.Says(0, "no such file", () => TextFile.Read(folder["absent/a.csv"], 100));

        Assert.Equal(folder["absent/a.csv"], problem.Place.File);
    }

    [Fact]
    public void A_folder_is_refused() => Refusal.Says(0, "a folder", () => TextFile.Read(folder.Root, 100));

    [Fact]
    public void An_empty_path_is_refused() => Refusal.Says(0, "not a file name", () => TextFile.Read("", 100));

    [Fact]
    public void A_file_that_another_program_locks_is_refused()
    {
        using var holder = File.Open(folder.Write("a", "text"), FileMode.Open, FileAccess.ReadWrite, FileShare.None);

        Refusal.Says(0, "cannot be read", () => TextFile.Read(folder["a"], 100));
    }

    [Fact]
    public void A_file_may_reach_the_limit_but_not_pass_it()
    {
        var path = folder.Write("a", "12345");

        Assert.Equal("12345", TextFile.Read(path, 5));
        Refusal.Says(0, "limit of 4 bytes", () => TextFile.Read(path, 4));
    }

    [Fact]
    public void Binary_data_is_refused() => Refusal.Says(2, "binary", () => Read([.. "some text\nand"u8, 0, 1, 2]));

    [Fact]
    public void A_workbook_is_recognised() => Refusal.Says(0, "Save the sheet as CSV", () => Read([.. "PK"u8, 3, 4, 20, 0]));

    private string Read(byte[] bytes)
    {
        File.WriteAllBytes(folder["file"], bytes);
        return TextFile.Read(folder["file"], 1000);
    }
}
