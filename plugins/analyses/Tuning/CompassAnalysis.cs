namespace PiHarness.Plugins.Analyses;

/// <summary>Traces the heading, and then each compass cell, in every step.</summary>
public abstract class CompassAnalysis : ITrialAnalysis
{
    private Tap _tap;

    [Parameter("The ports to read, or a sensor or population; by default, every port that has a preferred direction")]
    public IReadOnlyList<string> Ports { get; init; } = [];

    protected (string Name, double Direction)[] Cells { get; private set; } = [];

    protected abstract IReadOnlyList<Column> Columns { get; }

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        var known = experiment.Inputs
            .Where(port => port.Direction is not null)
            .ToDictionary(port => port.Name, port => port.Direction ?? 0);
        double DirectionOf(string name) => known.TryGetValue(name, out var direction)
            ? direction
            : throw new RefusalException(Spelling.Unknown("compass cell", name, known.Keys));
        var names = Ports.Count > 0 ? Ports.SelectMany(experiment.Cells).Select(cell => cell.Name) : known.Keys;
        Cells = [.. names.Select(name => (name, DirectionOf(name)))];
        if (Cells.Length == 0)
        {
            throw new RefusalException("the agent has no compass.");
        }

        _tap = experiment.Trace([Signals.Heading, .. Cells.Select(cell => cell.Name)]);
        return Columns;
    }

    public void Add(TrialRecord trial, Table table) => Read(trial.Index, trial[_tap], table);

    /// <summary>From 0 up to 360, and free of the rounding that radians leave.</summary>
    protected static double Degrees(double angle) => Math.Round(Math.Round(angle / Degree, 9) + 360, 9) % 360;

    protected abstract void Read(int trial, Trace trace, Table table);
}
