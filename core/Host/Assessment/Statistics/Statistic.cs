using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <param name="Count">The values that it rests on.</param>
/// <param name="NotRun">Why the rows that it needs were not made, if they were not.</param>
internal sealed record Measurement(Estimate Estimate, string Unit, int Count, string? NotRun = null)
{
    public IReadOnlyList<double> Values { get; init; } = [];

    /// <summary>
    /// Given a column of trials or replicates, the statistic within each, in order. One without a value gives NaN.
    /// </summary>
    public Func<string, List<double>> By { get; init; } = _ => [];
}

/// <summary>Computes a statistic. Rows without a value are left out.</summary>
internal static class Statistic
{
    public static Measurement Of(StatisticSpec spec, ScenarioTables tables)
    {
        if (WhyNotRun(spec, tables) is { } reason)
        {
            return new(Estimate.None, "", 0, reason);
        }

        var (table, all) = Read(spec, tables);
        var samples = all.FindAll(sample => !double.IsNaN(sample.Value));
        var unit = spec.Relative || spec.Statistic == StatisticKind.Rate ? "%" : table.Columns[table.IndexOf(spec.Column)].Unit;
        return new(Summarise(spec, table, samples), spec.Unit ?? unit, samples.Count)
        {
            Values = samples.ConvertAll(sample => sample.Value),
            By = column => ByColumn(spec, table, all, column),
        };
    }

    private static List<double> ByColumn(StatisticSpec spec, Table table, List<RowValue> samples, string column)
    {
        var keys = table.Numbers(column);
        return
        [
            .. from sample in samples
               group sample by keys[sample.Row] into unit
               orderby unit.Key
               let known = unit.Where(sample => !double.IsNaN(sample.Value)).ToList()
               select (spec.Per.SequenceEqual([column]) && !spec.Relative
                   ? Compute(spec, table, known)
                   : Summarise(spec, table, known)).Value,
        ];
    }

    private static string? WhyNotRun(StatisticSpec spec, ScenarioTables tables) =>
        tables.WhyNotRun(spec.Table, [spec.Where, spec.Minus])
        ?? (Second(spec) is { } second ? tables.WhyNotRun(second.Table, [second.Where, second.Minus]) : null);

    private static StatisticSpec? Second(StatisticSpec spec) => spec.Beyond is null ? null : spec.ChangedBy(spec.Beyond);

    private static (Table Table, List<RowValue> Samples) Read(StatisticSpec spec, ScenarioTables tables)
    {
        var table = spec.Blaming("table", () => tables[spec.Table]);
        var samples = Differences(spec, table);
        if (Second(spec) is { } second)
        {
            var taken = Differences(second, second.Blaming("table", () => tables[second.Table]));
            samples = Subtract(samples, taken, spec.At("beyond"));
        }

        return (table, spec.Absolute ? samples.ConvertAll(sample => sample with { Value = Math.Abs(sample.Value) }) : samples);
    }

    private static Estimate Summarise(StatisticSpec spec, Table table, List<RowValue> samples)
    {
        var estimate = spec.Per.Count == 0 ? Compute(spec, table, samples) : ComputePerGroup(spec, table, samples);
        var size = spec.Relative && samples.Count > 0 ? Math.Abs(samples.Average(sample => sample.Baseline)) : 1;
        return new(estimate.Value / size, estimate.Low / size, estimate.High / size);
    }

    private static List<RowValue> Differences(StatisticSpec spec, Table table)
    {
        List<RowValue> Read(string key, string column, Mapping? filter)
        {
            var values = spec.Blaming(key, () => table.Numbers(column));
            return [.. RowFilter.Rows(table, filter).Select(row => new RowValue(row, values[row], values[row]))];
        }

        var samples = Read("column", spec.Column, spec.Where);
        if (spec is { Minus: null, MinusColumn: null })
        {
            return samples;
        }

        var taken = Read("minusColumn", spec.MinusColumn ?? spec.Column, RowFilter.Changed(spec.Where, spec.Minus));
        return Subtract(samples, taken, spec.At("minus"));
    }

