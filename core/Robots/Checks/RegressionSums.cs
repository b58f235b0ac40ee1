namespace PiHarness.Robots.Checks;

/// <summary>One stretch of time: what the wheels rolled, and what they would have rolled by the reference.</summary>
internal readonly record struct Window(double Time, Wheels Rolled, Wheels Implied);

/// <summary>Weights on the left and right wheels' travel.</summary>
internal readonly record struct WheelWeights(double Left, double Right)
{
    public double Of(Wheels rolled) => Left * rolled.Left + Right * rolled.Right;
}

/// <summary>The sums from which the squared error of any blend follows, against one part of the reference's motion.</summary>
internal sealed class RegressionSums
{
    private double _leftLeft, _leftRight, _rightRight, _leftTarget, _rightTarget;

    public long Count { get; private set; }

    /// <summary>The sum of the target's squares.</summary>
    public double Power { get; private set; }

    /// <summary>The sum of the squares of both wheels' travel.</summary>
    public double WheelPower => _leftLeft + _rightRight;

    /// <summary>By least squares. The small ridge picks one answer where the wheels always move alike.</summary>
    public WheelWeights Best
    {
        get
        {
            var ridge = 1e-10 * WheelPower + 1e-100;
            var (left, right) = (_leftLeft + ridge, _rightRight + ridge);
            var determinant = left * right - _leftRight * _leftRight;
            return new(
                (right * _leftTarget - _leftRight * _rightTarget) / determinant,
                (left * _rightTarget - _leftRight * _leftTarget) / determinant);
        }
    }

    public static (RegressionSums Forward, RegressionSums Turn) Of(IEnumerable<Window> windows)
    {
        var (forward, turn) = (new RegressionSums(), new RegressionSums());
        foreach (var (_, rolled, implied) in windows)
        {
            forward.Add(rolled, implied.Forward);
            turn.Add(rolled, implied.Turn);
        }

        return (forward, turn);
    }

    public double SquaredError(WheelWeights blend) => Math.Max(0,
        Power - 2 * (blend.Left * _leftTarget + blend.Right * _rightTarget)
        + blend.Left * blend.Left * _leftLeft + 2 * blend.Left * blend.Right * _leftRight
        + blend.Right * blend.Right * _rightRight);

    /// <summary>Of what no blend can explain.</summary>
    /// <param name="least">The deviation below which the signals cannot be told apart.</param>
    public double Variance(double least) => SquaredError(Best) / Math.Max(1, Count - 2) + least * least + 1e-12 * Power;

    private void Add(Wheels rolled, double target)
    {
        Count++;
        _leftLeft += rolled.Left * rolled.Left;
        _leftRight += rolled.Left * rolled.Right;
        _rightRight += rolled.Right * rolled.Right;
        _leftTarget += rolled.Left * target;
        _rightTarget += rolled.Right * target;
        Power += target * target;
    }
}
