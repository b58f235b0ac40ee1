using PiHarness.Host.Binding;
using PiHarness.Host.Runs;

namespace PiHarness.Studies.Comparing;

/// <summary>Runs a scenario as it stands, and at each point of a grid, all on the same trials.</summary>
/// <param name="Axes">As <see cref="Variation"/> reads them.</param>
public sealed record VariantStudy(Request Request, Mapping Axes, Rules Rules)
{
    private const int MostRuns = 10_000;

    /// <summary>Whole runs on consecutive seeds or, for an evolution, replicates.</summary>
    public int? Seeds { get; init; }

    public long? Evaluations { get; init; }

    public Comparison Run(Harness harness, RunRequests run)
    {
        var conditions = new Conditions(harness.Loader.Load(Request.File, Request.Overrides), this);
        if (Axes.Fields.FirstOrDefault(axis => conditions.Measured.Swept.Any(swept => swept.Key == axis.Key)) is { } swept)
        {
            throw swept.Place.Error($"the scenario sweeps '{swept.Key}' itself. Vary another key, or see its figures with 'run'.");
        }

        var golden = harness.Loader.Load(Request.File, conditions.For([]));
        var runs = conditions.RunsFor(Check(conditions.Metrics, new Plan(golden, harness.Workspace).Rehearsal.Metrics));
        var points = Sweep.Points(Axes);
        if ((long)runs * points.Count > MostRuns)
        {
            throw Axes.Place.Error($"this would take more than {Wording.Count(MostRuns, "run")}. Give fewer values or seeds.");
        }

        var grid = points.ConvertAll(point => Enter(harness, conditions.For(point), point, golden));
        var baseline = grid.Find(entry => entry.IsGolden) is { } own
            ? own with { Label = $"{own.Label} (golden)" }
            : new Entrant("golden", golden.Overrides, golden.Seed, [], IsGolden: true);
        List<Entrant> entries = [baseline, .. grid.Where(entry => !entry.IsGolden)];
        if (entries.Count == 1)
        {
            throw Axes.Place.Error("the scenario has this value already, so there is nothing to compare. Add another.");
        }

        var results = run([.. entries.SelectMany(entry => Requests(entry, runs))]);
        var sides = entries.Zip(results.Chunk(runs), (entry, bySeed) => new Side(entry.Label, bySeed)
        {
            Point = entry.Point,
            Place = grid.FindIndex(point => point.Point == entry.Point),
        }).ToList();
        var title = $"{Request.File.Name}: {string.Join(" × ", Axes.Fields.Select(axis => axis.Key))}";
        return Comparison.Of(title, [.. sides.Skip(1).Select(side => (sides[0], side, conditions.Metrics))], Rules) with
        {
            Golden = sides[0],
            Notes = [.. Notes(conditions, sides, runs)],
        };
    }

    private static string Spelt(Scenario scenario) =>
        string.Join('\n', scenario.Variants.Select(variant => variant.Document).Prepend(scenario.Spec.Written).Select(Overlay.Text));

    private List<Metric> Check(IReadOnlyList<string> wanted, IReadOnlyList<Metric> known)
    {
        var metrics = wanted.Select(name => known.FirstOrDefault(metric => metric.Name == name)
            ?? throw new Place($"--metric {name}").Error(Spelling.Unknown("metric", name, known.Select(metric => metric.Name)))).ToList();
        if (metrics.Count == 0)
        {
            throw new Place(Request.File.Path).Error("it has no 'metrics' to compare. Add one, in the file or with --set.");
        }

        return Rules is { Gate: { } gate, Better: null } && metrics.Find(metric => metric.Better == Direction.Neither) is { } open
            ? throw gate.Place.Error($"'{open.Name}' does not say which way is better. Add --better higher or --better lower.")
            : metrics;
    }

    private Entrant Enter(Harness harness, Overrides overrides, Field[] point, Scenario golden)
    {
        List<(string Key, string Value)> values = [.. point.Select(field => (field.Key, Overlay.Text(field.Value)))];
        var label = string.Join(' ', values.Select(value => $"{value.Key}={value.Value}"));
        try
        {
            var scenario = harness.Loader.Load(Request.File, overrides);
            return new(label, overrides, scenario.Seed, values, Spelt(scenario) == Spelt(golden));
        }
        catch (Engine.PluginException)
        {
            // It fails again when it is run, and is shown as failed beside the others.
            return new(label, overrides, golden.Seed, values, IsGolden: false);
        }
    }

    private IEnumerable<Request> Requests(Entrant entry, int runs) =>
        from offset in Enumerable.Range(0, runs)
        let seed = unchecked(entry.Seed + offset)
        let label = runs == 1 ? entry.Label : FormattableString.Invariant($"{entry.Label}, seed {seed}")
        select Request with { Overrides = entry.Overrides with { Seed = seed, Label = label } };

    private IEnumerable<string> Notes(Conditions conditions, List<Side> sides, int runs)
    {
        if (conditions.Budget is { } budget)
        {
            var used = sides.Select(side => $"{Wording.Quantity(Math.Round(side[Conditions.Evaluations]?.Estimate.Value ?? double.NaN))} ({side.Label})");
            yield return $"Every replicate of '{conditions.Measured.Name}' was evolved afresh, with up to "
                + $"{Wording.Count(budget, "evaluation")}; --evaluations changes that. Used, on average: {string.Join(", ", used)}.";
        }

        foreach (var note in new Stages(conditions.Measured.Experiment).Notes(Axes))
        {
            yield return note;
        }

        if (runs > 1)
        {
            yield return $"Each variant ran on {Wording.Count(runs, "seed")}. The claims are judged on the first.";
        }
    }

    private sealed record Entrant(string Label, Overrides Overrides, long Seed, IReadOnlyList<(string Key, string Value)> Point, bool IsGolden);
}
