namespace PiHarness.Plugins.Analyses;

[Plugin(
    "beacon-lapses",
    "A row for each trial: whether, and for what share of the time, the agent turned away from a beacon that it had faced")]
public sealed class BeaconLapses : ITrialAnalysis
{
    private Tap _tap;

    [Parameter("The agent faces a beacon within this angle", Unit = "°", Min = 0, Max = 180)]
    public double Facing { get; init; } = 30;

    [Parameter("It has lapsed beyond this angle", Unit = "°", Min = 0, Max = 180)]
    public double Away { get; init; } = 90;

    [Parameter("Nearer than this, it has merely passed the beacon", Unit = "length", Min = 0)]
    public double Near { get; init; } = 0.05;

    [Parameter("Steps between samples", Min = 1)]
    public int Every { get; init; } = 5;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        _tap = experiment.Trace(
            [Signals.BeaconLit, Signals.BeaconX, Signals.BeaconY, Signals.X, Signals.Y, Signals.HeadingCos, Signals.HeadingSin],
            Every);
        return [new("trial"), new("lapsed", "%"), new("share", "%")];
    }

    public void Add(TrialRecord trial, Table table)
    {
        var trace = trial[_tap];
        var (facing, away) = (Cos(Facing * Degree), Cos(Away * Degree));
        var (faced, watched, lapses) = ((double.NaN, double.NaN), 0, 0);
        for (var index = 0; index < trace.Count; index++)
        {
            if (trace[index] is not [> 0, var beaconX, var beaconY, var x, var y, var cos, var sin])
            {
                break;
            }

            var distance = Length(beaconX - x, beaconY - y);
            var alignment = ((beaconX - x) * cos + (beaconY - y) * sin) / distance;
            faced = alignment > facing ? (beaconX, beaconY) : faced;
            if (faced == (beaconX, beaconY) && distance > Near)
            {
                watched++;
                lapses += alignment < away ? 1 : 0;
            }
        }

        table.Add(trial.Index, lapses > 0 ? 1 : 0, (double)lapses / watched);
    }
}
