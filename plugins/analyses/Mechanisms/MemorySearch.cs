namespace PiHarness.Plugins.Analyses;

[Plugin(
    "memory-search",
    "One row: the states of any network that best hold the true position, one for each coordinate, and how well")]
public sealed class MemorySearch : ITrialAnalysis
{
    private Tap _tap;
    private Moments _moments = new(0);
    private string[] _names = [];
    private Network? _network;

    public enum Candidates
    {
        States,
        Links,

        /// <summary>A control: what holds no memory at all.</summary>
        Sensors,
    }

    [Parameter("Where to look")]
    public Candidates Among { get; init; }

    [Parameter("Looks only at the inner state of the cell that drives this motor")]
    public string? Motor { get; init; }

    [Parameter("One or two coordinates to explain")]
    public IReadOnlyList<string> Position { get; init; } = ["x", "y"];

    [Parameter("Steps between samples", Min = 1)]
    public int Every { get; init; } = 50;

    [Parameter("How many trials to sample", Min = 1)]
    public int Trials { get; init; } = 100;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        if (Position.Count is not (1 or 2))
        {
            throw new RefusalException("'position' names one or two coordinates.");
        }

        _network = experiment.NeedNetwork();
        _names = [.. NamesIn(experiment, _network)];
        _tap = experiment.Trace([.. _names, .. Position], Every, Trials);
        _moments = new(_names.Length + Position.Count);
        return [new("signals") { IsText = true }, new("explained", "%"), new("slope"), new("timeConstant"), new("drive")];
    }

    public void Add(TrialRecord trial, Table table) => _moments.Add(trial[_tap]);

    /// <summary>
    /// The slope is the first signal's change for a unit of distance. Times its time constant, that is the input which drives it.
    /// </summary>
    public void Finish(Table table)
    {
        int[] axes = [.. Enumerable.Range(_names.Length, Position.Count)];
        var choices =
            from first in Enumerable.Range(0, _names.Length)
            from second in axes.Length == 1 ? [first] : Enumerable.Range(first, _names.Length - first)
            select new[] { first, second }.Distinct().ToArray();
        if (choices.MaxBy(choice => _moments.Explained(choice, axes)) is not { } best)
        {
            table.Add("", 0, double.NaN, double.NaN, double.NaN);
            return;
        }

        var slope = Sqrt(axes.Select(axis => _moments.Slope(best[0], axis)).Sum(part => part * part));
        var timeConstant = TimeConstantOf(_names[best[0]]);
        var signals = string.Join(' ', best.Select(index => _names[index]));
        table.Add(signals, _moments.Explained(best, axes), slope, timeConstant, slope * timeConstant);
    }

    private IEnumerable<string> NamesIn(IExperiment experiment, Network network)
    {
        var prefix = Motor is null ? ""
            : network.Motors.TryGetValue(Motor, out var cell) ? cell + "."
            : throw new RefusalException(Spelling.Unknown("motor", Motor, network.Motors.Keys));
        return Among switch
        {
            Candidates.Sensors => experiment.Inputs.Select(port => port.Name),
            Candidates.Links => experiment.States.Intersect(network.Links.Select(link => link.Name)),
            _ => experiment.States.Where(state => state.StartsWith(prefix, StringComparison.Ordinal)),
        };
    }

    private double TimeConstantOf(string state) =>
        _network!.Links.FirstOrDefault(link => link.Name == state)?.Values.GetValueOrDefault("alpha", double.NaN)
        ?? _network.Cells.FirstOrDefault(cell => cell.Name == state.Split('.')[0])?.Values.GetValueOrDefault("tau", double.NaN)
        ?? double.NaN;
}
