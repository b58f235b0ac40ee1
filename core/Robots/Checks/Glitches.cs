using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Comparing;

namespace PiHarness.Robots.Checks;

/// <summary>Finds the moments in which a gyro or a compass freezes or leaps. A fit over the whole run hides those.</summary>
internal static class Glitches
{
    /// <summary>Within a second. A jolt, or steel in the floor, moves a sound sensor by less.</summary>
    private const double MaxError = 15 * Maths.Degree;

    /// <param name="sensor">Its turns, with its known faults taken out.</param>
    /// <param name="wheels">They must side with the reference, or the glitch may be the reference's own.</param>
    /// <param name="delay">By how long it may be smoothed or late, which puts it far off where a turn starts or ends.</param>
    /// <returns>When each run of such moments begins, and by what angle it is first off.</returns>
    public static IEnumerable<(double Time, double Angle)> Find(
        Travel sensor, TurnReference reference, Travel wheels, double delay)
    {
        double[] shifts = [-delay, -delay / 2, 0, delay / 2, delay];
        var stretches = reference.Beside(sensor).Select(each =>
            (From: each.From.Time, To: each.To.Time, Real: each.Own.Motion.Turn, Read: (each.To - each.From).Motion.Turn));
        var limit = Math.Max(MaxError, 6 * stretches.Select(each => each.Read - each.Real).Scatter());
        var wasOff = false;
        foreach (var (from, to, real, read) in stretches)
        {
            bool IsFarAtAnyDelay() =>
                Array.ConvertAll(shifts, shift => reference.Motion.Between(from + shift, to + shift).Motion.Turn) is var turns
                && Math.Max(turns.Min() - read, read - turns.Max()) > limit + 5 * ReferenceSource.Calibration * Math.Abs(real);
            var isOff = Math.Abs(read - real) > limit && IsFarAtAnyDelay() && wheels.Knows(from, to)
                && Math.Abs(wheels.Between(from, to).Motion.Turn - real) < Math.Abs(read - real) / 2;
            if (isOff && !wasOff)
            {
                yield return (from, Math.Abs(read - real));
            }

            wasOff = isOff;
        }
    }
}
