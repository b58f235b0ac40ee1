using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PiHarness.Engine.Loop;

/// <summary>
/// How one value moves from step to step, in four trials. An unstable step shows as a swing that turns back within a few steps.
/// </summary>
public sealed class Movement(bool isState)
{
    /// <summary>
    /// Noise that is new in every step gives −0.7, and a swing of up to 16 steps less than −0.9 at one of the lags.
    /// </summary>
    private const double Reversal = -0.85;

    private const int History = 8;

    /// <summary>A memory that sums a trembling input moves by less than this in a step.</summary>
    private const double MinShareOfRange = 0.02;

    /// <summary>A value that has run away has shown enough, and would drown the sums.</summary>
    private const double Runaway = 1e100;

    /// <summary>By step; and by lag, of which there are fewer.</summary>
    private Recent _changes, _products, _sizes;
    private Vector256<double> _last, _path, _squares, _steps, _leap;
    private Vector256<double> _least = Vector256.Create(double.MaxValue), _greatest = Vector256.Create(double.MinValue);
    private int _clock;

    /// <summary>Whether the value carries over from step to step, and is no mere output.</summary>
    public bool IsState => isState;

    /// <summary>The mean size of its change in one step.</summary>
    public double PerStep => Total(_path) / Total(_steps);

    /// <summary>
    /// Whether it crosses a good part of its range and comes back within a few steps, and does not merely tremble.
    /// </summary>
    public bool Swings => PerStep > 1e-9 && (IsRunningAway || PerStep > MinShareOfRange * Range)
        && Enumerable.Range(0, Lags.Length).Any(lag =>
        Total(_products[lag]) < Reversal * Total(_sizes[lag]) && Total(_sizes[lag]) > 1e-3 * Total(_squares));

    /// <summary>The mean square of its change in one step.</summary>
    public double SquarePerStep => Total(_squares) / Total(_steps);

    /// <summary>
    /// Whether it is thrown over half its range in one step, again and again. A cell that is cut off at 0 does that where
    /// another would swing.
    /// </summary>
    public bool Leaps => isState && PerStep > 1e-9 && Enumerable.Range(0, Vector256<double>.Count).Any(lane =>
        _greatest[lane] - _least[lane] is var range && _leap[lane] > range / 2 && _path[lane] > 6 * range && range > 0);

    /// <summary>From its least to its greatest value, in the mean over the trials.</summary>
    public double Range => Enumerable.Range(0, Vector256<double>.Count).Where(lane => _steps[lane] > 0)
        .Average(lane => _greatest[lane] - _least[lane]);

    private static ReadOnlySpan<int> Lags => [1, 2, 3, 4, 6, 8];

    /// <summary>Then its range is all in its last few steps.</summary>
    private bool IsRunningAway => Range > 1e6;

    /// <param name="live">All bits are set in the lanes that count.</param>
    /// <param name="isAfresh">Whether some steps have gone unseen.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Add(Vector256<double> value, Vector256<double> live, bool isAfresh)
    {
        if (isAfresh)
        {
            (_clock, _changes) = (0, default);
        }

        var change = _clock == 0 ? Vector256<double>.Zero : value - _last;
        live &= Vector256.LessThan(Vector256.Abs(change), Vector256.Create(Runaway));
        change &= live;
        _leap = Vector256.MaxNative(_leap, Vector256.Abs(change));
        _least = Vector256.ConditionalSelect(live, Vector256.MinNative(_least, value), _least);
        _greatest = Vector256.ConditionalSelect(live, Vector256.MaxNative(_greatest, value), _greatest);
        for (var lag = 0; lag < Lags.Length; lag++)
        {
            var product = change * _changes[(_clock - Lags[lag]) & (History - 1)];
            _products[lag] += product;
            _sizes[lag] += Vector256.Abs(product);
        }

        (_last, _changes[_clock++ & (History - 1)]) = (value, change);
        (_path, _squares, _steps) =
            (_path + Vector256.Abs(change), _squares + change * change, _steps + (Vector256<double>.One & live));
    }

    /// <summary>In a fixed order, whatever the processor.</summary>
    private static double Total(Vector256<double> lanes) => Enumerable.Range(0, Vector256<double>.Count).Sum(lane => lanes[lane]);

    [InlineArray(History)]
    private struct Recent
    {
        private Vector256<double> _first;
    }
}
