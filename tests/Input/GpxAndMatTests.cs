using System.IO.Compression;
using System.Text;

namespace PiHarness.Input.Tests;

public sealed class GpxAndMatTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_gpx_track_is_in_metres_and_seconds_also_across_the_date_line()
    {
        var route = Gpx("""
            <gpx><trk><name>fox</name><trkseg>
            <trkpt lat="60" lon="179.999"><time>2020-01-01T00:00:00Z</time></trkpt>
            <trkpt lat="60.001" lon="-179.999"><time>2020-01-01T01:00:30+01:00</time></trkpt>
            </trkseg></trk></gpx>
            """).Routes.Single();

        Assert.Equal(
            ("fox", 111.195, 111.195, 30), (route.Name, Math.Round(route.X[1], 3), Math.Round(route.Y[1], 3), route.T![1]));
    }

    [Theory]
    [InlineData("<!DOCTYPE gpx [<!ENTITY a 'b'>]><gpx/>", 0, "DOCTYPE")]
    [InlineData("<kml/>", 1, "no GPX file")]
    [InlineData("<gpx>\n<trk><trkseg>", 2, "not well-formed")]
    [InlineData("<gpx><trk><trkseg>\n<trkpt lat='45,2' lon='1'/></trkseg></trk></gpx>", 2, "'45,2'")]
    [InlineData("<gpx><wpt lat='1' lon='1'/></gpx>", 0, "no points")]
    public void Bad_gpx_is_named(string text, int line, string words) => Refusal.Says(line, words, () => Gpx(text));

    [Fact]
    public void A_mat_file_may_hold_vectors_packed_or_not()
    {
        var route = Mat([.. Variable("x", 1, 2, [1, 2]), .. Packed(Variable("y", 2, 1, [3, 4])), .. Variable("t", 1, 2, [0, 5])]);

        Assert.Equivalent(new Route("1", [1, 2], [3, 4], [0, 5]), route.Routes.Single(), strict: true);
    }

    [Fact]
    public void A_matrix_may_lie_on_its_side() =>
        Assert.Equal([2, 4, 6, 8], Mat(Variable("a", 2, 4, [1, 2, 3, 4, 5, 6, 7, 8])).Routes.Single().Y);

    [Fact]
    public void A_variable_that_would_unpack_past_the_limit_is_refused() =>
        Refusal.Says(0, "limit of 256 MB", () => Mat(Packed([.. BitConverter.GetBytes(14), .. BitConverter.GetBytes(1 << 30)])));

    [Fact]
    public void A_mat_file_that_is_cut_anywhere_is_refused()
    {
        var whole = Variable("a", 2, 2, [1, 2, 3, 4]);

        Assert.All(Enumerable.Range(1, whole.Length - 1), length => Refusal.Says(0, "cut short", () => Mat(whole[..length])));
    }

    [Fact]
    public void No_damaged_byte_gives_more_than_a_refusal()
    {
        var whole = Variable("a", 2, 2, [1, 2, 3, 4]);

        Assert.All(Enumerable.Range(0, whole.Length), at =>
            Assert.True(Record.Exception(() => Mat([.. whole[..at], 0xFF, .. whole[(at + 1)..]])) is null or InputException));
    }

    private static byte[] Element(int type, byte[] content) =>
    [
        .. BitConverter.GetBytes(type), .. BitConverter.GetBytes(content.Length), .. content,
        .. new byte[type == 15 ? 0 : -content.Length & 7],
    ];

    /// <summary>Of the class double, stored as bytes, as MATLAB stores small whole numbers.</summary>
    private static byte[] Variable(string name, int rows, int columns, byte[] values) => Element(14,
    [
        .. Element(6, [6, 0, 0, 0, 0, 0, 0, 0]),
        .. Element(5, [.. BitConverter.GetBytes(rows), .. BitConverter.GetBytes(columns)]),
        .. Element(1, Encoding.ASCII.GetBytes(name)), .. Element(2, values),
    ]);

    private static byte[] Packed(byte[] element)
    {
        using var packed = new MemoryStream();
        using (var stream = new ZLibStream(packed, CompressionMode.Compress))
        {
            stream.Write(element);
        }

        return Element(15, packed.ToArray());
    }

    private RouteFile Gpx(string text) => RouteFile.Open(folder.Write("a.gpx", text), new());

    private RouteFile Mat(byte[] elements)
    {
        File.WriteAllBytes(folder["a.mat"], [.. new byte[124], .. "\0\u0001IM"u8, .. elements]);
        return RouteFile.Open(folder["a.mat"], new());
    }
}
