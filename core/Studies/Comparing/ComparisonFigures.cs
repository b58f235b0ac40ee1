using System.Globalization;
using System.Text.Json;

namespace PiHarness.Studies.Comparing;

/// <summary>The pictures of a comparison.</summary>
internal static class ComparisonFigures
{
    private const int MaxCurves = 7, PointsOfACurve = 25;

    /// <summary>
    /// A metric is called in words, so "returnRate" is "return rate". A variant keeps the label that was typed.
    /// </summary>
    public static IEnumerable<Figure> Of(Comparison comparison)
    {
        var metrics = comparison.Pairings.Select(pairing => pairing.Metric).ToHashSet();
        string InWords(string text) => string.Join(' ', text.Split(' ').Select(
            word => metrics.Contains(word) ? JsonNamingPolicy.KebabCaseLower.ConvertName(word).Replace('-', ' ') : word));
        return WithKeys(comparison).Select(figure => figure.Reworded(InWords));
    }

    private static IEnumerable<Figure> WithKeys(Comparison comparison)
    {
        var measured = comparison.Pairings.Where(pairing => pairing.Contrast is not null).ToList();
        var differences = measured.Where(pairing => comparison.Golden is not null || pairing.HasMoved)
            .GroupBy(AxisOf)
            .Select(Differences);
        if (comparison.Golden is not { } golden || measured.Count == 0)
        {
            return differences;
        }

        var axis = AxisOf(measured[0]);
        List<Side> sides = [golden, .. comparison.Pairings.Select(pairing => pairing.Variant).Distinct()];
        var onGrid = sides.FindAll(side => side.Point.Count > 0);
        var shown = sides.Where(side => side[axis.Label] is not null).Take(MaxCurves).ToList();
        var curves = Response(onGrid, axis) ?? Convergence(shown, axis);
        Figure?[] others = [Grid(onGrid, axis), curves, Progress(shown), Paths(shown)];
        return differences.Concat(others.OfType<Figure>());
    }

    private static Axis AxisOf(Pairing pairing) => new(pairing.Metric, pairing.Unit);

    private static XyPoint Point(double x, Estimate y) => new(x, y.Value, y.Low, y.High);

    private static Estimate EstimateOf(Side side, Axis metric) => side[metric.Label]?.Estimate ?? Estimate.None;

    private static string AllButLastKey(Side side) => Side.LabelOf(side.Point.SkipLast(1));

    private static Figure Differences(IGrouping<Axis, Pairing> pairings)
    {
        var metric = pairings.Key.Label;
        var (unit, scale) = pairings.Key.Unit == "%" ? ("points", 100) : (pairings.Key.Unit, 1);
        var rows = pairings.Select(pairing => new IntervalRow(pairing.Variant.Label, pairing.Contrast!.Difference.Times(scale)));
        return new IntervalFigure(new($"difference in {metric}", unit), [.. rows])
        {
            Id = $"differences-{metric}",
            Title = $"Paired differences in {metric}",
            Reported = 0,
            LineLabel = "no difference",
        };
    }

    private static GridFigure? Grid(List<Side> sides, Axis axis)
    {
        if (sides[0].Point.Count < 2)
        {
            return null;
        }

        var cells = from side in sides
                    orderby side.Place
                    let last = side.Point[^1]
                    select new GridCell(AllButLastKey(side), last.Key, last.Value, EstimateOf(side, axis).Value);
        return new(axis, [.. cells]) { Id = "grid", Title = $"The {axis.Label} over the grid" };
    }

    /// <summary>The metric against the last key, if that is a number.</summary>
    private static XyFigure? Response(List<Side> sides, Axis axis)
    {
        if (sides.Count < 2 || !sides.TrueForAll(side => double.IsFinite(LastValue(side))))
        {
            return null;
        }

        var key = sides[0].Point[^1].Key;
        var curves = from curve in sides.GroupBy(AllButLastKey)
                     let points = curve.OrderBy(LastValue).Select(side => Point(LastValue(side), EstimateOf(side, axis)))
                     select new Series(curve.Key, SeriesStyle.Line, [.. points]);
        return new(new(key), axis, [.. curves]) { Id = "response", Title = $"The {axis.Label} against {key}" };
    }

