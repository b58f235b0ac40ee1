using System.Text;
using System.Xml.Linq;
using PiHarness.Reporting.Files;

namespace PiHarness.Reporting.Tests;

/// <summary>The tables and the figures that go into a paper.</summary>
public class PaperTests
{
    private static readonly Figure Curve =
        Figures.Xy(new("x", "m"), new("home.x"), new Series("compass=linear", SeriesStyle.Line, [new(0, 0), new(1, 1)])) with
        {
            Id = "curve",
            Title = "A title",
        };

    [Fact]
    public void A_table_has_bare_headings_all_digits_and_an_empty_field_for_a_missing_value()
    {
        var table = new Table(new("variant") { IsText = true }, new("trial"), new("miss", "m"));
        table.Add("a,b", 0, 0.1 + 0.2);
        table.Add("a,b", 1, 0.1 + 0.2);
        table.Add("=c", 1, double.NaN);
        table.Add("=c", -0.0, double.NegativeInfinity);

        using var report = new WrittenReport(
            Runs.Of(Runs.Scenario("lab/s") with { Tables = new Dictionary<string, Table> { ["trials"] = table } }));

        Assert.Equal(
            "variant,trial,miss\n\"a,b\",0,0.30000000000000004\n\"a,b\",1,0.30000000000000004\n'=c,1,\n'=c,-0,-Infinity\n",
            report.Read("tables/lab/s/trials.csv"));
        Assert.Contains("\"miss\": \"m\"", report.Read("results.json"));
        Assert.Contains("href=\"tables/lab/s/trials.csv\"", report.Read("report.html"));
    }

    [Fact]
    public void A_figure_has_the_width_and_the_words_that_were_asked_for_and_no_title()
    {
        using var folder = new TempFolder();
        var labels = new Dictionary<string, string> { ["x"] = "East", ["compass=linear"] = "Linear", ["mistyped"] = "" };
        var output = new OutputFolder(folder.Root, "run") { Print = new(85, labels) };

        Report.Write(Runs.Of(Runs.Scenario("s") with { Figures = [Curve] }), output, threads: 1);

        var svg = XElement.Parse(folder.Read("figures/s/curve.svg"));
        var words = svg.Descendants().Where(each => each.Name.LocalName == "text").Select(text => text.Value);
        Assert.Equal("85mm", svg.Attribute("width")!.Value);
        Assert.Equal(
            ["East (m)", "Linear", "home.x"], words.Where(text => text.Any(char.IsLetter)).Order(StringComparer.Ordinal));
        Assert.Contains("/MediaBox [0 0 241 ", Encoding.Latin1.GetString(File.ReadAllBytes(folder["figures/s/curve.pdf"])));
        Assert.Contains("'mistyped'", Assert.Single(output.Notes));
    }

    [Fact]
    public void A_figure_that_is_too_cramped_is_named()
    {
        using var folder = new TempFolder();
        var output = new OutputFolder(folder.Root, "run") { Print = new(40, new Dictionary<string, string>()) };

        Report.Write(Runs.Of(Runs.Scenario("s") with { Figures = [Curve] }), output, threads: 1);

        Assert.Matches("below 5 pt.*figures/s/curve", Assert.Single(output.Notes));
    }

    [Fact]
    public void Letters_that_the_font_lacks_are_in_the_SVG_and_the_page_says_that_the_PNG_lacks_them()
    {
        using var report = WrittenReport.Of(Figures.Xy(
            new("距離", "米"), new("Æ"), new Series("蟻 🐜", SeriesStyle.Line, [new(0, 0), new(1, 1)])));

        Assert.Empty(new[] { "距離 (米)", "Æ", "蟻 🐜" }.Except(report.TextsIn()));
        Assert.Contains("PNG, which lacks some letters", report.Read("report.html"));
    }
}
