using PiHarness.Reporting.Drawing;
using ScottPlot;
using SkiaSharp;

namespace PiHarness.Reporting.Plots;

/// <summary>Values in different units cannot share an axis, so each row has its own, and says its numbers.</summary>
internal static class GoldenChart
{
    private const int MaxRows = 20;
    private const float RowHeight = 62;
    private const float TrackEnd = 300;
    private static readonly SeriesStyle[] PointWithBar = [SeriesStyle.Line, SeriesStyle.Points];
    private static readonly Pen Old = new(Paints.Muted, MarkerShape.FilledSquare);
    private static readonly Pen New = new(Paints.Vermilion, MarkerShape.FilledCircle);

    public static Chart Of(GoldenFigure figure)
    {
        if (figure.Rows.Count == 0)
        {
            return Chart.Saying("No data to show: the lines that changed hold no numbers.");
        }

        var rows = figure.Rows.Take(MaxRows).ToList();
        List<string> remarks = ["Bars are 95% intervals. Each row has its own scale; without bars, it takes in 0."];
        if (figure.Rows.Count > MaxRows)
        {
            remarks.Add($"Not shown: {Wording.Count(figure.Rows.Count - MaxRows, "more value")}; the CSV file has all.");
        }

        return new Chart(new SKSize(Chart.DefaultWidth, (RowHeight * rows.Count) + 10), canvas =>
        {
            foreach (var (index, row) in rows.Index())
            {
                DrawRow(canvas, row, 6 + (index * RowHeight));
            }
        })
        {
            Legend = [Old.Entry("golden", PointWithBar), New.Entry("this run", PointWithBar)],
            Remarks = remarks,
        };
    }

    private static void DrawRow(SKCanvas canvas, GoldenRow row, float top)
    {
        const float Right = Chart.DefaultWidth - Sheet.Margin;
        using var rule = Paints.Stroke(Paints.Faint, 1);
        canvas.DrawLine(Sheet.Margin, top, Right, top, rule);

        var judgement = row.ExceedsNoise switch { true => "exceeds noise", false => "within noise", null => "" };
        Lettering.Body.Draw(canvas, Lettering.Body.Fit(row.Key, 400), new SKPoint(Sheet.Margin, top + 13));
        var lettering = Lettering.Small with { Bold = row.ExceedsNoise is true };
        lettering.Draw(canvas, judgement, new SKPoint(Right, top + 13), SKTextAlign.Right);

        var sampled = row.Old.Low < row.Old.High || row.New.Low < row.New.High;
        double[] values = [row.Old.Value, row.Old.Low, row.Old.High, row.New.Value, row.New.Low, row.New.High];
        var scale = Scale.Around(new Axis(""), sampled ? values : [.. values, 0]);
        DrawEstimate(canvas, scale, row.Old, row.Unit, Old, top + 32);
        DrawEstimate(canvas, scale, row.New, row.Unit, New, top + 49);
    }

    private static void DrawEstimate(SKCanvas canvas, Scale scale, Estimate estimate, string unit, Pen pen, float y)
    {
        SKPoint At(double value) => new(Sheet.Margin + (float)(scale.Share(scale.Bound(value)) * (TrackEnd - Sheet.Margin)), y);

        using var track = Paints.Stroke(Paints.Faint.WithAlpha(130), 12);
        canvas.DrawLine(Sheet.Margin, y, TrackEnd, y, track);
        if (estimate.Low < estimate.High)
        {
            pen.DrawLine(canvas, At(estimate.Low), At(estimate.High), SeriesStyle.Line);
        }

        if (estimate.IsKnown)
        {
            pen.DrawMarker(canvas, At(estimate.Value));
        }

        var text = Lettering.Small.Fit(Wording.Quantity(estimate, unit), Chart.DefaultWidth - TrackEnd - (2 * Sheet.Margin));
        Lettering.Small.Draw(canvas, text, new SKPoint(TrackEnd + Sheet.Margin, y));
    }
}
