namespace PiHarness.Robots.Comparing;

/// <summary>Finds a steering angle that stays put, while the wheels show that the robot steers.</summary>
internal static class StuckSteering
{
    private const double Noise = 1 * Maths.Degree, MinChange = 5 * Maths.Degree;

    /// <param name="least">The travel in a window from which the wheels show its curve.</param>
    /// <returns>The time at which it sticks. Null if it never does.</returns>
    public static double? Find(IEnumerable<Window> windows, Kinematics steered, Kinematics byWheels, double least)
    {
        var joint = steered.Steering[0];
        var (since, held, low, high) = (0.0, double.NaN, 0.0, 0.0);
        foreach (var window in windows)
        {
            var sum = window.Steps.Aggregate((one, other) => one + other);
            var motion = byWheels.MotionOf(sum);
            if (Math.Abs(motion.Forward) < least)
            {
                continue;
            }

            if (!Array.TrueForAll(window.Steps, step => Math.Abs(step[joint] - held) < Noise))
            {
                // The angle changed in this window, so only the next tells how the robot goes with the new one.
                (since, held, low, high) = (double.NaN, window.Steps[^1][joint], double.MaxValue, double.MinValue);
                continue;
            }

            var real = steered.JointsFor(motion)[joint];
            (since, low, high) = (double.IsNaN(since) ? window.Time : since, Math.Min(low, real), Math.Max(high, real));
            if (high - low > MinChange)
            {
                return since;
            }
        }

        return null;
    }
}
