using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>A scenario's named statistics, each with the samples on which two runs can be compared.</summary>
internal static class Metrics
{
    private const string Trial = "trial", Replicate = "replicate", Best = "best";

    private static readonly Mapping BestOrNot = Setting.All(Setting.Keys("where", Setting.Of(Best, "0..1")));

    public static Metric Of(string name, StatisticSpec spec, ScenarioTables tables)
    {
        var measured = Statistic.Of(spec, tables);
        var metric = new Metric(name, measured.Estimate, measured.Unit)
        {
            Better = spec.Better ?? (spec.Statistic == StatisticKind.Rate ? Direction.Higher : Direction.Neither),
        };
        if (measured.NotRun is not null)
        {
            return metric;
        }

        // The trials of one champion say nothing of the next run's, so every replicate counts once, and not only the best.
        if (tables.IsEvolved(spec.Where))
        {
            Measurement OfAll() => spec.Where?[Best] is null ? measured : Statistic.Of(spec.ChangedBy(BestOrNot), tables);
            return tables[spec.Table].Has(Replicate) && spec is { Minus: null, Beyond: null }
                ? metric with { SampledBy = SamplingUnit.Replicate, Samples = OfAll().By(Replicate) }
                : metric;
        }

        var isMeanOfTrials = spec
            is { Per: [Trial], Least: false }
            or { Per: [], Statistic: StatisticKind.Mean or StatisticKind.Rate };
        return isMeanOfTrials && !spec.Relative && tables[spec.Table].Has(Trial)
            ? metric with { SampledBy = SamplingUnit.Trial, Samples = measured.By(Trial) }
            : metric;
    }
}
