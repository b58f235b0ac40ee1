namespace PiHarness.Plugins.Analyses;

[Plugin(
    "return-course",
    "A row for each trial, on the way from the release to near the nest: its detour, and how many cells oscillate")]
public sealed class ReturnCourse : ITrialAnalysis
{
    private const int Homing = 0, Time = 1, X = 2, Y = 3, FirstCell = 4;

    private Tap _tap;
    private int _cells;

    [Parameter("The way ends this near to the nest, where the search begins", Unit = "length", Min = 0)]
    public double Near { get; init; } = 0.1;

    [Parameter("An output has swung when it has turned back by this much", Min = 0)]
    public double Swing { get; init; } = 0.25;

    [Parameter("A cell oscillates from this many cycles in a unit of time", Min = 0)]
    public double Frequency { get; init; } = 5;

    [Parameter("How many trials to trace", Min = 1)]
    public int Trials { get; init; } = 100;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        var cells = experiment.Network?.Cells.Select(cell => cell.Name).ToList() ?? [];
        (_tap, _cells) =
            (experiment.Trace([Signals.Homing, Signals.Time, Signals.X, Signals.Y, .. cells], every: 2, Trials), cells.Count);
        return [new("trial"), new("detour", "%"), new("oscillating")];
    }

    /// <summary>
    /// The detour is the way walked beyond the straight one, as a share of it. An agent that never gets near has no row.
    /// </summary>
    public void Add(TrialRecord trial, Table table)
    {
        var trace = trial[_tap];
        double Distance(int sample) => Length(trace[sample][X], trace[sample][Y]);
        var way = Enumerable.Range(0, trace.Count)
            .Where(sample => trace[sample][Homing] > 0)
            .TakeWhile(sample => Distance(sample) > Near)
            .ToList();
        if (way.Count < 2 || way[^1] == trace.Count - 1)
        {
            return;
        }

        var walked = way.Skip(1)
            .Sum(sample => Length(trace[sample][X] - trace[sample - 1][X], trace[sample][Y] - trace[sample - 1][Y]));
        var leastSwings = 2 * Frequency * (trace[way[^1]][Time] - trace[way[0]][Time]);
        table.Add(
            trial.Index,
            walked / (Distance(way[0]) - Distance(way[^1])) - 1,
            Enumerable.Range(FirstCell, _cells)
                .Count(cell => Swings(way.ConvertAll(sample => trace[sample][cell])) >= leastSwings));
    }

    private int Swings(List<double> outputs)
    {
        var (swings, sense, extreme) = (0, 1, outputs[0]);
        foreach (var output in outputs)
        {
            if (sense * (extreme - output) >= Swing)
            {
                (swings, sense) = (swings + 1, -sense);
            }

            extreme = sense * (output - extreme) > 0 ? output : extreme;
        }

        return swings;
    }
}
