using PiHarness.Reporting.Drawing;
using SkiaSharp;

namespace PiHarness.Reporting.Plots;

/// <summary>Each row's tiles run from left to right, and wrap. The states differ in lightness too, for a print in grey.</summary>
internal static class TileChart
{
    private const int MaxLines = 400;
    private const float Width = 1040, MaxLabelWidth = 270, MaxTileWidth = 240, LineHeight = 22, Gap = 4, Padding = 6, RowGap = 7;

    private static readonly (SKColor Fill, SKColor Edge, SKColor Ink)[] Looks =
    [
        (new(0xbf, 0xe0, 0xf5), Paints.Blue, Paints.Ink),
        (new(0xb3, 0x47, 0x00), new(0xb3, 0x47, 0x00), SKColors.White),
        (Paints.Faint, Paints.Faint, Paints.Ink),
        (SKColors.White, new(0xc8, 0xcd, 0xd2), Paints.Muted),
    ];

    public static Chart Of(TileFigure figure)
    {
        if (figure.Tiles.Count == 0)
        {
            return Chart.Saying("There is nothing to show.");
        }

        var left = Sheet.Margin + Math.Min(MaxLabelWidth, figure.Tiles.Max(tile => Lettering.Body.Width(tile.Row))) + 12;
        var placed = Place(figure, left).TakeWhile(each => each.Area.Top < MaxLines * LineHeight).ToList();
        return new(
            new(Math.Max(Chart.DefaultWidth, placed.Max(each => each.Area.Right) + Sheet.Margin), placed[^1].Area.Bottom + Gap),
            Draw)
        {
            Legend =
            [
                .. figure.States.Select((name, state) => new LegendEntry(
                    name, (canvas, from, to) => DrawTile(canvas, new(from.X, from.Y - 6, to.X, to.Y + 6), state))),
            ],
            Remarks = placed.Count < figure.Tiles.Count ? ["The CSV file has more tiles."] : [],
        };

        void Draw(SKCanvas canvas)
        {
            foreach (var (tile, area) in placed.DistinctBy(each => each.Tile.Row))
            {
                Lettering.Body.Draw(
                    canvas, Lettering.Body.Fit(tile.Row, MaxLabelWidth + 1), new(left - 12, area.MidY), SKTextAlign.Right);
            }

            foreach (var (tile, area) in placed)
            {
                DrawTile(canvas, area, tile.State);
                var name = Lettering.Small.Fit(tile.Name, MaxTileWidth + 1);
                Lettering.Small.Draw(canvas, name, new(area.MidX, area.MidY), SKTextAlign.Center, Looks[tile.State].Ink);
            }
        }
    }

    private static IEnumerable<(Tile Tile, SKRect Area)> Place(TileFigure figure, float left)
    {
        var y = Gap;
        foreach (var row in figure.Tiles.GroupBy(tile => tile.Row))
        {
            var x = left;
            foreach (var tile in row)
            {
                var width = Math.Min(MaxTileWidth, Lettering.Small.Width(tile.Name)) + (2 * Padding);
                (x, y) = x + width > Width - Sheet.Margin ? (left, y + LineHeight) : (x, y);
                yield return (tile, SKRect.Create(x, y, width, LineHeight - Gap));
                x += width + Gap;
            }

            y += LineHeight + RowGap;
        }
    }

    private static void DrawTile(SKCanvas canvas, SKRect area, int state)
    {
        using var fill = Paints.Fill(Looks[state].Fill);
        using var edge = Paints.Stroke(Looks[state].Edge, 0.8f);
        canvas.DrawRoundRect(area, 3, 3, fill);
        canvas.DrawRoundRect(area, 3, 3, edge);
    }
}
