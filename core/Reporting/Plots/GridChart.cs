using System.Globalization;
using PiHarness.Reporting.Drawing;
using SkiaSharp;

namespace PiHarness.Reporting.Plots;

/// <summary>A heat map over named rows and columns. Each cell shows its number, so it needs no colour bar.</summary>
internal static class GridChart
{
    private const int MostRows = 60, MostColumns = 24;
    private const float RowHeight = 25, Top = 46, GroupGap = 9, LeastWidth = 44, MostWidth = 130;

    /// <summary>On a log scale, what is this far below the greatest value is as good as zero.</summary>
    private const double Faintest = 1e-2;

    public static Chart Of(GridFigure figure)
    {
        var rows = figure.Cells.Select(cell => cell.Row).Distinct().Take(MostRows).ToList();
        var groups = figure.Cells.Select(cell => (cell.Group, cell.Column)).Distinct().Take(MostColumns)
            .GroupBy(column => column.Group, column => column.Column).ToList();
        var known = figure.Cells.Select(cell => cell.Value).Where(double.IsFinite).ToList();
        if (known.Count == 0)
        {
            return Chart.Saying($"No data to show for {figure.Value.Label}.");
        }

        var left = Sheet.Margin + Math.Min(230, rows.Max(Lettering.Body.Width)) + 10;
        var values = figure.Cells.ToLookup(cell => (cell.Row, cell.Group, cell.Column), cell => cell.Value);
        var shade = Shading(figure.Value, known.Min(), known.Max());
        var widths = groups.ConvertAll(WidthOfAColumn);
        var right = left + groups.Zip(widths, (group, width) => (group.Count() * width) + GroupGap).Sum();
        var size = new SKSize(Math.Max(Chart.UsualWidth, right + Sheet.Margin), Top + (rows.Count * RowHeight) + 4);
        var unit = figure.Value.Unit == "" ? "" : $" ({figure.Value.Unit})";
        var more = figure.Cells.Count > rows.Count * groups.Sum(group => group.Count()) ? " The CSV file has more cells." : "";
        return new(size, Draw) { Remarks = [$"Each cell: {figure.Value.Label}{unit}.{more}"] };

        void Draw(SKCanvas canvas)
        {
            foreach (var (index, row) in rows.Index())
            {
                var at = new SKPoint(left - 10, Top + ((index + 0.5f) * RowHeight));
                Lettering.Body.Draw(canvas, Lettering.Body.Fit(row, left - 9 - Sheet.Margin), at, SKTextAlign.Right);
            }

            var x = left;
            foreach (var (group, width) in groups.Zip(widths))
            {
                DrawHeading(canvas, group.Key, x, group.Count() * width, 14, Paints.Muted);
                foreach (var column in group)
                {
                    DrawHeading(canvas, column, x, width, 33, Paints.Ink);
                    foreach (var (index, row) in rows.Index())
                    {
                        var value = values[(row, group.Key, column)].FirstOrDefault(double.NaN);
                        var area = SKRect.Create(x, Top + (index * RowHeight), width - 1, RowHeight - 1);
                        DrawCell(canvas, area, figure.Value.Unit == "%" ? 100 * value : value, figure.Value.Unit, shade(value));
                    }

                    x += width;
                }

                x += GroupGap;
            }
        }
    }

    private static float WidthOfAColumn(IGrouping<string, string> group) => Math.Clamp(
        Math.Max(group.Max(Lettering.Small.Width) + 10, (Lettering.Small.Width(group.Key) + 4) / group.Count()), LeastWidth, MostWidth);

    /// <summary>From a value to its place between the palest colour and the darkest.</summary>
    private static Func<double, double> Shading(Axis axis, double least, double greatest) =>
        axis.Log && greatest > 0
            ? value => 1 - (Math.Log(Math.Max(value / greatest, Faintest)) / Math.Log(Faintest))
            : value => greatest > least ? (value - least) / (greatest - least) : 0.3;

    private static void DrawHeading(SKCanvas canvas, string text, float x, float width, float y, SKColor colour) =>
        Lettering.Small.Draw(canvas, Lettering.Small.Fit(text, width), new(x + (width / 2), y), SKTextAlign.Center, colour);

    private static void DrawCell(SKCanvas canvas, SKRect area, double value, string unit, double shade)
    {
        var isKnown = double.IsFinite(value);
        var colour = isKnown ? new ScottPlot.Color(0xf1, 0xf6, 0xfa).InterpolateRgb(new(0x00, 0x45, 0x75), shade).ToSKColor() : Paints.Faint;
        var format = Math.Abs(value) >= 10 && Math.Abs(value) < 1e5 ? "0" : unit == "%" ? "0.0" : "G2";
        using var paint = Paints.Fill(colour);
        canvas.DrawRect(area, paint);
        Lettering.Small.Draw(
            canvas, isKnown ? value.ToString(format, CultureInfo.InvariantCulture) : "n/a", new(area.MidX, area.MidY),
            SKTextAlign.Center, isKnown && shade > 0.55 ? SKColors.White : Paints.Ink);
    }
}
