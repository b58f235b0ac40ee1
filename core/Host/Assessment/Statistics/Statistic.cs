using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <param name="Count">The trials, routes, runs or rows that it rests on.</param>
/// <param name="NotRun">Why the rows that it needs were not made, if they were not.</param>
internal sealed record Measurement(Estimate Estimate, string Unit, int Count, string? NotRun = null)
{
    /// <summary>Such as "40 trials".</summary>
    public string Sample { get; init; } = "";

    public int Missing { get; init; }

    public ValueKind Kind { get; init; }

    public IReadOnlyList<double> Values { get; init; } = [];
}

/// <summary>Computes a statistic on the rows that have a value, and counts the others.</summary>
internal sealed class Statistic
{
    private readonly StatisticSpec _spec;
    private readonly ScenarioTables _tables;

    /// <exception cref="InputException">The statistic does not fit its table.</exception>
    public Statistic(StatisticSpec spec, ScenarioTables tables)
    {
        (_spec, _tables, Rows) = (spec, tables, new(spec, tables));
        Sampling = spec.Blaming(
            "sampledBy", () => Sampling.Of(spec.Table, RowsOf(Rows.All), tables, spec.Filters, spec.SampledBy));
    }

    public RowValues Rows { get; }

    public Sampling Sampling { get; }

    public static Measurement Of(StatisticSpec spec, ScenarioTables tables)
    {
        spec.RefuseIdleKeys();
        var notRun = tables.WhyNotRun(spec.Table, [spec.Where, spec.Minus])
            ?? (spec.Second is { } second ? tables.WhyNotRun(second.Table, [second.Where, second.Minus]) : null);
        return notRun is not null ? new(Estimate.None, spec.Statistic == StatisticKind.Rate ? "%" : "", 0, notRun)
            : spec.Statistic == StatisticKind.Fisher ? Fisher(spec, tables)
            : new Statistic(spec, tables).Measure();
    }

    /// <summary>The statistic of some of its rows.</summary>
    public Estimate On(List<RowValue> rows)
    {
        var size = _spec.Relative && rows.Count > 0 ? rows.Average(each => each.Baseline) : 1;
        if (_spec is { Relative: true, IsDifference: true, Statistic: StatisticKind.Mean } && rows.Count > 0
            && Rows.Kind == ValueKind.Plain)
        {
            // The divisor is sampled too. This leaves the mean as it is, and gives the scatter of the ratio.
            var ratio = rows.Average(each => each.Value) / size;
            rows = rows.ConvertAll(each => each with { Value = each.Value - ratio * (each.Baseline - size) });
        }

        return (_spec.Per.Count == 0 ? Compute(rows, Sampling) : ComputePerGroup(rows)).Times(1 / Math.Abs(size));
    }

    private static List<int> RowsOf(List<RowValue> rows) => rows.ConvertAll(each => each.Row);

    /// <summary>The two groups are not paired, and may be of any sizes.</summary>
    private static Measurement Fisher(StatisticSpec spec, ScenarioTables tables)
    {
        var one = spec.Minus is null
            ? throw spec.At("statistic").Error("Fisher's test needs 'minus', which picks the second group.")
            : Binder.Plain.Read<StatisticSpec>(spec.Written.Without("minus"), "statistic");
        Statistic[] groups = [new(one, tables), new(one.ChangedBy(Setting.All(Setting.Of("where", spec.Minus))), tables)];
        var samples = Array.ConvertAll(groups, group => group.SampleOf(group.Rows.Known, group.Sampling));
        if (Array.FindIndex(samples, sample => sample.UnitCount < sample.Count) is >= 0 and var repeated)
        {
            throw spec.At("statistic").Error(
                $"Fisher's test needs independent rows, and these repeat the same {groups[repeated].Sampling.Noun}. "
                + "Pick one row of each with 'where'.");
        }

        var count = samples.Sum(sample => sample.Count);
        var p = samples.Min(sample => sample.Count) == 0 ? double.NaN : Shares.Fisher(samples[0].Values, samples[1].Values);
        return new(Estimate.Exact(p), spec.Unit ?? "", count)
        {
            Sample = Wording.Count(count, groups[0].Sampling.Noun),
            Missing = groups.Sum(group => group.Rows.Missing),
        };
    }

    private Measurement Measure()
    {
        var (table, sample) = (Rows.Table, SampleOf(Rows.Known, Sampling));
        var unit = _spec.Relative || _spec.Statistic == StatisticKind.Rate
            ? "%"
            : table.Columns[table.IndexOf(_spec.Column)].Unit;
        var isSummary = Sampling is { Columns: [], IsFixed: false }
            && _spec is { SampledBy: null, Statistic: not StatisticKind.Fitted }
            && !_tables.IsTyped(_spec.Table);
        return new(isSummary ? OfSummaries() : On(Rows.Known), _spec.Unit ?? unit, sample.UnitCount)
        {
            Sample = Wording.Count(sample.UnitCount, Sampling.Noun),
            Missing = Rows.Missing,
            Kind = _spec is { Relative: false, Statistic: StatisticKind.Mean or StatisticKind.Rate or StatisticKind.Median }
                ? Rows.Kind
                : ValueKind.Plain,
            Values = sample.Values,
        };
    }

