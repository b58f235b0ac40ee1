namespace PiHarness.Plugins.Analyses;

[Plugin("position-code", "One row: the share of the variance of the true position that a linear readout of some signals explains")]
public sealed class PositionCode : ITrialAnalysis
{
    private Tap _tap;
    private double[] _means = [];
    private double[,] _moments = new double[0, 0];
    private long _count;

    [Parameter("The cells, links or signals that might hold the home vector")]
    public required IReadOnlyList<string> Signals { get; init; }

    [Parameter("The coordinates to explain")]
    public IReadOnlyList<string> Position { get; init; } = ["x", "y"];

    [Parameter("Steps between samples", Min = 1)]
    public int Every { get; init; } = 50;

    [Parameter("How many trials to sample", Min = 1)]
    public int Trials { get; init; } = 200;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        _tap = experiment.Trace([.. Signals, .. Position], Every, Trials);
        _means = new double[Signals.Count + Position.Count];
        _moments = new double[_means.Length, _means.Length];
        return [new("explained", "%")];
    }

    /// <summary>Welford's update, since a memory may vary by a millionth of its mean.</summary>
    public void Add(TrialRecord trial, Table table)
    {
        var trace = trial[_tap];
        var offsets = new double[_means.Length];
        for (var sample = 0; sample < trace.Count; sample++)
        {
            _count++;
            for (var i = 0; i < offsets.Length; i++)
            {
                offsets[i] = trace[sample][i] - _means[i];
                _means[i] += offsets[i] / _count;
                for (var j = 0; j <= i; j++)
                {
                    _moments[j, i] = _moments[i, j] += offsets[i] * offsets[j] * (_count - 1) / _count;
                }
            }
        }
    }

    /// <summary>Takes each signal out of all later columns in turn. What remains of the position is what none explains.</summary>
    public void Finish(Table table)
    {
        var left = (double[,])_moments.Clone();
        for (var pivot = 0; pivot < Signals.Count; pivot++)
        {
            var isNews = left[pivot, pivot] > 1e-10 * _moments[pivot, pivot];
            for (var i = pivot + 1; isNews && i < _means.Length; i++)
            {
                for (var j = pivot + 1; j < _means.Length; j++)
                {
                    left[i, j] -= left[i, pivot] * left[pivot, j] / left[pivot, pivot];
                }
            }
        }

        var coordinates = Enumerable.Range(Signals.Count, Position.Count).ToList();
        table.Add(1 - coordinates.Sum(axis => left[axis, axis]) / coordinates.Sum(axis => _moments[axis, axis]));
    }
}
