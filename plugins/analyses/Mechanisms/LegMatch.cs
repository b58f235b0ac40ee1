namespace PiHarness.Plugins.Analyses;

/// <summary>
/// Under a wind that changes at the food, an odometer keeps the distances of the two legs alike, and a clock their times.
/// </summary>
[Plugin("leg-match", "A row for each signal on a track: how far the second leg differs from the first, in distance and in time")]
public sealed class LegMatch : ITrialAnalysis
{
    private Measure _food, _x, _time, _fedAt, _error;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        (_food, _x, _error) =
            (experiment.Measure("foodDistance"), experiment.Measure(Signals.X), experiment.Measure("signalError"));
        (_time, _fedAt) = (experiment.Measure(Signals.Time), experiment.Measure("fedAt"));
        return [new("trial"), new("distanceMismatch", "%"), new("timeMismatch", "%")];
    }

    public void Add(TrialRecord trial, Table table)
    {
        static double Mismatch(double first, double second) => Abs(second - first) / (second + first) * 2;
        if (!double.IsNaN(trial[_error]))
        {
            table.Add(
                trial.Index,
                Mismatch(trial[_food], Abs(trial[_x] - trial[_food])),
                Mismatch(trial[_fedAt], trial[_time] - trial[_fedAt]));
        }
    }
}