    /// <summary>
    /// Each row sums up all the trials, as a fit does. How much that owes to chance shows when a part of them is left out.
    /// </summary>
    private Estimate OfSummaries()
    {
        var estimate = Rows.Known.Count == 1 ? Estimate.Exact(On(Rows.Known).Value) : On(Rows.Known);
        if (!estimate.IsKnown)
        {
            return estimate;
        }

        var values = _tables.Jackknifed.Select(fewer => new Statistic(_spec, fewer))
            .Select(again => again.On(again.Rows.Known).Value)
            .ToList();
        var spread = values.Count < 2 ? double.NaN : Sample.Jackknife(Angles.Unwrapped(new(values, Rows.Kind)).Values);
        var margin = double.IsNaN(spread) ? double.PositiveInfinity : Math.Sqrt(spread) * Quantiles.Student(values.Count - 1);
        return estimate.Covering(Estimates.Around(estimate.Value, margin));
    }

    private Estimate ComputePerGroup(List<RowValue> rows)
    {
        // A dry run has no groups, and must still meet a mistyped column.
        Compute([], Sampling);

        // The trials of several champions are not pooled: each group belongs to one run.
        var columns = Sampling.Noun == Sampling.Run && !_spec.Least ? _spec.Per.Union(Sampling.Columns) : _spec.Per;
        var keys = _spec.Blaming("per", () => RowKeys.Of(Rows.Table, RowsOf(rows), columns));
        var groups = rows.Index().GroupBy(each => keys[each.Index], each => each.Item).Select(group => group.ToList())
            .Select(group => (Rows: group, Estimate: Compute(group, Within(group)))).Where(group => group.Estimate.IsKnown)
            .ToList();
        if (groups.Count == 0)
        {
            return Estimate.None;
        }

        Estimate Each(Func<IEnumerable<double>, double> combine) => new(
            combine(groups.Select(group => group.Estimate.Value)),
            combine(groups.Select(group => group.Estimate.Low)),
            combine(groups.Select(group => group.Estimate.High)));
        if (_spec.Least)
        {
            return Each(Enumerable.Min);
        }

        var kind = _spec.Statistic is StatisticKind.Mean or StatisticKind.Rate or StatisticKind.Median
            ? Rows.Kind
            : ValueKind.Plain;
        var means = Sampling.SampleOf(
            groups.ConvertAll(group => group.Rows[0].Row), groups.ConvertAll(group => group.Estimate.Value), kind) with
        {
            Resolution = ResolutionOf(rows),
        };
        if (!groups.Exists(group => Sampling.Columns.Any(column => RowKeys.Varies(Rows.Table, RowsOf(group.Rows), column))))
        {
            return Estimates.Mean(means);
        }

        // Groups that met the same trials may all err the same way, which their scatter would not show.
        var among = Estimates.Mean(means with { Units = null, IsFixed = means.Count == 1 || means.IsFixed });
        var within = Each(Enumerable.Average);
        return among.Covering(within.Plus(among.Value - within.Value));
    }

    private Sampling Within(List<RowValue> group) => _spec.Least && _spec.SampledBy is null
        ? Sampling.Of(_spec.Table, RowsOf(group), _tables, _spec.Filters)
        : Sampling;

    private double? ResolutionOf(List<RowValue> rows) => _spec.IsDifference
        ? Sample.ResolutionOf(rows.SelectMany(each => new[] { each.Baseline, each.Baseline + each.Value }))
        : null;

    private Sample SampleOf(List<RowValue> rows, Sampling sampling) =>
        sampling.SampleOf(RowsOf(rows), rows.ConvertAll(each => each.Value), Rows.Kind) with { Resolution = ResolutionOf(rows) };

    private Estimate Compute(List<RowValue> rows, Sampling sampling)
    {
        double[] Beside(string key, string column)
        {
            var numbers = _spec.Blaming(key, () => Rows.Table.Numbers(column));
            return [.. rows.Select(each => numbers[each.Row])];
        }

        var sample = SampleOf(rows, sampling);
        return _spec.Statistic switch
        {
            StatisticKind.Rate => Estimates.Mean(sample with { IsFixed = false }),
            StatisticKind.Median => Estimates.Median(sample),
            StatisticKind.Deviation => Estimates.Deviation(sample),
            StatisticKind.RootMeanSquare => Estimates.RootMeanSquare(sample),
            StatisticKind.Slope => Estimates.Slope(Beside("against", _spec.Against!), sample),
            StatisticKind.Sum => Estimates.Sum(sample.Kind.IsAngle() ? sample.With(sample.Values) : sample),
            StatisticKind.Fitted => Fitted(sample, Beside("statistic", "standardError"), Beside("statistic", "degreesOfFreedom")),
            _ when sample.Count == 0 => Estimate.None,
            StatisticKind.Min => Estimate.Exact(sample.Values.Min()),
            StatisticKind.Max => Estimate.Exact(sample.Values.Max()),
            StatisticKind.Range => Estimate.Exact(Angles.Unwrapped(sample).Values.Max() - Angles.Unwrapped(sample).Values.Min()),
            _ => Estimates.Mean(sample),
        };
    }

    /// <summary>A lone row, which brings its own standard error.</summary>
    private static Estimate Fitted(Sample sample, double[] errors, double[] freedoms) =>
        (sample.Values, errors, freedoms) is ([var value], [var error], [>= 1 and var freedom])
            ? Estimates.Around(value, error * Quantiles.Student(freedom))
            : Estimate.None;
}
