using System.Xml.Linq;
using PiHarness.Reporting.Drawing;
using PiHarness.Reporting.Plots;
using SkiaSharp;

namespace PiHarness.Reporting.Tests;

public class PlotTests
{
    private const double NaN = double.NaN;
    private static readonly Axis LogError = new("error", Log: true);

    private static readonly Dictionary<string, Figure> Blanks = new()
    {
        ["no series"] = Figures.Xy(new Axis("x"), new Axis("y")),
        ["no points"] = Figures.Line(),
        ["NaN points"] = Figures.Line(new(1, NaN), new(NaN, 1)),
        ["0 on a log axis"] = Figures.Xy(new Axis("x"), LogError, new Series("a", SeriesStyle.Points, [new(1, 0)])),
        ["no rows"] = Figures.Intervals(LogError),
        ["NaN rows"] = Figures.Intervals(LogError, new("a", Estimate.None), new("b", Estimate.Exact(0))),
        ["no cells"] = Figures.Heatmap(LogError),
        ["NaN cells"] = Figures.Heatmap(LogError, new(0, 0, NaN), new(NaN, 0, 1), new(1, 1, 0)),
        ["no network"] = Figures.Wiring(Networks.Of([], [])),
    };

    public static TheoryData<string> BlankNames => [.. Blanks.Keys];

    [Theory]
    [MemberData(nameof(BlankNames))]
    public void A_figure_without_data_says_so(string name)
    {
        using var report = WrittenReport.Of(Blanks[name]);

        Assert.Contains(report.TextsIn(), text => text.StartsWith("No data to show", StringComparison.Ordinal));
    }

    [Fact]
    public void What_is_left_out_of_a_plot_is_named_below_it()
    {
        using var report = WrittenReport.Of(Figures.Xy(
            new Axis("x"),
            LogError,
            new Series("some", SeriesStyle.Line, [new(1, 1), new(2, 0), new(3, double.PositiveInfinity)]),
            new Series("none", SeriesStyle.Line, [])));

        Assert.Equal(
            [
                "some",
                "No data for: none.",
                "Not shown: 1 value of error at or below 0, which a log axis cannot show.",
                "Not shown: 1 infinite value of error.",
            ],
            report.TextsIn().TakeLast(4));
    }

    [Theory]
    [InlineData(0, 0, false)]
    [InlineData(5, 5, true)]
    [InlineData(1, 1.0000000000000002, false)]
    [InlineData(1, 1.000001, true)]
    [InlineData(-1e299, 1e299, false)]
    [InlineData(double.Epsilon, double.MaxValue, true)]
    [InlineData(0, double.Epsilon, false)]
    [InlineData(1, double.PositiveInfinity, false)]
    public void Extreme_ranges_are_drawn(double low, double high, bool log)
    {
        var axis = new Axis("v", "m", log);
        Figure[] figures =
        [
            new XyFigure(axis, axis, [new("a", SeriesStyle.Dashed, [new(low, low, low, high), new(high, high, low, high)])])
            {
                Id = "xy", Title = "", EqualScales = true,
            },
            Figures.Intervals(axis, new IntervalRow("a", new Estimate(low, low, high))) with { Id = "rows", Reported = high },
            new HeatmapFigure(axis, axis, axis, [new(low, low, low), new(high, high, high)]) { Id = "map", Title = "" },
        ];

        using var report = new WrittenReport(Runs.Of(Runs.Scenario("s") with { Figures = figures }));

        Assert.All(figures, figure =>
            Assert.Contains(log ? "v (m, log scale)" : "v (m)", report.TextsIn($"plots/s/{figure.Id}.svg")));
        Assert.All(figures, figure =>
            Assert.DoesNotMatch("\"[^\":]*(NaN|nan|inf|Infinity)", report.Read($"plots/s/{figure.Id}.svg")));
    }

    [Fact]
    public void Axes_show_their_units_and_shares_as_per_cent()
    {
        using var report = WrittenReport.Of(Figures.Xy(
            new Axis("θ", "°"), new Axis("returns", "%"), new Series("a", SeriesStyle.Line, [new(0, 0), new(360, 1)])));

        Assert.Superset(new HashSet<string> { "θ (°)", "270", "returns (%)", "100" }, report.TextsIn().ToHashSet());
    }

