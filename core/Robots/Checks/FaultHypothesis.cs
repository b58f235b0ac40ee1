namespace PiHarness.Robots.Checks;

[Flags]
internal enum Miswiring
{
    None = 0,
    Swapped = 1,
    LeftReversed = 2,
    RightReversed = 4,
    BothReversed = LeftReversed | RightReversed,
}

/// <summary>The factors by which the reference differs from what the profile makes of the wheels.</summary>
internal enum Gain
{
    /// <summary>On the turn alone: the profile's track over the true one.</summary>
    Turn,
    BothWheels,
    LeftWheel,
    RightWheel,

    /// <summary>On the right wheel, while the left takes the opposite.</summary>
    Imbalance,
}

/// <summary>
/// One account of the motion: how the wheels are wired, and which dimensions are wrong by more than is ordinary.
/// </summary>
internal sealed class FaultHypothesis(Miswiring wiring, IReadOnlyList<Gain> faulty)
{
    private const int MaxRounds = 200;
    private const double Widest = 1e7;

    private double[] _gains = [];

    public Miswiring Wiring => wiring;

    public IReadOnlyList<Gain> Faulty => faulty;

    /// <summary>Two reversed wheels are one mistake, about which way is forward.</summary>
    public int Mistakes =>
        faulty.Count + (wiring.HasFlag(Miswiring.Swapped) ? 1 : 0) + ((wiring & Miswiring.BothReversed) != 0 ? 1 : 0);

    /// <summary>The squared error, in variances.</summary>
    public double Cost { get; private set; }

    public double Left => this[Gain.BothWheels] * (2 - this[Gain.Imbalance]) * this[Gain.LeftWheel];

    public double Right => this[Gain.BothWheels] * this[Gain.Imbalance] * this[Gain.RightWheel];

    public WheelWeights Forward => new(Signed(Left, Miswiring.LeftReversed) / 2, Signed(Right, Miswiring.RightReversed) / 2);

    public WheelWeights Turn
    {
        get
        {
            var (forward, gain) = (Forward, Signed(this[Gain.Turn], Miswiring.Swapped));
            return new(-gain * forward.Left, gain * forward.Right);
        }
    }

    public double this[Gain gain] => _gains[(int)gain];

    /// <summary>Lets the faulty gains go anywhere, and the others as far as is ordinary.</summary>
    /// <param name="bounds">Other ranges, for some gains.</param>
    public FaultHypothesis Fit(
        Func<FaultHypothesis, double> cost, double ordinary, params (Gain Gain, double Low, double High)[] bounds)
    {
        var ranges = Array.ConvertAll<Gain, (double Low, double High)>(Enum.GetValues<Gain>(), gain => gain switch
        {
            _ when faulty.Contains(gain) => (1 / Widest, Widest),
            Gain.LeftWheel or Gain.RightWheel => (1, 1),
            Gain.Imbalance => (1 - ordinary / 2, 1 + ordinary / 2),
            _ => (1 - ordinary, 1 + ordinary),
        });
        Array.ForEach(bounds, bound => ranges[(int)bound.Gain] = (bound.Low, bound.High));
        _gains = Array.ConvertAll(ranges, range => Math.Clamp(1, range.Low, range.High));
        var free = faulty.Union(Enum.GetValues<Gain>()).Select(gain => (int)gain)
            .Where(index => ranges[index].Low < ranges[index].High).ToList();
        Cost = cost(this);
        if (bounds.Length == 0)
        {
            StartAtScale(cost);
        }

        var before = double.PositiveInfinity;
        for (var round = 0; round < MaxRounds && before - Cost > 1e-3 + 1e-7 * Cost; round++)
        {
            before = Cost;
            var start = _gains.ToArray();
            foreach (var index in free)
            {
                _gains[index] = Math.Clamp(Lowest(index, cost), ranges[index].Low, ranges[index].High);
                Cost = cost(this);
            }

            Hurry(start, ranges, cost);
        }

        return this;
    }

    /// <summary>From wheels in the wrong unit, one gain at a time would take too long to find the way.</summary>
    private void StartAtScale(Func<FaultHypothesis, double> cost)
    {
        var wheels = faulty.Where(gain => gain is Gain.BothWheels or Gain.LeftWheel or Gain.RightWheel).ToList();
        if (wheels is [Gain.BothWheels] or [_, _] && Lowest((int)Gain.BothWheels, cost) is > 0 and var scale)
        {
            wheels.ForEach(gain => _gains[(int)gain] = Math.Clamp(scale, 1 / Widest, Widest));
            Cost = cost(this);
        }
    }

    /// <summary>
    /// Gains that trade against each other creep along a valley. This goes on the same way, in ever longer strides.
    /// </summary>
    private void Hurry(double[] start, (double Low, double High)[] ranges, Func<FaultHypothesis, double> cost)
    {
        while (true)
        {
            var reached = _gains;
            _gains = new double[reached.Length];
            for (var index = 0; index < reached.Length; index++)
            {
                _gains[index] = Math.Clamp(reached[index] * reached[index] / start[index], ranges[index].Low, ranges[index].High);
            }

            if (cost(this) is var further && further < Cost)
            {
                Cost = further;
                continue;
            }

            _gains = reached;
            return;
        }
    }

    /// <summary>The model is linear in each gain alone, so along one the cost is a parabola, which three points give.</summary>
    private double Lowest(int index, Func<FaultHypothesis, double> cost)
    {
        var (here, step) = (_gains[index], Math.Max(_gains[index], 1e-3) / 2);
        _gains[index] = here + step;
        var above = cost(this);
        _gains[index] = here - step;
        var below = cost(this);
        _gains[index] = here;
        var curvature = above + below - 2 * Cost;
        return curvature > 1e-9 ? here - step * (above - below) / (2 * curvature) : here;
    }

    private double Signed(double gain, Miswiring reversal) => (wiring & reversal) != 0 ? -gain : gain;
}
