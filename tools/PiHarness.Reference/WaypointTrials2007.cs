namespace PiHarness.Reference;

/// <param name="ClosestApproach">To home, in step lengths, over the ends of all homing steps.</param>
/// <param name="HomeDistance">From the last waypoint.</param>
/// <param name="Steps">Outbound and homing together.</param>
public readonly record struct Outcome2007(double ClosestApproach, double HomeDistance, int Steps);

/// <summary>
/// The task of Haferlach et al. (2007), section 2.3.2. The paper gives no sizes or limits, so these are chosen.
/// </summary>
public static class WaypointTrials2007
{
    private const double NearestReleaseAsFractionOfSize = 0.2;
    private const double HomingAllowance = 2, SpareSteps = 100;

    public static Outcome2007 Run(Random random, Settings2007 settings)
    {
        var (size, noise) = (settings.Size, settings.SensorNoise);
        var first = (X: random.Within(size), Y: random.Within(size));
        (double X, double Y) second;
        do
        {
            second = (random.Within(size), random.Within(size));
        }
        while (double.Hypot(second.X, second.Y) < NearestReleaseAsFractionOfSize * size);

        var agent = new Agent2007(settings.Reading);
        var outboundSteps = CarryAlong(agent, first.X, first.Y, random, noise)
            + CarryAlong(agent, second.X - first.X, second.Y - first.Y, random, noise);

        var homeDistance = double.Hypot(second.X, second.Y);
        var homingSteps = (int)Math.Ceiling((HomingAllowance * homeDistance) + SpareSteps);
        var closestSquared = homeDistance * homeDistance;
        for (var step = 0; step < homingSteps; step++)
        {
            agent.Home(random.Gaussian(noise), random.Gaussian(noise), random.Gaussian(noise));
            closestSquared = Math.Min(closestSquared, (agent.X * agent.X) + (agent.Y * agent.Y));
        }

        return new(Math.Sqrt(closestSquared), homeDistance, outboundSteps + homingSteps);
    }

    /// <returns>The number of steps, of which the last is cut short to land on the waypoint.</returns>
    private static int CarryAlong(Agent2007 agent, double dx, double dy, Random random, double noise)
    {
        var (heading, length) = (Math.Atan2(dy, dx), double.Hypot(dx, dy));
        var steps = (int)Math.Ceiling(length);
        for (var step = 0; step < steps; step++)
        {
            var fraction = Math.Min(1, length - step);
            agent.Carry(heading, fraction, random.Gaussian(noise), random.Gaussian(noise), random.Gaussian(noise));
        }

        return steps;
    }
}
