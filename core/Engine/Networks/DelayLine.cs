namespace PiHarness.Engine.Networks;

/// <summary>
/// What one link of one agent has been sent, with the time of each value. So a delay is right at any step, and when the body cuts
/// a step short. Between two values it is linear.
/// </summary>
internal sealed class DelayLine(Topology.Delay delay)
{
    /// <summary>Times are long sums. Nearer than this share of a step, two are the same, and a spike stays whole.</summary>
    private const double Rounding = 1e-6;

    private readonly Queue<(double Time, double Value)> _onTheWay = [];
    private (double Time, double Value) _arrived = (double.NaN, 0);
    private double _now;

    public Topology.Delay Delay => delay;

    /// <summary>Takes the source's output before a step, and gives what the link carries in that step.</summary>
    public double Step(double output, double elapsed)
    {
        var sent = delay.IsOfLowerLayer ? _now : _now + elapsed;
        _now += elapsed;
        if (double.IsNaN(_arrived.Time))
        {
            _arrived = (sent, output);
        }
        else if (elapsed > 0)
        {
            _onTheWay.Enqueue((sent, output));
        }

        var (wanted, slack) = (_now - delay.Time, Rounding * elapsed);
        while (_onTheWay.TryPeek(out var next) && next.Time <= wanted + slack)
        {
            _arrived = _onTheWay.Dequeue();
        }

        return wanted > _arrived.Time + slack && _onTheWay.TryPeek(out var later)
            ? _arrived.Value + (later.Value - _arrived.Value) * (wanted - _arrived.Time) / (later.Time - _arrived.Time)
            : _arrived.Value;
    }
}
