namespace PiHarness.Studies.Tracks;

/// <summary>
/// How winding a path is, as trajr measures it (McLean and Skowron Volponi 2018). The path is first resampled in straight steps
/// of one length, so that neither the frame rate nor a pause counts. All is NaN where there are too few steps.
/// </summary>
/// <param name="Step">The length p of those steps, in metres.</param>
/// <param name="Straightness">The distance from the first step to the last, over their summed length.</param>
/// <param name="TurnConcentration">The length r of the mean unit vector of the turns between steps.</param>
/// <param name="MeanCosine">The mean cosine c of those turns.</param>
public sealed record PathStatistics(double Step, double Straightness, double TurnConcentration, double MeanCosine)
{
    /// <summary>The greatest displacement to be expected of such a walk, in steps (Cheung et al. 2007).</summary>
    public double EmaxSteps => MeanCosine / (1 - MeanCosine);

    public double Emax => Step * EmaxSteps;

    /// <summary>In radians for the root of a metre (Benhamou 2004).</summary>
    public double Sinuosity => 2 / Math.Sqrt(Step * (1 + MeanCosine) / (1 - MeanCosine));

    public static PathStatistics Of(Route path, double step)
    {
        var (steps, cosines, sines) = (0, 0.0, 0.0);
        (double X, double Y) at = (path.X[0], path.Y[0]), before = (0, 0);
        foreach (var next in Resampled(path, step))
        {
            var (x, y) = ((next.X - at.X) / step, (next.Y - at.Y) / step);
            (cosines, sines) = (cosines + before.X * x + before.Y * y, sines + before.X * y - before.Y * x);
            (at, before, steps) = (next, (x, y), steps + 1);
        }

        var turns = steps > 1 ? steps - 1 : double.NaN;
        var straightness = double.Hypot(at.X - path.X[0], at.Y - path.Y[0]) / (steps * step);

        // What a straight path lacks of 1 is only rounding.
        var meanCosine = cosines / turns > 1 - 1e-12 ? 1 : Math.Max(cosines / turns, -1);
        return new(step, straightness, Math.Min(1, double.Hypot(cosines, sines) / turns), meanCosine);
    }

    /// <summary>From the first point, each next place on the path that is one step away (Bovet and Benhamou 1988).</summary>
    private static IEnumerable<(double X, double Y)> Resampled(Route path, double step)
    {
        var (x, y) = (path.X[0], path.Y[0]);
        for (var end = 1; end < path.X.Length; end++)
        {
            while (double.Hypot(path.X[end] - x, path.Y[end] - y) >= step)
            {
                // Where the line of this piece leaves the circle about the last place.
                var (fromX, fromY, length) = (path.X[end - 1], path.Y[end - 1], path.Distance(end - 1, end));
                var (cos, sin) = ((path.X[end] - fromX) / length, (path.Y[end] - fromY) / length);
                var (along, across) = ((x - fromX) * cos + (y - fromY) * sin, (y - fromY) * cos - (x - fromX) * sin);
                var reach = along + Math.Sqrt(Math.Abs(step * step - across * across));
                (x, y) = (fromX + reach * cos, fromY + reach * sin);
                yield return (x, y);
            }
        }
    }
}