    /// <summary>Variants meet the same trials in one order, so rows pair by position. A lone row is taken from each.</summary>
    private static List<RowValue> Subtract(List<RowValue> from, List<RowValue> taken, Place place)
    {
        if (from.Count != taken.Count && from.Count > 0 && taken.Count > 1)
        {
            throw place.Error($"{Wording.Count(from.Count, "row")} cannot be paired with {Wording.Count(taken.Count, "row")}. "
                + "Give both sides the same trials.");
        }

        var partners = taken is [var lone] ? Enumerable.Repeat(lone, from.Count) : taken;
        return [.. from.Zip(partners, (own, other) => new RowValue(own.Row, own.Value - other.Value, other.Value))];
    }

    private static Estimate ComputePerGroup(StatisticSpec spec, Table table, List<RowValue> samples)
    {
        // A rehearsal has no groups, and must still meet a mistyped column.
        Compute(spec, table, []);

        var byRow = samples.ToDictionary(sample => sample.Row);
        var values = spec.Blaming("per", () => table.GroupBy(spec.Per))
            .Select(group => Compute(spec, table, [.. group.Rows.Where(byRow.ContainsKey).Select(row => byRow[row])]));
        var known = values.Where(value => value.IsKnown).ToList();
        return spec.Least && known.Count > 0
            ? known.MinBy(value => value.Value)
            : Estimates.Mean(known.ConvertAll(value => value.Value));
    }

    private static Estimate Compute(StatisticSpec spec, Table table, List<RowValue> samples)
    {
        double[] Beside(string key, string column)
        {
            var numbers = spec.Blaming(key, () => table.Numbers(column));
            return [.. samples.Select(sample => numbers[sample.Row])];
        }

        double[] values = [.. samples.Select(sample => sample.Value)];
        return spec.Statistic switch
        {
            StatisticKind.Rate when spec is { Minus: null, MinusColumn: null, Beyond: null } => Estimates.Rate(values),
            StatisticKind.Median => Estimates.Median(values),
            StatisticKind.Deviation => Estimates.Deviation(values),
            StatisticKind.Slope => Estimates.Slope(Beside("against", SlopeColumn(spec)), values),
            StatisticKind.Fitted => Fitted(values, Beside("statistic", "standardError"), Beside("statistic", "degreesOfFreedom")),
            StatisticKind.Fisher => Fisher(spec, samples),
            _ when values.Length == 0 => Estimate.None,
            StatisticKind.RootMeanSquare => Estimate.Exact(Math.Sqrt(values.Average(value => value * value))),
            StatisticKind.Sum => Estimate.Exact(values.Sum()),
            StatisticKind.Min => Estimate.Exact(values.Min()),
            StatisticKind.Max => Estimate.Exact(values.Max()),
            StatisticKind.Range => Estimate.Exact(values.Max() - values.Min()),
            _ => Estimates.Mean(values),
        };
    }

    private static string SlopeColumn(StatisticSpec spec) =>
        spec.Against ?? throw spec.At("statistic").Error("a slope needs 'against'.");

    /// <summary>A lone row, which brings its own standard error.</summary>
    private static Estimate Fitted(double[] values, double[] errors, double[] freedoms) =>
        (values, errors, freedoms) is ([var value], [var error], [>= 1 and var freedom])
            ? Estimates.Around(value, error, (int)freedom)
            : Estimate.None;

    private static Estimate Fisher(StatisticSpec spec, List<RowValue> pairs)
    {
        if (spec.Minus is null)
        {
            throw spec.At("statistic").Error("Fisher's test needs 'minus', which picks the second group.");
        }

        var (first, second) = (pairs.ConvertAll(pair => pair.Value + pair.Baseline), pairs.ConvertAll(pair => pair.Baseline));
        return pairs.Count == 0 ? Estimate.None : Estimates.Fisher(first, second);
    }

    private readonly record struct RowValue(int Row, double Value, double Baseline);
}
