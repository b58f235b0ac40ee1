using System.Numerics;
using System.Runtime.CompilerServices;
using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Loop;

/// <summary>Samples one set of signals over the trials in flight.</summary>
/// <param name="sums">Whether a sample is the sum over the steps since the last.</param>
internal sealed unsafe class SignalSampler(Signal[] signals, int every, int trials, int laneCount, bool sums, Signal? time)
{
    /// <summary>400 MB of samples for the trials in flight is a mistake in the scenario, not a wish.</summary>
    private const int MaxValues = 50_000_000;

    private static readonly Trace Untraced = new([], 1, []);

    private readonly List<double>[] _samples = [.. Enumerable.Range(0, laneCount).Select(_ => new List<double>())];
    private readonly List<double>[] _times = [.. Enumerable.Range(0, laneCount).Select(_ => new List<double>())];

    /// <summary>Steps until each lane's next sample; 0 for a lane that is not traced.</summary>
    private readonly int[] _countdown = new int[laneCount];

    /// <summary>For each vector, one for each signal.</summary>
    private readonly AlignedMemory _sums = new(sums ? signals.Length * laneCount / Lanes.Count : 0);
    private int _traced, _values;

    public void Start(int lane, Trial trial)
    {
        if (trial.Index < trials)
        {
            _countdown[lane] = every;
            _traced++;
            ClearSums(lane);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step(SignalFrames signalFrames)
    {
        for (var vector = 0; sums && _traced > 0 && vector < laneCount / Lanes.Count; vector++)
        {
            Add(signalFrames.Frame(vector), _sums.First + vector * signals.Length);
        }

        for (var lane = 0; _traced > 0 && lane < _countdown.Length; lane++)
        {
            if (_countdown[lane] > 0 && --_countdown[lane] == 0)
            {
                Sample(signalFrames.Lane(lane));
                _countdown[lane] = every;
            }
        }
    }

    public Trace Finish(Agent agent)
    {
        if (_countdown[agent.Lane] == 0)
        {
            return Untraced;
        }

        if (_countdown[agent.Lane] != every)
        {
            Sample(agent);
        }

        var trace = new Trace([.. _samples[agent.Lane]], signals.Length, [.. _times[agent.Lane]]);
        _values -= _samples[agent.Lane].Count + _times[agent.Lane].Count;
        _times[agent.Lane].Clear();
        _samples[agent.Lane].Clear();
        _countdown[agent.Lane] = 0;
        _traced--;
        return trace;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sample(Agent agent)
    {
        var samples = _samples[agent.Lane];
        if ((_values += signals.Length + 1) > MaxValues)
        {
            throw new PluginException("a trace outgrew its memory. Raise the analysis' 'every', or shorten the trials.");
        }

        for (var signal = 0; signal < signals.Length; signal++)
        {
            samples.Add(sums ? SumOf(agent.Lane, signal) : agent[signals[signal]]);
        }

        _times[agent.Lane].Add(time is { } clock ? agent[clock] : double.NaN);
        ClearSums(agent.Lane);
    }

    private void ClearSums(int lane)
    {
        for (var signal = 0; sums && signal < signals.Length; signal++)
        {
            SumOf(lane, signal) = 0;
        }
    }

    private ref double SumOf(int lane, int signal) =>
        ref ((double*)(_sums.First + lane / Lanes.Count * signals.Length + signal))[lane % Lanes.Count];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Lanes* frame, Lanes* totals)
    {
        foreach (var signal in signals)
        {
            for (var slice = 0; slice < Lanes.Count / Vector<double>.Count; slice++)
            {
                ((Vector<double>*)totals)[slice] += ((Vector<double>*)(frame + signal.Slot))[slice];
            }

            totals++;
        }
    }
}
