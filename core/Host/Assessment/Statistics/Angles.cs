using static PiHarness.Maths;

namespace PiHarness.Host.Assessment;

/// <summary>Circular statistics (Fisher 1993). Plain numbers are degrees.</summary>
public static class Angles
{
    /// <summary>The shorter way round from the second to the first.</summary>
    public static double Between(double first, double second) => Math.IEEERemainder(first - second, 360);

    /// <summary>The direction of the mean vector, and the circular deviation √(−2 ln r), of the angles that are known.</summary>
    public static (double Mean, double Deviation) Summary(IEnumerable<double> angles)
    {
        var sample = new Sample([.. angles.Where(double.IsFinite)], ValueKind.Degrees);
        var (mean, length) = sample.Count == 0 ? (double.NaN, double.NaN) : Resultant(sample);
        return (Between(mean, 0), sample.Count == 0 ? double.NaN : Spread(length) / Degree);
    }

    /// <summary>Angles as numbers within half a turn of their mean direction. Other samples stay as they are.</summary>
    public static Sample Unwrapped(Sample sample)
    {
        if (!sample.Kind.IsAngle() || sample.Count == 0 || Resultant(sample).Mean is var mean && double.IsNaN(mean))
        {
            return sample;
        }

        return sample.With(sample.Values.Select(angle => Near(angle, mean, sample.Kind.Turn())));
    }

    /// <summary>The same direction, within half a turn of another.</summary>
    public static double Near(double angle, double other, double turn) => angle - turn * Math.Round((angle - other) / turn);

    /// <summary>A direction with its interval, moved by whole turns to lie near another. Other estimates stay.</summary>
    internal static Estimate Near(Estimate estimate, double other, ValueKind kind) =>
        kind.IsAngle() ? estimate.Plus(Near(estimate.Value, other, kind.Turn()) - estimate.Value) : estimate;

    /// <summary>A vector that cannot be told from none may point anywhere.</summary>
    internal static Estimate Mean(Sample sample)
    {
        var ((mean, length), radian) = (Resultant(sample), sample.Kind.Turn() / TwoPi);
        if (double.IsNaN(mean))
        {
            return Estimate.None;
        }

        var sideways = sample.With(sample.Values.Select(angle => Sin((angle - mean) / radian)));
        var sine = sample.Margin(Math.Sqrt(sideways.VarianceOfMean()) * radian, sample.UnitCount - 1) / radian / length;
        return Estimates.Around(mean, radian * (sine < 1 ? Atan2(sine, Math.Sqrt(1 - sine * sine)) : Pi));
    }

    /// <summary>The chords to the mean direction give r, and their deviation its interval.</summary>
    internal static Estimate Deviation(Sample sample)
    {
        var ((mean, length), radian) = (Resultant(sample), sample.Kind.Turn() / TwoPi);
        if (double.IsNaN(mean))
        {
            return Estimate.None;
        }

        var offsets = sample.Values.Select(angle => 2 * radian * Sin(Wrap((angle - mean) / radian) / 2));
        var chords = Estimates.Deviation(sample.With(offsets) with { Resolution = Sample.ResolutionOf(sample.Values) });
        double Of(double chord) => radian * Spread(1 - chord * chord / (2 * radian * radian));
        var value = radian * Spread(length);
        return new(value, Math.Min(value, Of(chords.Low)), Math.Max(value, Of(chords.High)));
    }

    private static double Spread(double length) =>
        length > 0 ? Math.Sqrt(Math.Max(0, -2 * Log(length))) : double.PositiveInfinity;

    /// <summary>Taken about the first angle, so that equal angles give exactly that one.</summary>
    private static (double Mean, double Length) Resultant(Sample sample)
    {
        var (first, turn) = (sample.Values[0], sample.Kind.Turn());
        var (x, y) = (0.0, 0.0);
        foreach (var angle in sample.Values)
        {
            var (sin, cos) = SinCos((angle - first) * TwoPi / turn);
            (x, y) = (x + cos, y + sin);
        }

        // Bearings that are given from 0 to 360 have their mean there too.
        var (length, isFromZero) = (Length(x, y) / sample.Count, sample.Values.Min() >= 0 && sample.Values.Max() > turn / 2);
        var mean = Near(first + Atan2(y, x) * turn / TwoPi, isFromZero ? turn / 2 : 0, turn);
        return (length < 1e-12 ? double.NaN : mean, length);
    }
}
