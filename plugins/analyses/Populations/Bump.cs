namespace PiHarness.Plugins.Analyses;

[Plugin("bump", "A row for each sample: where the vector sum of some cells points, its length, and its mean speed since 'from'")]
public sealed class Bump : PopulationAnalysis
{
    private Tap _values;

    [Parameter("The time between samples, in which the bump must turn less than 180°", Unit = "time", Min = 1e-9, Max = 1e9)]
    public double? Sample { get; init; }

    protected override double? Interval => Sample;

    protected override IEnumerable<Column> Ask(IExperiment experiment)
    {
        if (Cells.FirstOrDefault(cell => cell.Direction is null) is { } plain)
        {
            throw new RefusalException($"'{plain.Name}' has no direction. Name the cells of a population or a compass.");
        }

        _values = experiment.Trace(Names, Every, Trials);
        return [new("time"), new("direction", "°"), new("length"), new("speed", "°/time")];
    }

    protected override void Read(TrialRecord trial, double[] times, Table table)
    {
        (double Time, double Angle)? first = null;
        var angle = 0.0;
        foreach (var (sample, time) in times.Index().Where(each => each.Item >= From))
        {
            var (x, y) = VectorSum(trial[_values][sample]);
            angle += Wrap(Atan2(y, x) - angle);
            first ??= (time, angle);
            var speed = (angle - first.Value.Angle) / Degree / (time - first.Value.Time);
            table.Add(trial.Index, time, DirectionOf((x, y)), Length(x, y), speed);
        }
    }
}
