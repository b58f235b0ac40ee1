using PiHarness;
using static PiHarness.Maths;

namespace MyPlugins;

// It sees the trials one by one. To make a table of other tables, implement ITableAnalysis instead.
[Plugin("my-plugin", "A row for each trial: the farthest that the agent was from home")]
public sealed class MyPlugin : ITrialAnalysis
{
    private Tap _path;

    [Parameter("Steps between samples of the path", Min = 1, Max = 10_000)]
    public int Every { get; init; } = 10;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        _path = experiment.Trace([Signals.X, Signals.Y], Every);
        return [new("trial"), new("farthest")];
    }

    public void Add(TrialRecord trial, Table table)
    {
        var path = trial[_path];
        table.Add(trial.Index, Enumerable.Range(0, path.Count).Max(sample => Length(path[sample][0], path[sample][1])));
    }
}
