using System.Globalization;
using CsCheck;

namespace PiHarness.Input.Tests;

/// <summary>Whatever a file holds, reading it gives a sound result or an input error that names the file.</summary>
public sealed class FuzzTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Scrambled_yaml_is_read_or_refused()
    {
        var texts = Scramble(
            "a", "b: ", "1", ": ", ":", "\n", "\n", "\n  ", " ", "\t", "- ", "? ", "[", "]", "{", "}", ",", "&x ", "*x",
            "<<: ", "!", "!!", "'", "\"", "\\", "\\U", "\\x", "FFFFFFFF", "|", ">", "#", "%", "%YAML ", "%TAG ",
            "---", "...", "~", "\u0085", "\u2028", "🐜", "\0");

        ReadOrRefused(texts, 5000, "a.yaml", text => Assert.Equal("a.yaml", Yaml.Parse(text, "a.yaml").Place.File));
    }

    [Fact]
    public void Scrambled_numbers_are_read_or_refused()
    {
        var texts = Scramble("0", "1", "99999999999", ".", ",", "e", "-", "+", "_", "inf", "nan", " ", "\n");
        var place = new Place("a.yaml", 1);

        ReadOrRefused(texts, 1000, place.File, text => Assert.False(double.IsNaN(Numbers.Real(new(place, text)))));
        ReadOrRefused(texts, 1000, place.File, text =>
            Assert.Equal(Numbers.Real(new(place, text)), Numbers.Whole(new(place, text))));
    }

    [Fact]
    public void Scrambled_routes_are_read_or_refused()
    {
        var headers = Pick("", "x,y\n", "x;y;t\n", "route\tx_cm\ty\n", "x y\n", "route,t,x,y\n");
        var rows = Scramble(
            "1", "0", "234", "1,2\n", "1;2;3\n", "a,1,2,3\n", "b,2,3,4\n",
            ",", ";", "\t", " ", "\n", "\"", ".", "e", "-", "#", "x", "m", "sep=");

        ReadOrRefused(Gen.Select(headers, rows, string.Concat), 1200, folder["a.csv"], text =>
            Assert.All(RouteFile.Read(folder.Write("a.csv", text)), route =>
            {
                Assert.NotEmpty(route.X);
                Assert.All(route.X.Concat(route.Y), value => Assert.True(double.IsFinite(value)));
                Assert.Equal(route.T?.Order(), route.T);
            }));
    }

    [Fact]
    public void Random_bytes_are_read_or_refused()
    {
        var files = Gen.OneOf(Gen.Byte, Pick<byte>(0, 0xFE, 0xFF, 13)).Array[0, 12].Select(Convert.ToHexString);

        ReadOrRefused(files, 300, folder["a"], hex =>
        {
            File.WriteAllBytes(folder["a"], Convert.FromHexString(hex));
            Assert.DoesNotContain('\r', TextFile.Read(folder["a"], 100));
        });
    }

    [Theory]
    [InlineData("en-US", ",")]
    [InlineData("de-DE", ";")]
    [InlineData("sv-SE", ";")]
    public void Any_double_survives_a_table_saved_in_any_culture(string culture, string separator)
    {
        var x = new WantedColumn("x", Quantity.Length);
        var random = new PCG(stream: 1, seed: 1);
        var values = Gen.Double.Where(double.IsFinite).Array[500].Generate(random, null, out _);
        var rows = values.Select(value => value.ToString(new CultureInfo(culture)) + separator + "note");

        Assert.Equal(values, SavedTable.Parse(string.Join('\n', rows.Prepend($"x{separator}note")), "a.csv", x).Numbers(x));
    }

    private static Gen<T> Pick<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static Gen<string> Scramble(params string[] pieces) => Pick(pieces).Array[0, 14].Select(string.Concat);

    // Sample's seed fixes only its first case, so the cases are drawn from one generator here.
    private static void ReadOrRefused(Gen<string> texts, int cases, string file, Action<string> read)
    {
        var random = new PCG(stream: 1, seed: 1);
        var accepted = 0;
        for (var i = 0; i < cases; i++)
        {
            var text = texts.Generate(random, null, out _);
            var fault = Record.Exception(() => read(text));
            accepted += fault is null ? 1 : 0;
            if (fault is not null && (fault as InputException)?.Problems[0].Place.File != file)
            {
                Assert.Fail($"{System.Text.Json.JsonSerializer.Serialize(text)} gave {fault}");
            }
        }

        Assert.InRange(accepted, 1, cases - 1);
    }
}
