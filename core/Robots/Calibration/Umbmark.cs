namespace PiHarness.Robots.Calibration;

/// <summary>UMBmark (Borenstein and Feng 1996): two corrections from the end errors of a square driven both ways.</summary>
/// <param name="Clockwise">The mean end error, true minus odometry.</param>
/// <param name="Eb">The true track over the profile's.</param>
/// <param name="Ed">The factor on the right diameter over the left.</param>
public sealed record Umbmark(
    double Side, (double X, double Y) Clockwise, (double X, double Y) Anticlockwise, double Alpha, double Beta,
    double Eb, double Ed)
{
    private static readonly int[] PartsOfAMetre = [1, 2, 4, 10, 20, 100];

    public double Emax => Math.Max(Maths.Length(Clockwise.X, Clockwise.Y), Maths.Length(Anticlockwise.X, Anticlockwise.Y));

    /// <returns>Null unless both directions were driven: in one alone, the two errors can cancel.</returns>
    internal static Umbmark? Of(IReadOnlyList<CalibrationRun> runs, RobotProfile profile, double side)
    {
        var ends = runs.ToLookup(run => run.Poses(profile).Last().Heading < 0, run => run.Errors(profile).Last());
        if (ends.Count < 2)
        {
            return null;
        }

        (double X, double Y) Mean(bool clockwise) =>
            (ends[clockwise].Average(end => end.X), ends[clockwise].Average(end => end.Y));
        var (cw, ccw) = (Mean(clockwise: true), Mean(clockwise: false));
        var (alpha, beta) = (-(cw.X + ccw.X) / (4 * side), -(cw.X - ccw.X) / (4 * side));
        var eb = Math.PI / 2 / (Math.PI / 2 - alpha);

        // Half the track over the radius of the curve that each side really was.
        var bend = eb * profile.Track * Math.Sin(beta / 2) / side;
        return new(side, cw, ccw, alpha, beta, eb, (1 + bend) / (1 - bend));
    }

    /// <summary>
    /// The side of the square that every run drives: the roundest length within 2% of the legs. Null if they do not.
    /// </summary>
    internal static double? SideOf(IReadOnlyList<CalibrationRun> runs, RobotProfile profile)
    {
        var sides = runs.SelectMany(run => Legs(run, profile)).ToList();
        var mean = sides.Average();
        var rounded = PartsOfAMetre.Select(parts => Math.Round(mean * parts) / parts);
        return sides.TrueForAll(side => Math.Abs(side - mean) < 0.1 * mean)
            ? rounded.FirstOrDefault(side => Math.Abs(side - mean) < 0.02 * mean, mean)
            : null;
    }

    internal RobotProfile Correct(RobotProfile profile) =>
        profile with { Track = profile.Track * Eb, WheelRatio = profile.WheelRatio * Ed };

    /// <summary>The travel along each of the four directions. Any travel between them makes all four NaN.</summary>
    private static double[] Legs(CalibrationRun run, RobotProfile profile)
    {
        var (legs, askew) = (new double[4], 0.0);
        foreach (var (before, after) in run.Poses(profile).Steps())
        {
            var quarters = after.Heading / (Math.PI / 2);
            legs[(long)Math.Round(quarters) & 3] += before.DistanceTo(after);
            askew += Math.Abs(quarters - Math.Round(quarters)) > 0.15 ? before.DistanceTo(after) : 0;
        }

        var isOneLap = Math.Abs(run.Poses(profile).Last().Heading) is > 1.25 * Math.PI and < 2.25 * Math.PI;
        return isOneLap && askew < 0.1 * legs.Sum() ? legs : [double.NaN];
    }
}
