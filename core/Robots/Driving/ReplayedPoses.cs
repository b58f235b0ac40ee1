using PiHarness.Robots.Checks;

namespace PiHarness.Robots.Driving;

/// <summary>Holds a driver's poses against the recorded ones, allowing for another rule of integration.</summary>
internal sealed class ReplayedPoses
{
    private Pose _last;
    private double _travelled, _allowance;

    /// <param name="recorded">The recorded x, y and heading, if that driver gave a pose.</param>
    /// <returns>Null if they agree.</returns>
    public string? Fault(Pose? given, IReadOnlyList<double>? recorded)
    {
        if (recorded is not [var x, var y, var heading] || !double.IsFinite(x + y + heading))
        {
            return null;
        }

        // Two rules place a step at most its length times its turn apart.
        var pose = new Pose(0, x, y, heading);
        var (length, turn) = (pose.DistanceTo(_last), Math.Abs(Maths.Wrap(heading - _last.Heading)));
        (_last, _travelled, _allowance) = (pose, _travelled + length + turn / 4, _allowance + 1.1 * length * turn);
        var own = given ?? (_travelled == 0 ? pose : new(0, double.NaN, double.NaN, double.NaN));
        var share = Math.Min(1, _allowance / Math.Max(1e-300, own.DistanceTo(pose)));
        var nearer = own with { X = double.Lerp(own.X, x, share), Y = double.Lerp(own.Y, y, share) };
        return DriverCheck.Agree(nearer, pose, _travelled)
            ? null
            : $"the driver gives {(given is null ? "no pose" : $"the pose {InWords(own)}")}, where the recorded one gave "
                + $"{InWords(pose)}.";
    }

    private static string InWords(Pose pose) =>
        $"({Quantity(pose.X, "m")}, {Quantity(pose.Y, "m")}, {Quantity(pose.Heading / Maths.Degree, "°")})";
}
