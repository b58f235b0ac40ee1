using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>A scenario's named statistics, each with the samples on which two runs can be compared.</summary>
internal static class Metrics
{
    private static readonly Mapping BestOrNot = Setting.All(Setting.Keys("where", Setting.Of(RowKeys.Best, "0..1")));

    public static Metric Of(string name, StatisticSpec spec, ScenarioTables tables)
    {
        var measured = Statistic.Of(spec, tables);
        var metric = new Metric(name, measured.Estimate, measured.Unit)
        {
            Better = spec.Better ?? (spec.Statistic == StatisticKind.Rate ? Direction.Higher : Direction.Neither),
            Kind = measured.Kind,
            Sample = measured.Sample,
            Missing = measured.Missing,
        };
        if (measured.NotRun is not null || spec.Statistic == StatisticKind.Fisher)
        {
            return metric;
        }

        // The trials of one champion say nothing of the next run's, so every replicate counts once, and not only the best.
        if (tables.IsEvolved(spec.Where))
        {
            var ofAll = spec.Where?[RowKeys.Best] is null ? spec : spec.ChangedBy(BestOrNot);
            return tables[spec.Table].Has(RowKeys.Replicate) && spec is { Minus: null, Beyond: null }
                ? By(RowKeys.Replicate, metric with { SampledBy = SamplingUnit.Replicate }, new(ofAll, tables), isMean: false)
                : metric;
        }

        var isMean = spec is { Per: [], Statistic: StatisticKind.Mean or StatisticKind.Rate };
        if (spec.Relative || !(isMean || spec is { Per: [RowKeys.Trial], Least: false })
            || !tables[spec.Table].Has(RowKeys.Trial))
        {
            return metric;
        }

        var statistic = new Statistic(spec, tables);
        isMean &= !measured.Kind.IsAngle();
        return statistic.Sampling.Noun == RowKeys.Route
            ? By(RowKeys.Route, metric with { SampledBy = SamplingUnit.Route }, statistic, isMean)
            : By(RowKeys.Trial, metric with { SampledBy = SamplingUnit.Trial }, statistic, isMean);
    }

    /// <summary>The statistic within each trial, route or replicate. One without a value gives NaN.</summary>
    private static Metric By(string column, Metric metric, Statistic statistic, bool isMean)
    {
        // Sorted and cut in place, since a group for each of a million trials would take more memory than the table.
        var (numbers, keys, samples) = (statistic.Rows.Table.Numbers(column), new List<double>(), new List<double>());
        var sorted = statistic.Rows.All.OrderBy(each => numbers[each.Row]).ToList();
        for (int start = 0, end; start < sorted.Count; start = end)
        {
            keys.Add(numbers[sorted[start].Row]);
            end = sorted.FindIndex(start + 1, each => numbers[each.Row] != keys[^1]) is >= 0 and var next ? next : sorted.Count;
            var rows = sorted[start..end].FindAll(each => double.IsFinite(each.Value));
            samples.Add(rows.Count == 0 ? double.NaN : isMean ? rows.Average(each => each.Value) : statistic.On(rows).Value);
        }

        return metric with { Keys = keys, Samples = samples };
    }
}
