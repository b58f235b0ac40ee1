namespace PiHarness.Studies.Comparing;

/// <summary>What all sides of a comparison share: the variant that is measured, the seeds, the budget and the records.</summary>
internal sealed class Conditions
{
    /// <summary>The table of the first trial's path.</summary>
    public const string Paths = "compared-paths";

    public const string Fitness = "championFitness", Evaluations = "evaluationsUsed", Generations = "generationsUsed";

    public const int QuickEvaluations = 10_000;

    private const int DefaultSeeds = 5, DefaultReplicates = 8, DefaultPopulation = 30;

    private readonly Scenario _golden;

    public Conditions(Scenario golden, VariantStudy study)
    {
        _golden = golden;
        var own = golden.Spec.Metrics;
        var first = study.Rules.Metrics.FirstOrDefault(own.ContainsKey) ?? Comparison.HeadlineOf(own.Keys);
        Measured = golden.VariantsIn(first is null ? null : own[first].Where).FirstOrDefault() ?? golden.Variants[0];
        if (Measured.Experiment.Evolution is { } evolution)
        {
            var whole = evolution.Evaluations ?? (long?)evolution.Generations * DefaultPopulation ?? long.MaxValue;
            Budget = new(
                study.Seeds ?? Math.Max(DefaultReplicates, evolution.Replicates),
                study.Evaluations ?? (golden.Overrides.Tier == Tier.Quick ? QuickEvaluations : whole));
        }
        else if (study.Evaluations is not null)
        {
            throw new Place("--evaluations").Error($"'{golden.Name}' evolves nothing, so it has no budget.");
        }

        Metrics = study.Rules.Metrics.Count > 0 ? study.Rules.Metrics : [.. DefaultMetrics(first, study.Axes)];
        Seeds = Budget is null ? study.Seeds : 1;
    }

    /// <summary>The scenario's variant that the first metric reads. The varied keys hold there, whatever it says.</summary>
    public Variant Measured { get; }

    public IReadOnlyList<string> Metrics { get; }

    /// <summary>Null unless that variant evolves.</summary>
    public Budget? Budget { get; }

    private int? Seeds { get; }

    /// <summary>Whole runs for each side. A metric that is no mean of trials needs several.</summary>
    public int RunsFor(IEnumerable<Metric> metrics) =>
        Seeds ?? (metrics.Any(metric => metric.SampledBy == SamplingUnit.Seed) ? DefaultSeeds : 1);

    /// <summary>The scenario at one point of the grid.</summary>
    public Request For(IReadOnlyList<Field> point)
    {
        var typed = _golden.Overrides.Sets;
        Field[] inMeasured =
            [.. typed.Where(set => set.Key != "drop"), .. point, .. new Stages(Measured.Experiment).Cleared(point)];
        return _golden.Request with
        {
            Overrides = _golden.Overrides with { Sets = [.. typed, .. point] },
            Focus = new(Measured.Name, inMeasured, Budget),
            Analyses = _golden.Spec.Figures.Values.Any(figure => figure.Type == FigureKind.Map) ? [FirstPath()] : [],
            Metrics = Budget is null ? _golden.Request.Metrics : new Dictionary<string, StatisticSpec>
            {
                [Fitness] = OfChampions("fitness", Direction.Higher),
                [Evaluations] = OfChampions("evaluations", Direction.Lower),
                [Generations] = OfChampions("generations", Direction.Lower),
            },
        };
    }

    private IEnumerable<string> DefaultMetrics(string? headline, Mapping axes)
    {
        if (headline is not null)
        {
            yield return headline;
        }

        // Fitness functions have scales of their own, so they can be compared only by what their champions achieve.
        if (Budget is not null && !axes.Fields.Any(axis => axis.Key.Split('.').Contains("fitness")))
        {
            yield return Fitness;
        }
    }

    private StatisticSpec OfChampions(string column, Direction better) => new()
    {
        Table = EvolutionSpec.Champions,
        Column = column,
        Where = Setting.All(Setting.Of(RowFilter.VariantColumn, Measured.Name)),
        Better = better,
    };

    private Analysis FirstPath()
    {
        var every = Measured.Experiment.Step < 0.01 ? 5 : 1;
        var values = Setting.All(Setting.List("signals", "x", "y"), Setting.Of("every", every), Setting.Of("trials", 1));
        return new(
            new(Paths, new(PluginKind.Analysis, new(new("compare"), "trace"), values, [])), ReadsTrials: true, [Measured.Name]);
    }
}
