namespace PiHarness.Plugins.Analyses;

[Plugin(
    "first-turn",
    "A row for each trial: where home lay at the release, how the agent then turned, and where home lay at the end")]
public sealed class FirstTurn : ITrialAnalysis
{
    private Tap _tap;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        _tap = experiment.Trace([Signals.Homing, Signals.X, Signals.Y, Signals.Heading, Signals.Steering]);
        return [new("trial"), new("bearing", "°"), new("turn", "°/time"), new("towardsHome", "%"), new("lastBearing", "°")];
    }

    public void Add(TrialRecord trial, Table table)
    {
        var trace = trial[_tap];
        var release = Enumerable.Range(0, trace.Count - 1).FirstOrDefault(sample => trace[sample][0] > 0, -1);
        if (release < 0)
        {
            table.Add(trial.Index, double.NaN, double.NaN, double.NaN, double.NaN);
            return;
        }

        var (bearing, turn) = (BearingOfHome(trace[release]), trace[release + 1][4] / Degree);
        table.Add(trial.Index, bearing, turn, bearing * turn > 0 ? 1 : 0, BearingOfHome(trace[trace.Count - 1]));
    }

    private static double BearingOfHome(ReadOnlySpan<double> sample) => Wrap(Atan2(-sample[2], -sample[1]) - sample[3]) / Degree;
}