    private static double LastValue(Side side) =>
        double.TryParse(side.Point[^1].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : double.NaN;

    private static XyFigure? Convergence(List<Side> sides, Axis axis)
    {
        if (sides[0][axis.Label] is not { First.SampledBy: SamplingUnit.Trial, Samples.Count: >= PointsOfACurve })
        {
            return null;
        }

        var curves = sides.ConvertAll(side => new Series(side.Label, SeriesStyle.Line, [.. Running(side[axis.Label]!)]));
        return new(new("trials so far"), axis, curves) { Id = "convergence", Title = $"The {axis.Label} as the trials come in" };
    }

    private static IEnumerable<XyPoint> Running(Observed observed)
    {
        var counts = Enumerable.Range(1, PointsOfACurve).Select(part => observed.Samples.Count * part / PointsOfACurve);
        return from count in counts.Distinct()
               where count > 1
               select Point(count, observed.Of([.. observed.Samples.Take(count).Where(double.IsFinite)]));
    }

    private static XyFigure? Progress(List<Side> sides)
    {
        if (!sides.TrueForAll(side => side[Conditions.Evaluations] is not null))
        {
            return null;
        }

        var curves = sides.ConvertAll(side => new Series(side.Label, SeriesStyle.Line, [.. MeanProgress(ByEvaluations(side))]));
        return new(new("evaluations"), new("fitness on the fixed trials"), curves)
        {
            Id = "progress",
            Title = "The search, as a mean over replicates",
            Caption = "Each replicate is scored under the conditions of the stage that it has reached.",
        };
    }

    /// <summary>Each replicate's checks, with its generations turned into evaluations.</summary>
    private static List<List<XyPoint>> ByEvaluations(Side side)
    {
        var (evaluations, generations) = (side[Conditions.Evaluations]!.Samples, side[Conditions.Generations]!.Samples);
        var checks = side.Runs[0].Tables[EvolutionSpec.Progress];
        var (generation, fitness) = (checks.Numbers("generation"), checks.Numbers("leaderFitness"));
        List<XyPoint> Curve(RowGroup replicate, int index) =>
        [
            .. replicate.Rows.Select(row => new XyPoint(generation[row] * evaluations[index] / generations[index], fitness[row])),
        ];
        return [.. checks.GroupBy("replicate").Select(Curve)];
    }

    /// <summary>A replicate keeps the fitness of its latest check.</summary>
    private static IEnumerable<XyPoint> MeanProgress(List<List<XyPoint>> replicates)
    {
        var (first, last) = (replicates.Max(checks => checks[0].X), replicates.Max(checks => checks[^1].X));
        return from part in Enumerable.Range(0, PointsOfACurve + 1)
               let spent = double.Lerp(first, last, (double)part / PointsOfACurve)
               let reached = replicates.ConvertAll(checks => checks.FindLast(check => check.X <= spent + 1e-6).Y)
               select Point(spent, Estimates.Mean(new(reached)));
    }

    private static XyFigure? Paths(List<Side> sides)
    {
        if (sides[0].Runs[0].Tables.GetValueOrDefault(Conditions.Paths) is not { } first)
        {
            return null;
        }

        Axis AxisOf(string column) => new(column, first.Columns[first.IndexOf(column)].Unit);
        var paths = from side in sides
                    let table = side.Runs[0].Tables.GetValueOrDefault(Conditions.Paths)
                    where table is { RowCount: > 0 }
                    select new Series(side.Label, SeriesStyle.Line, FirstPath(table));
        return new(AxisOf("x"), AxisOf("y"), [.. paths])
        {
            Id = "paths",
            Title = "The first trial under each variant",
            EqualScales = true,
            Landmarks = [new("home", 0, 0)],
        };
    }

    /// <summary>
    /// That of the best champion, at the first point of any sweep. The columns before the trial tell units apart.
    /// </summary>
    private static List<XyPoint> FirstPath(Table table)
    {
        var (x, y) = (table.Numbers("x"), table.Numbers("y"));
        var units = table.GroupBy(table.Columns.Select(column => column.Name).TakeWhile(name => name != "trial"));
        var best = units.First(unit => !table.Has("best") || table.Numbers("best")[unit.Rows[0]] == 1);
        return [.. best.Rows.Select(row => new XyPoint(x[row], y[row]))];
    }
}