    [Fact]
    public void Nothing_is_drawn_twice()
    {
        using var report = WrittenReport.Of(Figures.Returns);

        Assert.Distinct(report.TextsIn());
    }

    [Fact]
    public void Bins_that_are_a_little_uneven_leave_no_gaps_in_a_heatmap()
    {
        double[] times = [.. Enumerable.Range(1, 40).Select(bin => bin - 0.1 * (bin / 3)), 38.9];

        var line = GridLine.Through(new("time"), times);

        Assert.Equal(Enumerable.Range(0, line.Count), times.Select(line.IndexOf));
    }

    [Fact]
    public void A_heatmap_has_a_colour_bar_with_its_unit_and_its_highest_cell_in_the_right_corner()
    {
        using var report = WrittenReport.Of(
            Figures.Heatmap(new Axis("time", "s"), new(0, 0, 0), new(1, 0, 0), new(0, 1, 9), new(1, 1, 0)));
        using var png = SKBitmap.Decode(report["plots/s/figure.png"]);

        Assert.Contains("time (s)", report.TextsIn());
        Assert.True(png.GetPixel(png.Width / 4, png.Height / 4) is { Red: > 240, Blue: < 60 }, "top left is yellow");
        Assert.True(png.GetPixel(png.Width / 4, png.Height * 2 / 3) is { Red: < 80, Green: < 20 }, "bottom left is purple");
    }

    [Fact]
    public void A_unit_is_as_long_on_both_axes_of_a_map()
    {
        var frame =
            new AxesFrame(new Scale(new Axis("x"), 0, 100), new Scale(new Axis("y"), 0, 3), Chart.DefaultWidth, height: 220);

        frame.WidenToEqualScales();

        var step = frame.Pixel(frame.Position(10, 10)) - frame.Pixel(frame.Position(0, 0));
        Assert.Equal(step.X, -step.Y, tolerance: 0.01);
    }

    [Fact]
    public void Simplifying_a_path_keeps_its_ends_spikes_and_turning_points()
    {
        SKPoint[] path = [new(0, 0), new(1, 0), new(2, 0), new(2, 9), new(2, 0), new(5, 0), new(9, 0), new(4, 0)];

        Assert.Equal(
            [new(0, 0), new(2, 0), new(2, 9), new(2, 0), new(9, 0), new(4, 0)], Polyline.Simplified(path, point => point));
    }

    [Fact]
    public void Hundreds_of_series_share_one_legend_entry_and_leave_the_page_small()
    {
        using var report = WrittenReport.Of(Figures.Paths(trials: 150));

        Assert.Single(report.TextsIn(), "homing");
        Assert.InRange(new FileInfo(report["report.html"]).Length, 0, 600_000);
    }

    [Fact]
    public void All_lettering_is_in_the_bundled_font_which_has_greek_and_maths_signs()
    {
        using var report = WrittenReport.Of(Figures.Tuning);

        Assert.Same(Lettering.RegularFace, ScottPlot.Fonts.GetTypeface(ScottPlot.Fonts.Default, bold: false, italic: false));
        Assert.Equal("θ τ ° ± ≤ √ → é \ufffd", Lettering.Drawable("θ τ ° ± ≤ √ → é 蟻"));
    }

    [Fact]
    public void An_svg_keeps_its_layout_in_a_viewer_without_the_font()
    {
        using var report = WrittenReport.Of(Figures.Returns);
        var svg = XElement.Load(report["plots/s/figure.svg"]);

        Assert.EndsWith("sans-serif", svg.Attribute("font-family")!.Value);
        Assert.All(svg.Descendants(svg.Name.Namespace + "text"), text => Assert.True((double)text.Attribute("textLength")! > 0));
    }

    [Fact]
    public void Any_text_leaves_an_svg_well_formed_and_free_of_script()
    {
        using var report = new WrittenReport(Runs.Saying("<script>\0\u001b\ud800🐜&\n" + Runs.Hostile));

        var pictures = report.Files.Where(file => file.EndsWith(".svg", StringComparison.Ordinal))
            .Select(file => XElement.Load(report[file]));

        Assert.Equal(
            [0, 0, 0, 0], pictures.Select(svg => svg.Descendants().Count(element => element.Name.LocalName == "script")));
    }
}
