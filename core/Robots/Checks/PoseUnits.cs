namespace PiHarness.Robots.Checks;

/// <summary>
/// Finds poses whose lengths or headings are in other units, or that move sideways, before anything is fitted to them.
/// </summary>
internal sealed class PoseUnits(Travel wheels, double track, ReferenceSource source, Findings findings)
{
    /// <summary>About 17°. A wheeled robot does not go sideways, and a marker is not stuck on so askew by accident.</summary>
    private const double MaxSideways = 0.3;

    private static readonly (double Factor, string Unit)[] Lengths =
        [(1000, "millimetres"), (100, "centimetres"), (1 / 0.0254, "inches"), (0.01, "hectometres"), (0.001, "kilometres")];

    /// <returns>In metres and radians.</returns>
    public TimedSignal<Pose> Mend(TimedSignal<Pose> poses)
    {
        var start = poses.Samples[0].Time;
        if (IsInDegrees(poses))
        {
            Report(FindingKind.Units, start,
                $"The headings in {source.Name} are in degrees. Give radians, or set 'angleUnit' to deg.");
            poses = poses.Changed(InRadians);
        }

        if (LengthUnit(poses) is (var factor, { } unit))
        {
            Report(FindingKind.Units, start,
                $"The positions in {source.Name} move {Quantity(factor)} times as far as the wheels, as if in "
                + $"{unit}. Give metres, or set 'lengthUnit'. If they are metres, 'wheelDiameter' is not.");
            poses = poses.Changed(pose => pose with { X = pose.X / factor, Y = pose.Y / factor });
        }

        return poses;
    }

    public bool MovesSideways(TimedSignal<Pose> poses, double noise)
    {
        var (share, size) = Sideways(poses, pose => pose);
        if (share <= MaxSideways || size <= 5 * noise)
        {
            return false;
        }

        Report(FindingKind.OdometryMismatch, poses.Samples[0].Time,
            $"In {source.Name}, {Quantity(Math.Round(share, 2), "%")} of the motion is sideways, which wheels cannot do. "
            + "Check that heading 0 is along x, that y is to its left, and that headings grow anticlockwise."
            + (source.Question == Question.World
                ? " If the marker is turned or off the axle, give 'marker' in the profile."
                : ""));
        return true;
    }

    /// <summary>A leap to the side leaves no mark on the wheels that the poses imply, so it is looked for here.</summary>
    public void FindLeaps(TimedSignal<Pose> poses, double least, FaultyPeriods faultyPeriods)
    {
        foreach (var (before, after) in poses.Samples.Steps())
        {
            var (forward, aside, turn) = Odometry.StepBetween(before, after);
            var isLeap = Math.Abs(aside) > Math.Max(Math.Max(least, track / 4), Math.Abs(forward) + Math.Abs(turn) * track);
            if (isLeap && !poses.FaultyPeriods.Touch(before.Time, after.Time)
                && wheels.Between(before.Time, after.Time).Size < Math.Abs(aside))
            {
                faultyPeriods.Add(before.Time, after.Time);
                Report(FindingKind.OdometryMismatch, after.Time, $"At {Findings.At(after.Time)}, {source.Name} leaps "
                    + $"{Quantity(Math.Abs(aside), "m")} to the side. Look for a push, or a reset in what gives the poses.");
            }
        }
    }

    private static Pose InRadians(Pose pose) => pose with { Heading = pose.Heading * Maths.Degree };

    private static bool IsNear(double ratio, double factor, double within) => ratio > factor / within && ratio < factor * within;

    private void Report(FindingKind kind, double time, string message) =>
        findings.Add(source.Question, kind, time, source.Name, message);

    /// <summary>Steps of a quarter of a second in which the wheels roll: long for the noise, and short for a turn.</summary>
    private IEnumerable<(Pose Before, Pose After, Wheels Rolled)> Strides(TimedSignal<Pose> poses)
    {
        var every = (int)Math.Clamp(0.25 / poses.Interval, 1, 1e6);
        return from step in poses.Samples.Where((_, index) => index % every == 0).Steps()
               where wheels.Knows(step.Before.Time, step.After.Time)
                   && !poses.FaultyPeriods.Touch(step.Before.Time, step.After.Time)
               let rolled = wheels.Between(step.Before.Time, step.After.Time)
               where rolled.Size > 0
               select (step.Before, step.After, rolled);
    }

    private (double Share, double Size) Sideways(TimedSignal<Pose> poses, Func<Pose, Pose> read)
    {
        var (sideways, all, count) = (0.0, 0.0, 0);
        foreach (var (before, after, _) in Strides(poses))
        {
            // One leap of a tracker must not outweigh the rest, so these are lengths and not squares.
            var (forward, aside, turn) = Odometry.StepBetween(read(before), read(after));
            sideways += Math.Abs(aside);
            all += Maths.Length(forward, aside) + Math.Abs(turn) * track / 2;
            count++;
        }

        return all > 0 ? (sideways / all, all / count) : (0, 0);
    }

    private bool IsInDegrees(TimedSignal<Pose> poses)
    {
        if (poses.Samples.All(pose => Math.Abs(pose.Heading) <= Math.Tau + 0.1))
        {
            return false;
        }

        var strides = Strides(poses);
        var turned = strides.Sum(stride => Math.Abs(Math.IEEERemainder(stride.After.Heading - stride.Before.Heading, 360)));
        var byWheels = strides.Sum(stride => Math.Abs(stride.Rolled.Turn)) * 2 / track;
        var moved = strides.Sum(stride => stride.Before.DistanceTo(stride.After)) / strides.Sum(stride => stride.Rolled.Size);
        return (IsNear(turned / byWheels, 1 / Maths.Degree, 1.5) && !IsNear(moved, 1 / Maths.Degree, 1.3))
            || (Sideways(poses, pose => pose).Share > MaxSideways && Sideways(poses, InRadians).Share < MaxSideways / 3);
    }

    private (double Factor, string? Unit) LengthUnit(TimedSignal<Pose> poses)
    {
        var (moved, turned, forward, turn) = (0.0, 0.0, 0.0, 0.0);
        foreach (var (before, after, rolled) in Strides(poses))
        {
            moved += before.DistanceTo(after);
            turned += Math.Abs(Maths.Wrap(after.Heading - before.Heading)) * track / 2;
            (forward, turn) = (forward + Math.Abs(rolled.Forward), turn + Math.Abs(rolled.Turn));
        }

        // If the turns are off by the same factor, it is the wheels' scale that is wrong. If by another, their wiring may be.
        var turnsAgree = Math.Abs(turned - turn) < (forward + turn) / 4 && !IsNear(turned / turn, moved / forward, 3);
        return turnsAgree && forward > turn / 4
            ? Array.Find(Lengths, known => IsNear(moved / forward, known.Factor, 1.25))
            : default;
    }
}
