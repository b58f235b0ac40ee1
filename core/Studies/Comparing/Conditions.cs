using PiHarness.Host.Figures;
using static PiHarness.Studies.Settings;

namespace PiHarness.Studies.Comparing;

/// <summary>What all sides of a comparison share: the variant that is measured, the seeds, the budget and the records.</summary>
internal sealed class Conditions
{
    public const string Paths = "compared-paths", Progress = "compared-progress";
    public const string Fitness = "championFitness", Evaluations = "evaluationsUsed", Generations = "generationsUsed";

    private const int DefaultSeeds = 5, DefaultReplicates = 8, QuickEvaluations = 10_000, DefaultPopulation = 30;

    private readonly Scenario _golden;
    private readonly List<Field> _records = [], _budget = [];

    public Conditions(Scenario golden, VariantStudy study)
    {
        _golden = golden;
        var own = golden.Spec.Metrics;
        var first = study.Rules.Metrics.FirstOrDefault(own.ContainsKey) ?? Comparison.HeadlineOf(own.Keys);
        Measured = golden.VariantsIn(first is null ? null : own[first].Where).FirstOrDefault() ?? golden.Variants[0];
        if (Measured.Experiment.Spec.Evolution is { } evolution)
        {
            var fullBudget = evolution.Evaluations ?? (long)evolution.Generations * DefaultPopulation;
            Budget = study.Evaluations ?? (golden.Overrides.Tier == Tier.Quick ? QuickEvaluations : fullBudget);
            Evolve(study.Seeds ?? Math.Max(DefaultReplicates, evolution.Replicates), Budget.Value);
        }
        else if (study.Evaluations is not null)
        {
            throw new Place("--evaluations").Error($"'{golden.Name}' evolves nothing, so it has no budget.");
        }

        Metrics = study.Rules.Metrics.Count > 0 ? study.Rules.Metrics : [.. DefaultMetrics(first, study.Axes)];
        if (golden.Spec.Figures.Values.Any(figure => figure.Type == FigureKind.Map))
        {
            RecordPaths();
        }

        Seeds = Budget is null ? study.Seeds : 1;
    }

    /// <summary>The scenario's variant that the first metric reads. The varied keys hold there, whatever it says.</summary>
    public Variant Measured { get; }

    public IReadOnlyList<string> Metrics { get; }

    /// <summary>The evaluations that each replicate of an evolution may use.</summary>
    public long? Budget { get; }

    private int? Seeds { get; }

    /// <summary>Whole runs for each side. A metric that is no mean of trials needs several.</summary>
    public int RunsFor(IEnumerable<Metric> metrics) =>
        Seeds ?? (metrics.Any(metric => metric.SampledBy == SamplingUnit.Seed) ? DefaultSeeds : 1);

    public Overrides For(IReadOnlyList<Field> point)
    {
        var typed = _golden.Overrides.Sets;
        var cleared = new Stages(Measured.Experiment).Cleared(point);
        Field[] inMeasured = [.. typed.Where(set => set.Key != "drop"), .. _budget, .. point, .. cleared];
        return _golden.Overrides with
        {
            Sets = [.. typed, .. point, .. _records],
            Focus = new(Measured.Name, inMeasured, Alone: Budget is not null),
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

    private void Evolve(int replicates, long budget)
    {
        // A generation costs one evaluation at least, so it is always the evaluations that run out.
        var generations = Math.Min(budget, int.MaxValue);
        _budget.AddRange(
            Set($"evolution.replicates={replicates}"), Set($"evolution.evaluations={budget}"),
            Set($"evolution.generations={generations}"), Set($"evolution.prefix={generations}"));
        Record($"metrics.{Fitness}", $"{{table: champions, column: fitness, better: higher}}");
        Record($"metrics.{Evaluations}", $"{{table: champions, column: evaluations, better: lower}}");
        Record($"metrics.{Generations}", $"{{table: champions, column: generations, better: lower}}");
        Record($"figures.{Progress}", $"{{title: progress, table: progress, x: generation, y: leaderFitness, split: replicate}}");
    }

    private void RecordPaths()
    {
        var every = Measured.Experiment.Spec.Step < 0.01 ? 5 : 1;
        var hasChampions = Measured.Experiment.Spec is not { Evolution: null, Champions: null };
        var filter = hasChampions ? ", where: {best: 1}" : "";
        var split = string.Join(", ", Measured.Swept.Select(swept => swept.Key).Prepend("trial"));
        _records.Add(Set($"analyses.{Paths}={{use: trace, signals: [x, y], every: {every}, trials: 1}}"));
        _records.Add(Text($"analyses.{Paths}.variants", Measured.Name, default));
        Record($"figures.{Paths}", $"{{title: paths, type: map, table: {Paths}, split: [{split}]{filter}}}");
    }

    private void Record(string key, FormattableString value)
    {
        _records.Add(Set($"{key}={FormattableString.Invariant(value)}"));
        _records.Add(Text($"{key}.where.variant", Measured.Name, default));
    }
}
