namespace PiHarness.Robots.Checks;

/// <summary>Holds the dimensions that a driver takes on a real robot against the profile's.</summary>
internal static class DriversDimensions
{
    private const double Tolerance = Comparing.ReferenceSource.Calibration;

    /// <summary>A slip of the pen spoils one number, and a wrong unit spoils all alike.</summary>
    public static bool AreOfAnotherRobot(Drivetrain own, RobotProfile profile)
    {
        var (track, tick) = (Math.Log(own.Track / profile.Track), Math.Log(own.LeftTick / profile.Drivetrain.LeftTick));
        return profile.TicksPerTurn is not null && Math.Min(Math.Abs(track), Math.Abs(tick)) > 0.2
            && Math.Abs(track - tick) > 0.2;
    }

    /// <param name="isProfileRight">Whether a third source has borne the profile out.</param>
    public static IEnumerable<Finding> Faults(Drivetrain own, RobotProfile profile, bool isProfileRight)
    {
        static bool Differ(double one, double other) => Math.Abs(Math.Log(one / other)) is not <= Tolerance;
        Finding Fault(FindingKind kind, string fact, string test) => new(Question.Driver, kind, 0, isProfileRight
            ? $"{fact} The recording bears the profile out, so mend the driver's Drivetrain."
            : $"{fact} One of the two is wrong, and nothing else here decides which. {test}");

        var given = profile.Drivetrain;
        if (Differ(own.Track, given.Track))
        {
            yield return Fault(FindingKind.TrackWidth,
                $"The driver's own track is {Quantity(own.Track, "m")}, and the profile's {Quantity(given.Track, "m")}.",
                "Measure the track with a tape.");
        }

        if (profile.TicksPerTurn is not null && (Differ(own.LeftTick, given.LeftTick) || Differ(own.RightTick, given.RightTick)))
        {
            static string Ticks(Drivetrain of) => $"{Quantity(1000 * of.LeftTick)} and {Quantity(1000 * of.RightTick, "mm")}";
            yield return Fault(FindingKind.WheelScale,
                $"The driver's own ticks are {Ticks(own)} on the left and the right, and the profile's {Ticks(given)}.",
                "Push the robot along a tape, and see how far each wheel counts.");
        }

        // Differences of fewer bits than the counter has are still right.
        if (own.CounterBits > profile.CounterBits)
        {
            yield return new(Question.Driver, FindingKind.CounterWrap, 0,
                $"The driver takes the counters to have {own.CounterBits} bits, and the profile gives {profile.CounterBits}. If "
                + "the profile is right, the pose leaps at each wrap. The robot's manual, or a recording across a wrap, tells "
                + "which.");
        }
    }
}
