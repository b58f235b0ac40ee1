using PiHarness.Reporting.Plots;

namespace PiHarness.Reporting.Tests;

public class FigureCsvTests
{
    [Fact]
    public void Curves_keep_every_point_at_full_precision_and_their_landmarks()
    {
        var series = new Series("a", SeriesStyle.Dashed, [new(-1.5, 0.12345678901234568, 0.1, 0.2), new(2, double.NaN)]);
        var figure = Figures.Xy(new Axis("θ", "°"), new Axis("returns", "%"), series) with { Landmarks = [new("nest", 0, 0)] };

        Assert.Equal(
            """
            kind,label,series,θ (°),returns (share),low,high
            dashed,a,1,-1.5,0.12345678901234568,0.1,0.2
            dashed,a,1,2,,,
            landmark,nest,,0,0,,

            """,
            FigureCsv.Text(figure));
    }

    [Fact]
    public void A_wiring_lists_cells_links_and_motors() => Assert.Equal(
        "kind,name,from,to,rule,weight\ncell,F,,,,\nlink,L1,speed,F,,-2\nmotor,forward,F,,,\n",
        FigureCsv.Text(Figures.Wiring(Networks.Of(["F"], [Networks.Link("L1", "speed", "F", -2)], ("forward", "F")))));

    [Fact]
    public void A_heatmap_lists_its_cells() => Assert.Equal(
        "kind,label,x (m),y (m),visits\ncell,,1,2,3\n",
        FigureCsv.Text(Figures.Heatmap(new Axis("visits"), new HeatCell(1, 2, 3))));

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+A1", "'+A1")]
    [InlineData("-A1", "'-A1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData(" =1", "' =1")]
    [InlineData("\t1", "\"'\t1\"")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("a\",=1", "\"a\"\",=1\"")]
    [InlineData("a\n=1", "\"a\n=1\"")]
    public void Text_cannot_become_a_formula(string text, string field) => Assert.Equal(
        $"label,{field},low,high,reported\n{field},-1,-1,-1,\n",
        FigureCsv.Text(Figures.Intervals(new Axis(text), new IntervalRow(text, Estimate.Exact(-1)))));
}
