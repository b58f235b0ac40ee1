namespace PiHarness.Plugins.Tasks.Routes;

/// <summary>The not-a-knot cubic spline through four or more values, evenly spaced from 0 to 1.</summary>
internal sealed class Spline
{
    private readonly double[] _values, _bends;

    /// <summary>The second derivatives satisfy b[i−1] + 4 b[i] + b[i+1] = 6 Δ²v[i].</summary>
    public Spline(double[] values)
    {
        var last = values.Length - 1;
        double Second(int knot) => values[knot - 1] - 2 * values[knot] + values[knot + 1];
        (_values, _bends) = (values, new double[values.Length]);

        // With one cubic over each outer pair of intervals, the two outermost of those equations solve themselves.
        (_bends[1], _bends[last - 1]) = (Second(1), Second(last - 1));
        var carried = new double[values.Length];
        for (var knot = 2; knot < last - 1; knot++)
        {
            carried[knot] = 1 / (4 - carried[knot - 1]);
            _bends[knot] = (6 * Second(knot) - _bends[knot - 1]) * carried[knot];
        }

        for (var knot = last - 2; knot >= 2; knot--)
        {
            _bends[knot] -= carried[knot] * _bends[knot + 1];
        }

        (_bends[0], _bends[last]) = (2 * _bends[1] - _bends[2], 2 * _bends[last - 1] - _bends[last - 2]);
    }

    public double At(double share)
    {
        var position = share * (_values.Length - 1);
        var knot = Math.Min((int)position, _values.Length - 2);
        double Part(int end, double weight) => weight * (_values[end] + (weight * weight - 1) * _bends[end] / 6);
        return Part(knot, knot + 1 - position) + Part(knot + 1, position - knot);
    }
}
