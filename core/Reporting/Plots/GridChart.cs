using System.Globalization;
using PiHarness.Reporting.Drawing;
using SkiaSharp;

namespace PiHarness.Reporting.Plots;

/// <summary>A heat map over named rows and columns. Each cell shows its number, so it needs no colour bar.</summary>
internal sealed class GridChart
{
    private const int MaxRows = 60, MaxColumns = 24;
    private const float RowHeight = 25, Top = 46, GroupGap = 9, LeastWidth = 44, MaxWidth = 130;
    private const float MaxLabelWidth = 230, LabelGap = 10, GroupLine = 14, ColumnLine = 33;

    /// <summary>On a log scale, what is this far below the greatest value is as good as zero.</summary>
    private const double Faintest = 1e-2;

    private static readonly ScottPlot.Color Palest = new(0xf1, 0xf6, 0xfa), Darkest = new(0x00, 0x45, 0x75);

    private readonly Axis _axis;
    private readonly List<string> _rows;
    private readonly List<IGrouping<string, string>> _groups;
    private readonly ILookup<(string Row, string Group, string Column), GridCell> _cells;
    private readonly double _least, _greatest;
    private readonly float _left;

    private GridChart(GridFigure figure, List<double> known)
    {
        var columns = figure.Cells.Select(cell => (cell.Group, cell.Column)).Distinct().Take(MaxColumns);
        _groups = [.. columns.GroupBy(column => column.Group, column => column.Column)];
        _rows = [.. figure.Cells.Select(cell => cell.Row).Distinct().Take(MaxRows)];
        _cells = figure.Cells.ToLookup(cell => (cell.Row, cell.Group, cell.Column));
        (_axis, _least, _greatest) = (figure.Value, known.Min(), known.Max());
        _left = Sheet.Margin + Math.Min(MaxLabelWidth, _rows.Max(Lettering.Body.Width)) + LabelGap;
    }

    private int CellCount => _rows.Count * _groups.Sum(group => group.Count());

    private float Right => _left + _groups.Sum(group => (group.Count() * WidthOfAColumn(group)) + GroupGap);

    private SKSize Size => new(Math.Max(Chart.DefaultWidth, Right + Sheet.Margin), Top + (_rows.Count * RowHeight) + 4);

    public static Chart Of(GridFigure figure)
    {
        var known = figure.Cells.Select(cell => cell.Value).Where(double.IsFinite).ToList();
        if (known.Count == 0)
        {
            return Chart.Saying($"No data to show for {figure.Value.Label}.");
        }

        var grid = new GridChart(figure, known);
        var unit = figure.Value.Unit == "" ? "" : $" ({figure.Value.Unit})";
        var more = figure.Cells.Count > grid.CellCount ? " The CSV file has more cells." : "";
        return new(grid.Size, grid.Draw) { Remarks = [$"Each cell: {figure.Value.Label}{unit}.{more}"] };
    }

    private static float WidthOfAColumn(IGrouping<string, string> group)
    {
        var forOwnHeading = group.Max(Lettering.Small.Width) + 10;
        var forGroupHeading = (Lettering.Small.Width(group.Key) + 4) / group.Count();
        return Math.Clamp(Math.Max(forOwnHeading, forGroupHeading), LeastWidth, MaxWidth);
    }

    private static void DrawHeading(SKCanvas canvas, string text, float x, float width, float y, SKColor colour) =>
        Lettering.Small.Draw(canvas, Lettering.Small.Fit(text, width), new(x + (width / 2), y), SKTextAlign.Center, colour);

    private void Draw(SKCanvas canvas)
    {
        foreach (var (index, row) in _rows.Index())
        {
            var label = Lettering.Body.Fit(row, _left - LabelGap - Sheet.Margin + 1);
            Lettering.Body.Draw(canvas, label, new(_left - LabelGap, Top + ((index + 0.5f) * RowHeight)), SKTextAlign.Right);
        }

        var x = _left;
        foreach (var group in _groups)
        {
            var width = WidthOfAColumn(group);
            DrawHeading(canvas, group.Key, x, group.Count() * width, GroupLine, Paints.Muted);
            foreach (var column in group)
            {
                DrawColumn(canvas, group.Key, column, x, width);
                x += width;
            }

            x += GroupGap;
        }
    }

    private void DrawColumn(SKCanvas canvas, string group, string column, float x, float width)
    {
        DrawHeading(canvas, column, x, width, ColumnLine, Paints.Ink);
        foreach (var (index, row) in _rows.Index())
        {
            var area = SKRect.Create(x, Top + (index * RowHeight), width - 1, RowHeight - 1);
            var cell = _cells[(row, group, column)].FirstOrDefault();
            var (text, fill, ink) = LookOf(cell?.Value ?? double.NaN);
            using var paint = Paints.Fill(fill);
            canvas.DrawRect(area, paint);
            Lettering.Small.Draw(canvas, text + cell?.Mark, new(area.MidX, area.MidY), SKTextAlign.Center, ink);
        }
    }

    private (string Text, SKColor Fill, SKColor Ink) LookOf(double value)
    {
        if (!double.IsFinite(value))
        {
            return ("n/a", Paints.Faint, Paints.Ink);
        }

        var shade = ShadeOf(value);
        return (TextOf(value), Palest.InterpolateRgb(Darkest, shade).ToSKColor(), shade > 0.55 ? SKColors.White : Paints.Ink);
    }

    /// <summary>Its place between the palest colour and the darkest.</summary>
    private double ShadeOf(double value)
    {
        if (_axis.Log && _greatest > 0)
        {
            return 1 - (Math.Log(Math.Max(value / _greatest, Faintest)) / Math.Log(Faintest));
        }

        return _greatest > _least ? (value - _least) / (_greatest - _least) : 0.3;
    }

    private string TextOf(double value)
    {
        var (shown, smallFormat) = _axis.Unit == "%" ? (100 * value, "0.0") : (value, "G2");
        return shown.ToString(Math.Abs(shown) is 0 or (>= 10 and < 1e5) ? "0" : smallFormat, CultureInfo.InvariantCulture);
    }
}
