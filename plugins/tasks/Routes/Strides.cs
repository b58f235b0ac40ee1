namespace PiHarness.Plugins.Tasks.Routes;

/// <summary>
/// Cuts a route into whole time steps, wherever its points happen to lie, so that a model which counts steps gets the same ones
/// from any sampling. A step that spans a point takes the chord. Only at a corner is one cut short.
/// </summary>
internal static class Strides
{
    private const double Nothing = 1e-9;

    /// <summary>A turn of more than about 20°, or a doubling of the speed.</summary>
    private const double CornerCosine = 0.94, CornerSpeedRatio = 2;

    public static IEnumerable<Stretch> Of(IEnumerable<Stretch> route, double step)
    {
        Stretch begun = default, before = default;
        foreach (var piece in route)
        {
            var left = piece.Time;
            if (begun.Time > Nothing * step)
            {
                var isCorner = IsCorner(before, piece);
                var taken = isCorner ? 0 : Math.Min(left, step - begun.Time);
                (begun, left) = (begun + piece * (taken / piece.Time), left - taken);
                if (isCorner || begun.Time >= (1 - Nothing) * step)
                {
                    yield return begun;
                    begun = default;
                }
            }

            var whole = Math.Min(left, Math.Floor(left / step + Nothing) * step);
            if (whole > 0)
            {
                yield return piece * (whole / piece.Time);
            }

            (begun, before) = (begun + piece * ((left - whole) / piece.Time), piece);
        }

        if (begun.Time > Nothing * step)
        {
            yield return begun;
        }
    }

    private static bool IsCorner(Stretch a, Stretch b)
    {
        var (first, second) = (a.Distance / a.Time, b.Distance / b.Time);
        return a.X * b.X + a.Y * b.Y < CornerCosine * a.Distance * b.Distance
            || Math.Max(first, second) > CornerSpeedRatio * Math.Min(first, second);
    }
}
