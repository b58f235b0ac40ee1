using PiHarness.Engine.Loop;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Running;

/// <summary>The running means of all that a loop measures, in memory that does not grow with the trials.</summary>
internal sealed class MeasureMeans(Bench bench)
{
    private readonly Dictionary<string, Sums> _sums =
        bench.Measures.ToDictionary(name => name, name => new Sums(bench.Measure(name)));
    private readonly int[] _trials = new int[TrialChecks.Parts];
    private long _steps;

    /// <summary>A trial without a value counts as 0 here, so that it does not hide the others.</summary>
    public Dictionary<string, double> All => _trials.Sum() is > 0 and var trials
        ? new(_sums.ToDictionary(sums => sums.Key, sums => sums.Value.Finite / trials)) { ["steps"] = (double)_steps / trials }
        : [];

    public void Add(TrialRecord record)
    {
        var part = record.Index % TrialChecks.Parts;
        (_steps, _trials[part]) = (_steps + record.Steps, _trials[part] + 1);
        foreach (var sums in _sums.Values)
        {
            var value = record[sums.Measure];
            sums.Total += value;
            sums.Finite += double.IsFinite(value) ? value : 0;
            sums.Parts[part] += value;
        }
    }

    /// <param name="without">A part of the trials that is left out.</param>
    public double Of(string measure, int? without) => without is { } part
        ? (_sums[measure].Total - _sums[measure].Parts[part]) / (_trials.Sum() - _trials[part])
        : _sums[measure].Total / _trials.Sum();

    private sealed record Sums(Measure Measure)
    {
        public double Total { get; set; }

        public double Finite { get; set; }

        public double[] Parts { get; } = new double[TrialChecks.Parts];
    }
}
