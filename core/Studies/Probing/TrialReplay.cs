using System.Text.Json.Nodes;

namespace PiHarness.Studies.Probing;

/// <summary>One trial of a scenario, run again with every signal recorded.</summary>
public sealed record TrialReplay(string Scenario, string Variant, int Trial, Table Signals, Network? Network)
{
    public const string SignalsTable = "signals";

    private const int MaxDrawn = 12;

    /// <summary>The signals that are not finite from some step on, though they were before. The earliest comes first.</summary>
    public List<(string Signal, int Row)> NotFinite =>
    [
        .. from name in Names
           let values = Signals.Numbers(name).ToList()
           let row = values.FindIndex(value => !double.IsFinite(value))
           where row > 0 && values.Skip(row).Any(double.IsNaN)
           orderby row
           select (name, row),
    ];

    private IEnumerable<string> Names => Signals.Columns.Select(column => column.Name);

    /// <param name="variant">Its name or its label; null for the one that the headline reads.</param>
    /// <param name="every">Steps between two rows.</param>
    public static TrialReplay Run(
        Harness harness, Request request, string? variant, int? replicate, int trial, int every, CancellationToken cancellation)
    {
        var scenario = harness.Loader.Load(request);
        var chosen = variant is null
            ? scenario.VariantsIn(scenario.Spec.Metrics.GetValueOrDefault(Metric.Headline)?.Where).First()
            : scenario.Variants.FirstOrDefault(each => each.Label == variant || each.Name == variant)
                ?? throw new Place("--variant")
                    .Error(Spelling.Unknown("variant", variant, scenario.Variants.Select(each => each.Label)));
        if (trial < 0 || trial >= chosen.Experiment.Trials)
        {
            throw new Place("--trial")
                .Error($"'{chosen.Label}' has {Wording.Count(chosen.Experiment.Trials, "trial")}, counted from 0.");
        }

        var trace = TrialRecorder.AllSignals(SignalsTable, trial, every);
        var result = harness.Replay(scenario, chosen, replicate, trial, [trace], cancellation);
        return new(scenario.Name, chosen.Label, trial, Tidied(result.Tables[SignalsTable]), result.Network);
    }

    public Brief ToBrief()
    {
        var lead = $"Trial {Wording.Quantity(Trial)} of '{Variant}': {Wording.Count(Signals.Columns.Count, "signal")} "
            + $"in {Wording.Count(Signals.RowCount, "row")} of {SignalsTable}.csv."
            + string.Concat(NotFinite.Take(1).Select(first =>
                $" '{first.Signal}' is the first that is not finite, in row {Wording.Quantity(first.Row + 1)}."));
        var values = Courses.Ranges("Signals", Names.Select(name => (name, Signals.Numbers(name))));
        return new($"Replay of {Scenario}", lead, [values], [.. Figures()])
        {
            Tables = new Dictionary<string, Table> { [SignalsTable] = Signals },
            Playback = Playback.Of($"Trial {Wording.Quantity(Trial)} of '{Variant}'", Signals, Network),
        };
    }

    public JsonObject ToJson() => new()
    {
        ["formatVersion"] = 1,
        ["scenario"] = Scenario,
        ["variant"] = Variant,
        ["trial"] = Trial,
        ["rows"] = Signals.RowCount,
        ["last"] =
            new JsonObject(Names.Select(name => KeyValuePair.Create(name, (JsonNode?)Json.Number(Signals.Numbers(name)[^1])))),
        ["notFinite"] = Json.List(NotFinite, each => each.Signal),
    };

    /// <summary>With the time first, and without the number of the trial.</summary>
    private static Table Tidied(Table table)
    {
        var columns = table.Columns.Index().Skip(1).OrderBy(column => column.Item.Name != PiHarness.Signals.Time).ToList();
        var tidied = new Table(columns.Select(column => column.Item));
        for (var row = 0; row < table.RowCount; row++)
        {
            tidied.Add([.. columns.Select(column => table[row, column.Index])]);
        }

        return tidied;
    }

    /// <summary>The path, and then the first signals that move: the motors, and the network's own.</summary>
    private IEnumerable<Figure> Figures()
    {
        if (Signals.Has("x") && Signals.Has("y"))
        {
            yield return new XyFigure(new("x"), new("y"), [Courses.Line(Signals.Numbers("x"), Signals.Numbers("y"))])
            {
                Id = "path",
                Title = "The path",
                EqualScales = true,
                Landmarks = [new("home", 0, 0)],
            };
        }

        var own = Network?.Cells.Select(cell => cell.Name).Concat(Network.Links.Select(link => link.Name)) ?? [];
        var moving = Names.Where(name => name.StartsWith("motor.", StringComparison.Ordinal)).Concat(own.Intersect(Names))
            .Where(name => Signals.Has(PiHarness.Signals.Time) && Signals.Numbers(name).Distinct().Skip(1).Any());
        foreach (var (index, name) in moving.Take(MaxDrawn).Index())
        {
            yield return Courses.Of(name, index, Signals.Numbers(PiHarness.Signals.Time), Signals.Numbers(name));
        }
    }
}
