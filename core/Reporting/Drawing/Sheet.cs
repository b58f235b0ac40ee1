using SkiaSharp;

namespace PiHarness.Reporting.Drawing;

/// <summary>Lays out title, chart, legend and remarks one below the other, so that none can hide another.</summary>
internal static class Sheet
{
    public const float Margin = 12;
    private const float SampleWidth = 28;

    /// <param name="title">Null for none.</param>
    public static Picture Record(string? title, Chart chart)
    {
        using var recorder = new SKPictureRecorder();
        var canvas = recorder.BeginRecording(SKRect.Create(chart.Size.Width, 1e6f));
        var width = chart.Size.Width - (2 * Margin);

        var y = DrawLines(canvas, Lettering.Title, title is null ? [] : Lettering.Title.Wrap(title, width, 3),
            title is null ? 0 : Margin, Paints.Ink);

        var saved = canvas.Save();
        canvas.Translate(0, MathF.Ceiling(y));
        chart.Draw(canvas);
        canvas.RestoreToCount(saved);

        y = DrawLegend(canvas, chart.Legend, y + chart.Size.Height, width);
        var remarks = chart.Remarks.SelectMany(remark => Lettering.Small.Wrap(remark, width, 3));
        y = DrawLines(canvas, Lettering.Small, remarks, y + 4, Paints.Muted);

        return new Picture(recorder.EndRecording(), (int)MathF.Ceiling(chart.Size.Width), (int)(y + (Margin / 2)));
    }

    private static float DrawLines(SKCanvas canvas, Lettering lettering, IEnumerable<string> lines, float y, SKColor colour)
    {
        foreach (var line in lines)
        {
            lettering.Draw(canvas, line, new SKPoint(Margin, y + (lettering.LineHeight / 2)), colour: colour);
            y += lettering.LineHeight;
        }

        return y;
    }

    private static float DrawLegend(SKCanvas canvas, IReadOnlyList<LegendEntry> entries, float top, float width)
    {
        const float RowHeight = 20, SampleGap = 6, EntryGap = 16;
        var (x, y) = (0f, top + (RowHeight / 2));
        foreach (var entry in entries)
        {
            var label = Lettering.Body.Fit(entry.Label, width - SampleWidth - SampleGap);
            var entryWidth = SampleWidth + SampleGap + Lettering.Body.Width(label);
            if (x > 0 && x + entryWidth > width)
            {
                (x, y) = (0, y + RowHeight);
            }

            entry.DrawSample(canvas, new SKPoint(Margin + x, y), new SKPoint(Margin + x + SampleWidth, y));
            Lettering.Body.Draw(canvas, label, new SKPoint(Margin + x + SampleWidth + SampleGap, y));
            x += entryWidth + EntryGap;
        }

        return entries.Count == 0 ? top : y + (RowHeight / 2);
    }
}
