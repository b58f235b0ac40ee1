using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Loop;

/// <summary>Samples one set of signals over the trials in flight.</summary>
internal sealed class SignalSampler(Signal[] signals, int every, int trials, int laneCount)
{
    /// <summary>400 MB of samples for one trial is a mistake in the scenario, not a wish.</summary>
    private const int MaxValues = 50_000_000;

    private static readonly Trace Untraced = new([], 1);

    private readonly List<double>[] _samples = [.. Enumerable.Range(0, laneCount).Select(_ => new List<double>())];

    /// <summary>Steps until each lane's next sample; 0 for a lane that is not traced.</summary>
    private readonly int[] _countdown = new int[laneCount];
    private int _traced;

    public void Start(int lane, Trial trial)
    {
        if (trial.Index < trials)
        {
            _countdown[lane] = every;
            _traced++;
        }
    }

    public void Step(SignalFrames signalFrames)
    {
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

        var trace = new Trace([.. _samples[agent.Lane]], signals.Length);
        _samples[agent.Lane].Clear();
        _countdown[agent.Lane] = 0;
        _traced--;
        return trace;
    }

    private void Sample(Agent agent)
    {
        var samples = _samples[agent.Lane];
        if (samples.Count > MaxValues / _samples.Length)
        {
            throw new PluginException("a trace outgrew its memory. Raise the analysis' 'every', or shorten the trials.");
        }

        foreach (var signal in signals)
        {
            samples.Add(agent[signal]);
        }
    }
}
