namespace PiHarness.Reference;

/// <param name="ReachedBeacons">Whether the agent reached all of them in time.</param>
/// <param name="Steps">Of the whole trial, the hold included.</param>
public readonly record struct Outcome2005(bool ReachedBeacons, bool Returned, int Steps, double Duration);

/// <summary>The task of Vickerstaff and Di Paolo (2005), from "The path integration task" and "Calculating fitness".</summary>
public static class BeaconTrials2005
{
    private const double ArrivalRadius = 0.01;
    private const double NearestBeacon = 0.5, FarthestBeacon = 1;

    // Multiples of the time that the direct course takes at the full speed of 1.
    private const double OutboundAllowance = 2, HomingAllowance = 3;

    /// <summary>One trial of the published network.</summary>
    public static Outcome2005 Run(Random random, Settings2005 settings)
    {
        double Offset() => random.Within(settings.InitialNoise);
        var beacons = PlaceBeacons(random, settings);
        var agent = new Agent2005(random.Angle(), Offset(), Offset(), Offset()) { ConstantSpeed = settings.ConstantSpeed };
        return Run(random, settings, beacons, new(agent, new(random, settings, readsFood: false), settings.Dt));
    }

    /// <summary>One trial of any network.</summary>
    public static Outcome2005 Run(Random random, Settings2005 settings, Neuron2005[] neurons, Link2005[] links)
    {
        var beacons = PlaceBeacons(random, settings);
        var heading = random.Angle();
        var network = new Network2005(neurons, links, () => random.Within(settings.InitialNoise));
        var agent = new Agent2005(heading, network) { ConstantSpeed = settings.ConstantSpeed };
        return Run(random, settings, beacons, new(agent, new(random, settings, readsFood: true), settings.Dt));
    }

    private static Outcome2005 Run(Random random, Settings2005 settings, Beacon[] beacons, RunningTrial trial)
    {
        var outboundLimit = OutboundAllowance * DirectLength(beacons);
        foreach (var beacon in beacons)
        {
            if (!trial.Reach(beacon, startStep: 0, outboundLimit))
            {
                return new(ReachedBeacons: false, Returned: false, trial.Steps, trial.Steps * settings.Dt);
            }
        }

        var hold = random.Between(0, settings.LongestHold);
        trial.Hold(Math.Max(1, (int)Math.Ceiling(hold / settings.Dt)), random.Angle());

        var nest = new Beacon(0, 0, Lit: false);
        var homingLimit = HomingAllowance * double.Hypot(beacons[^1].X, beacons[^1].Y);
        var returned = trial.Reach(nest, startStep: trial.Steps, homingLimit);
        return new(ReachedBeacons: true, returned, trial.Steps, trial.Steps * settings.Dt);
    }

    // The paper stratifies the last angle over a genotype's ten trials. In any one trial it is uniform.
    private static Beacon[] PlaceBeacons(Random random, Settings2005 settings)
    {
        var beacons = new Beacon[random.Next(settings.FewestBeacons, settings.MaxBeacons + 1)];
        for (var i = 0; i < beacons.Length; i++)
        {
            var distance = random.Between(NearestBeacon, FarthestBeacon);
            var (sin, cos) = Math.SinCos(random.Angle());
            beacons[i] = new Beacon(distance * cos, distance * sin);
        }

        return beacons;
    }

    private static double DirectLength(Beacon[] beacons)
    {
        var (x, y, length) = (0.0, 0.0, 0.0);
        foreach (var beacon in beacons)
        {
            length += double.Hypot(beacon.X - x, beacon.Y - y);
            (x, y) = (beacon.X, beacon.Y);
        }

        return length;
    }

    private sealed class RunningTrial(Agent2005 agent, Noise2005 noise, double dt)
    {
        public int Steps { get; private set; }

        /// <summary>Steps until the agent arrives, or until the limit has passed since the given step.</summary>
        public bool Reach(in Beacon goal, int startStep, double limit)
        {
            while ((Steps - startStep) * dt < limit)
            {
                agent.Step(dt, noise.At(Steps * dt), goal);
                Steps++;
                var (dx, dy) = (goal.X - agent.X, goal.Y - agent.Y);
                if ((dx * dx) + (dy * dy) <= ArrivalRadius * ArrivalRadius)
                {
                    return true;
                }
            }

            return false;
        }

        public void Hold(int steps, double heading)
        {
            for (var end = Steps + steps; Steps < end; Steps++)
            {
                agent.Step(dt, noise.At(Steps * dt), beacon: default, heading);
            }
        }
    }
}
