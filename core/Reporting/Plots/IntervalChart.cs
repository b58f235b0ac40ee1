using PiHarness.Reporting.Drawing;
using ScottPlot;

namespace PiHarness.Reporting.Plots;

internal static class IntervalChart
{
    private const int MaxRows = 100;
    private static readonly Pen Measured = Pen.Numbered(0);
    private static readonly Pen Reported = Pen.Numbered(1);

    public static Chart Of(IntervalFigure figure, float width)
    {
        var rows = figure.Rows.Take(MaxRows).ToList();
        List<string> remarks =
        [
            .. OmissionNotes.NoData(rows.Where(row => !row.Estimate.IsKnown).Select(row => row.Label)),
            .. OmissionNotes.OffAxis(figure.Value, rows.Select(row => row.Estimate.Value)),
        ];
        if (figure.Rows.Count > MaxRows)
        {
            remarks.Add($"Not shown: the last {Wording.Count(figure.Rows.Count - MaxRows, "row")}; the CSV file has all.");
        }

        if (!rows.Any(row => Scale.Shows(figure.Value, row.Estimate.Value)))
        {
            return Chart.Saying($"No data to show for {figure.Value.Label}.") with { Remarks = remarks };
        }

        var reported = figure.Reported ?? double.NaN;
        var frame = FrameAround(figure.Value, rows, [reported, .. figure.Span], width);
        var sampled = rows.Any(row => row.Estimate.Low < row.Estimate.High);
        List<LegendEntry> legend =
        [
            sampled ? Measured.Entry("measured, with 95% interval", SeriesStyle.Line, SeriesStyle.Points)
                : Measured.Entry("measured", SeriesStyle.Points),
        ];
        if (Scale.Shows(figure.Value, reported))
        {
            legend.Add(Reported.Entry(
                figure.LineLabel ?? $"reported: {Wording.Quantity(reported, figure.Value.Unit)}", SeriesStyle.Dashed));
        }

        return new Chart(frame.Size, canvas => frame.Draw(canvas, plot => AddRows(plot, frame.X, rows, reported)))
        {
            Legend = legend,
            Remarks = remarks,
        };
    }

    private static AxesFrame FrameAround(Axis axis, List<IntervalRow> rows, double[] others, float width)
    {
        var labels = rows.Select(row => Lettering.Body.Wrap(row.Label, Math.Max(190, 0.35f * width), 2)).ToList();
        var rowHeight = labels.Any(lines => lines.Count > 1) ? 40 : 28;
        var values = rows.SelectMany(row => new[] { row.Estimate.Value, row.Estimate.Low, row.Estimate.High });
        return new AxesFrame(
            Scale.Around(axis, [.. values, .. others]),
            new Scale(new Axis(""), 0.4 - rows.Count, 0.6),
            width,
            rowHeight * (rows.Count + 0.2f),
            [.. labels.Select((lines, index) => new Tick(-index, string.Join('\n', lines)))]);
    }

    private static void AddRows(Plot plot, Scale scale, List<IntervalRow> rows, double reported)
    {
        if (Scale.Shows(scale.Axis, reported))
        {
            plot.Add.VerticalLine(scale.Position(reported), 2, Reported.Colour.ForPlot(), Reported.Pattern(SeriesStyle.Dashed));
        }

        foreach (var (index, (_, estimate)) in rows.Index())
        {
            if (estimate.Low < estimate.High)
            {
                var bar = plot.Add.Line(scale.Bound(estimate.Low), -index, scale.Bound(estimate.High), -index);
                bar.LineColor = Measured.Colour.ForPlot();
                bar.LineWidth = 2;
            }

            if (Scale.Shows(scale.Axis, estimate.Value))
            {
                plot.Add.Marker(scale.Position(estimate.Value), -index, Measured.Shape, 8, Measured.Colour.ForPlot());
            }
        }
    }
}
