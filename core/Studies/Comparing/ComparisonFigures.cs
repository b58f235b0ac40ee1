using System.Globalization;

namespace PiHarness.Studies.Comparing;

/// <summary>The pictures of a comparison.</summary>
internal static class ComparisonFigures
{
    private const int MostCurves = 7, PointsOfACurve = 25;

    public static IEnumerable<Figure> Of(Comparison comparison)
    {
        var measured = comparison.Pairings.Where(pairing => pairing.Contrast is not null).ToList();
        var differences = measured.Where(pairing => comparison.Golden is not null || pairing.Contrast!.Difference != Estimate.Exact(0))
            .GroupBy(pairing => AxisOf(pairing.Baseline, pairing.Metric)).Select(Differences);
        if (comparison.Golden is not { } golden || measured is not [{ Metric: var metric }, ..])
        {
            return differences;
        }

        List<Side> sides = [golden, .. comparison.Pairings.Select(pairing => pairing.Variant).Distinct()];
        var shown = sides.Where(side => side[metric] is not null).Take(MostCurves).ToList();
        var axis = AxisOf(golden, metric);
        Figure?[] others = [Grid(sides, axis), Response(sides, axis) ?? Convergence(shown, axis), Progress(shown), Paths(shown)];
        return differences.Concat(others.OfType<Figure>());
    }

    private static Axis AxisOf(Side side, string metric) => new(metric, side[metric]!.First.Unit);

    private static XyPoint Point(double x, Estimate y) => new(x, y.Value, y.Low, y.High);

    private static Figure Differences(IGrouping<Axis, Pairing> metric) => new IntervalFigure(
        metric.Key with { Label = $"difference in {metric.Key.Label}" },
        [.. metric.Select(pairing => new IntervalRow(pairing.Variant.Label, pairing.Contrast!.Difference))])
    {
        Id = $"differences-{metric.Key.Label}",
        Title = $"Paired differences in {metric.Key.Label}",
        Reported = 0,
        LineLabel = "no difference",
    };

    private static GridFigure? Grid(List<Side> sides, Axis axis) => sides[^1].Point.Count < 2 ? null : new(
        axis,
        [
            .. from side in sides
               where side.Point.Count > 0
               orderby side.Place
               select new GridCell(
                   Others(side), side.Point[^1].Key, side.Point[^1].Value, side[axis.Label]?.Estimate.Value ?? double.NaN),
        ])
    { Id = "grid", Title = $"{axis.Label} over the grid" };

    private static string Others(Side side) => string.Join(' ', side.Point.SkipLast(1).Select(value => $"{value.Key}={value.Value}"));

    /// <summary>The metric against the last key, if that is a number.</summary>
    private static XyFigure? Response(List<Side> sides, Axis axis)
    {
        static double Value(Side side) =>
            double.TryParse(side.Point[^1].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;
        var points = sides.FindAll(side => side.Point.Count > 0);
        var key = points[0].Point[^1].Key;
        var curves = points.GroupBy(Others).Select(curve => new Series(
            curve.Key, SeriesStyle.Line, [.. curve.OrderBy(Value).Select(side => Point(Value(side), side[axis.Label]?.Estimate ?? Estimate.None))]));
        return points.Count > 1 && points.TrueForAll(side => double.IsFinite(Value(side)))
            ? new(new(key), axis, [.. curves]) { Id = "response", Title = $"{axis.Label} against {key}" }
            : null;
    }

    private static XyFigure? Convergence(List<Side> sides, Axis axis)
    {
        Series Curve(Side side)
        {
            var observed = side[axis.Label]!;
            var counts = Enumerable.Range(1, PointsOfACurve).Select(part => observed.Samples.Count * part / PointsOfACurve);
            return new(side.Label, SeriesStyle.Line, [
                .. counts.Distinct().Where(count => count > 1)
                    .Select(count => Point(count, observed.Of([.. observed.Samples.Take(count).Where(double.IsFinite)])))]);
        }

        return sides[0][axis.Label] is { First.SampledBy: SamplingUnit.Trial, Samples.Count: >= PointsOfACurve }
            ? new(new("trials so far"), axis, sides.ConvertAll(Curve)) { Id = "convergence", Title = $"{axis.Label} as the trials come in" }
            : null;
    }

    private static XyFigure? Progress(List<Side> sides)
    {
        static Series Curve(Side side)
        {
            var (evaluations, generations) = (side[Conditions.Evaluations]!.Samples, side[Conditions.Generations]!.Samples);
            var replicates = Recorded(side, Conditions.Progress)!.Series.Zip(evaluations, generations)
                .Select(run => run.First.Points.Select(check => check with { X = check.X * run.Second / run.Third }).ToList()).ToList();
            var (first, last) = (replicates.Max(run => run[0].X), replicates.Max(run => run[^1].X));
            return new(side.Label, SeriesStyle.Line, [
                .. from part in Enumerable.Range(0, PointsOfACurve + 1)
                   let spent = double.Lerp(first, last, (double)part / PointsOfACurve)
                   select Point(spent, Estimates.Mean(replicates.ConvertAll(run => run.FindLast(check => check.X <= spent + 1e-6).Y)))]);
        }

        return sides.TrueForAll(side => Recorded(side, Conditions.Progress) is { Series.Count: > 0 })
            ? new(new("evaluations"), new("fitness on the fixed trials"), sides.ConvertAll(Curve))
            {
                Id = "progress",
                Title = "The search, as a mean over replicates",
                Caption = "Each replicate is scored under the conditions of the stage that it has reached.",
            }
            : null;
    }

    private static XyFigure? Paths(List<Side> sides) => Recorded(sides[0], Conditions.Paths) is not { } first ? null : first with
    {
        Id = "paths",
        Title = "The first trial under each variant",
        Series = [.. sides.SelectMany(side => (Recorded(side, Conditions.Paths)?.Series ?? []).Take(1).Select(path => path with { Label = side.Label }))],
        Landmarks = [new("home", 0, 0)],
    };

    private static XyFigure? Recorded(Side side, string id) => side.Runs[0].Figures.OfType<XyFigure>().FirstOrDefault(figure => figure.Id == id);
}
