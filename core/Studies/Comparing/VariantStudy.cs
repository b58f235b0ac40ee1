namespace PiHarness.Studies.Comparing;

/// <summary>Runs a scenario as it stands, and at each point of a grid, all on the same trials.</summary>
/// <param name="Axes">As <see cref="Variation"/> reads them.</param>
public sealed record VariantStudy(Request Request, Mapping Axes, Rules Rules)
{
    internal const int MaxRuns = 10_000;

    /// <summary>Whole runs on consecutive seeds or, for an evolution, replicates.</summary>
    public int? Seeds { get; init; }

    public long? Evaluations { get; init; }

    public Comparison Run(Harness harness, RunRequests run)
    {
        var conditions = new Conditions(harness.Loader.Load(Request), this);
        RefuseSwept(conditions.Measured);
        var golden = harness.Loader.Load(conditions.For([]));
        var runs = conditions.RunsFor(Check(conditions.Metrics, harness.Preview(golden).Metrics));
        var points = Sweep.Points(Axes);
        if ((long)runs * points.Count > MaxRuns)
        {
            throw Axes.Place.Error($"this would take more than {Wording.Count(MaxRuns, "run")}. Give fewer values or seeds.");
        }

        var spelt = Spelt(golden);
        var grid = points.ConvertAll(point => Load(harness, conditions.For(point), point, golden.Seed, spelt));
        var chosen = GoldenFirst(grid, golden);
        var results = run([.. chosen.SelectMany(entry => Requests(entry, runs))]);
        var sides = chosen.Zip(results.Chunk(runs), (entry, bySeed) => new Side(entry.Label, bySeed)
        {
            Point = entry.Point,
            Place = grid.FindIndex(point => point.Point == entry.Point),
        }).ToList();

        var title = $"{Request.File.Name}: {string.Join(" × ", Axes.Fields.Select(axis => axis.Key))}";
        var matches = sides.Skip(1).Select(side => new Match(sides[0], side, conditions.Metrics));
        return Comparison.Of(title, [.. matches], Rules).WithNotes(Notes(conditions, sides, runs)) with
        {
            Golden = sides[0],
            Matrix =
            [
                .. sides.Skip(1).Select(side => new SwapRow(
                    side.Label, Request.File.Name, ClaimOutcome.Of(
                        sides[0].Runs[0], side.Runs[0], conditions.Budget is not null))),
            ],
            Overrides = Request.Overrides.InWords,
        };
    }

    /// <summary>All that is run of a scenario, so that two can be told to be the same.</summary>
    private static string Spelt(Scenario scenario)
    {
        var focus = scenario.Request.Focus!;
        var documents = scenario.Variants.Where(variant => focus.Budget is null || variant.Name == focus.Variant)
            .Select(variant => variant.Document)
            .Prepend(scenario.Spec.Written);
        return string.Join('\n', documents.Select(Overlay.Text));
    }

    private static string Used(Side side)
    {
        var evaluations = side[Conditions.Evaluations]?.Estimate.Value ?? double.NaN;
        return $"{Wording.Quantity(Math.Round(evaluations))} ({side.Label})";
    }

    private void RefuseSwept(Variant measured)
    {
        if (Axes.Fields.FirstOrDefault(axis => measured.Swept.Any(own => own.Key == axis.Key)) is { } swept)
        {
            throw swept.Place.Error(
                $"the scenario sweeps '{swept.Key}' itself. Vary another key, or see its figures with 'run'.");
        }
    }

    private List<Metric> Check(IReadOnlyList<string> wanted, IReadOnlyList<Metric> known)
    {
        Metric Named(string name) => known.FirstOrDefault(metric => metric.Name == name)
            ?? throw new Place($"--metric {name}").Error(Spelling.Unknown("metric", name, known.Select(metric => metric.Name)));

        var metrics = wanted.Select(Named).ToList();
        if (metrics.Count == 0)
        {
            throw new Place(Request.File.Path).Error("it has no 'metrics' to compare. Add one, in the file or with --set.");
        }

        if (metrics.Find(Rules.CannotGate) is { } open)
        {
            throw Rules.Gate!.Place.Error(
                $"'{open.Name}' does not say which way is better. Add --better higher or --better lower.");
        }

        return metrics;
    }

    /// <summary>The golden variant may be a point of the grid, and is then run only once.</summary>
    private List<GridPoint> GoldenFirst(List<GridPoint> grid, Scenario golden)
    {
        var others = grid.FindAll(entry => !entry.IsGolden);
        if (others.Count == 0)
        {
            throw Axes.Place.Error("the scenario has this value already, so there is nothing to compare. Add another.");
        }

        // With --set, the scenario that the others are held to is no longer the one of the golden.
        var name = Request.Overrides.Sets.Count > 0 ? "baseline" : "golden";
        var baseline = grid.Find(entry => entry.IsGolden) is { } own
            ? own with { Label = $"{own.Label} ({name})" }
            : new GridPoint(name, golden.Request, golden.Seed, [], IsGolden: true);
        return [baseline, .. others];
    }

    private static GridPoint Load(Harness harness, Request request, Field[] point, long seed, string golden)
    {
        List<(string Key, string Value)> values = [.. point.Select(field => (field.Key, Overlay.Text(field.Value)))];
        var label = Side.LabelOf(values);
        try
        {
            var scenario = harness.Loader.Load(request);
            return new(label, request, scenario.Seed, values, Spelt(scenario) == golden);
        }
        catch (Engine.PluginException)
        {
            // It fails again when it is run, and is shown as failed beside the others.
            return new(label, request, seed, values, IsGolden: false);
        }
    }

    private static IEnumerable<Request> Requests(GridPoint entry, int runs) =>
        from offset in Enumerable.Range(0, runs)
        let seed = unchecked(entry.Seed + offset)
        let label = runs == 1 ? entry.Label : FormattableString.Invariant($"{entry.Label}, seed {seed}")
        select entry.Request with
        {
            Label = label,
            NeedsChangesMet = offset == 0,
            Overrides = entry.Request.Overrides with { Seed = seed },
        };

    private IEnumerable<string> Notes(Conditions conditions, List<Side> sides, int runs)
    {
        if (conditions.Budget is { } budget)
        {
            var used = string.Join(", ", sides.Select(Used));
            yield return $"Every replicate of '{conditions.Measured.Name}' was evolved afresh, with up to "
                + $"{Wording.Count(budget.Evaluations, "evaluation")}; --evaluations changes that. Used, on average: {used}.";
            yield return "The claims are judged on these new champions, so their verdicts may differ from those of 'run'.";
        }

        var open = sides[0].Runs[0].Claims.Where(claim => claim.Verdict == Verdict.Inconclusive)
            .Select(claim => claim.Id).ToList();
        if (open.Count > 0)
        {
            yield return $"Inconclusive already for {sides[0].Label}, perhaps for lack of trials: {string.Join(", ", open)}.";
        }

        foreach (var note in new Stages(conditions.Measured.Experiment).Notes(Axes))
        {
            yield return note;
        }

        var notes = from side in sides from note in side.Runs[0].Notes.Except(side.Doubts) group side.Label by note;
        foreach (var note in notes)
        {
            yield return note.Count() == sides.Count ? note.Key : $"{Wording.Some([.. note])}: {note.Key}";
        }

        if (runs > 1)
        {
            yield return $"Each variant ran on {Wording.Count(runs, "seed")}. The claims are judged on the first.";
        }
    }

    private sealed record GridPoint(
        string Label, Request Request, long Seed, IReadOnlyList<(string Key, string Value)> Point, bool IsGolden);
}
