using PiHarness.Robots.Cleaning;

namespace PiHarness.Robots.Comparing;

/// <summary>
/// Finds poses whose lengths or headings are in other units, that leap, or that move sideways, before anything is fitted to them.
/// </summary>
/// <param name="wheels">The body's motion by the wheels.</param>
internal sealed class PoseUnits(Travel wheels, Kinematics kinematics, ReferenceSource source, Findings findings)
{
    /// <summary>About 17°. A wheeled robot does not go sideways, and a marker is not stuck on so askew by accident.</summary>
    private const double MaxSideways = 0.3;

    private static readonly (double Factor, string Unit)[] Lengths =
        [(1000, "millimetres"), (100, "centimetres"), (1 / 0.0254, "inches"), (0.01, "hectometres"), (0.001, "kilometres")];

    /// <returns>In metres and radians.</returns>
    public TimedSignal Mend(TimedSignal poses)
    {
        var start = poses.Samples[0].Time;
        if (IsInDegrees(poses))
        {
            Report(FindingKind.Units, start,
                $"The headings in {source.Name} are in degrees. Give radians, or set 'angleUnit' to deg.");
            poses = poses.Changed(pose => Sample.Of(InRadians(pose.Pose)));
        }

        if (LengthUnit(poses) is (var factor, { } unit))
        {
            Report(FindingKind.Units, start,
                $"The positions in {source.Name} move {Quantity(factor)} times as far as the wheels, as if in "
                + $"{unit}. Give metres, or set 'lengthUnit'. If they are metres, 'wheelDiameter' is not.");
            poses = poses.Changed(pose => new(pose.Time, pose[0] / factor, pose[1] / factor, pose[2]));
        }

        return poses;
    }

    public bool MovesSideways(TimedSignal poses, double noise)
    {
        var (share, size) = source.Shows == Shows.Poses && !kinematics.GoesSideways ? Sideways(poses, pose => pose) : default;
        if (share <= MaxSideways || size <= 5 * noise)
        {
            return false;
        }

        Report(FindingKind.OdometryMismatch, poses.Samples[0].Time,
            $"In {source.Name}, {Quantity(Math.Round(share, 2), "%")} of the motion is sideways, which this drive cannot do. "
            + "Check that heading 0 is along x, that y is to its left, and that headings grow anticlockwise."
            + (source.Question == Question.World
                ? " If the marker is turned or off the axle, give 'marker' in the profile."
                : ""));
        return true;
    }

    /// <summary>A leap is one step that is far longer than those beside it, and than the wheels roll at that time.</summary>
    public void FindLeaps(TimedSignal poses, double least, FaultyPeriods faultyPeriods)
    {
        var (samples, moved) = (poses.Samples, poses.Samples[0].Time);
        double Length(int index) =>
            index < 1 || index >= samples.Count ? 0 : samples[index - 1].Pose.DistanceTo(samples[index].Pose);
        for (var index = 1; index < samples.Count; index++)
        {
            // A pose that is logged more often than it is updated catches up at once.
            var (length, before, time) = (Length(index), samples[index - 1].Time, samples[index].Time);
            bool IsQuiet(int step) => 3 * Length(step) < length;
            var comesBack = !IsQuiet(index + 1) && index + 2 < samples.Count && IsQuiet(index + 2);
            if (length > Math.Max(least, kinematics.Lever / 2) && IsQuiet(index - 1) && (IsQuiet(index + 1) || comesBack)
                && !faultyPeriods.Touch(before, time) && wheels.Knows(before, time)
                && 2 * Rolled(moved - wheels.Interval, time + wheels.Interval) < length)
            {
                faultyPeriods.Add(before, comesBack ? samples[index + 1].Time : time);
                Report(FindingKind.OdometryMismatch, time,
                    $"At {Findings.At(time)}, {source.Name} leaps {Quantity(length, "m")} in one step, and the wheels do not. "
                    + (source.Question == Question.World
                        ? "Either the tracker leapt, or the robot was pushed or carried."
                        : "Its pose may have been set anew, as by a localiser. Or the driver took no baseline from its first "
                            + "counts, or missed a counter's wrap or reset."));
            }

            moved = length > 0 ? time : moved;
        }
    }

    private static Pose InRadians(Pose pose) => pose with { Heading = pose.Heading * Maths.Degree };

    private static bool IsNear(double ratio, double factor, double within) => ratio > factor / within && ratio < factor * within;

    private static double Travelled(Motion motion) => Maths.Length(motion.Forward, motion.Sideways);

    private double Rolled(double from, double to) =>
        wheels.Within(from, to).Steps().Sum(step => kinematics.SizeOf((step.After - step.Before).Motion));

    private void Report(FindingKind kind, double time, string message) =>
        findings.Add(source.Finding(kind, time, message), source.Name);

    /// <summary>Steps of a quarter of a second in which the wheels roll: long for the noise, and short for a turn.</summary>
    private IEnumerable<(Pose Before, Pose After, Motion Rolled)> Strides(TimedSignal poses)
    {
        var every = (int)Math.Clamp(0.25 / poses.Interval, 1, 1e6);
        return from step in Enumerable.Range(0, (poses.Samples.Count + every - 1) / every)
            .Select(index => poses.Samples[index * every].Pose).Steps()
               where wheels.Knows(step.Before.Time, step.After.Time)
                   && !poses.FaultyPeriods.Touch(step.Before.Time, step.After.Time)
               let rolled = wheels.Between(step.Before.Time, step.After.Time).Motion
               where rolled != default
               select (step.Before, step.After, rolled);
    }

    private (double Share, double Size) Sideways(TimedSignal poses, Func<Pose, Pose> read)
    {
        var (sideways, all, count) = (0.0, 0.0, 0);
        foreach (var (before, after, _) in Strides(poses))
        {
            // One leap of a tracker must not outweigh the rest, so these are lengths and not squares.
            var step = Odometry.StepBetween(read(before), read(after));
            sideways += Math.Abs(step.Sideways);
            all += Travelled(step) + Math.Abs(step.Turn) * kinematics.Lever;
            count++;
        }

        return all > 0 ? (sideways / all, all / count) : (0, 0);
    }

    private bool IsInDegrees(TimedSignal poses)
    {
        if (poses.Poses.All(pose => Math.Abs(pose.Heading) <= Math.Tau + 0.1))
        {
            return false;
        }

        var strides = Strides(poses);
        var turned = strides.Sum(stride => Math.Abs(Math.IEEERemainder(stride.After.Heading - stride.Before.Heading, 360)));
        var byWheels = strides.Sum(stride => Math.Abs(stride.Rolled.Turn));
        var moved = strides.Sum(stride => stride.Before.DistanceTo(stride.After))
            / strides.Sum(stride => kinematics.SizeOf(stride.Rolled));
        return (IsNear(turned / byWheels, 1 / Maths.Degree, 1.5) && !IsNear(moved, 1 / Maths.Degree, 1.3))
            || (Sideways(poses, pose => pose).Share > MaxSideways && Sideways(poses, InRadians).Share < MaxSideways / 3);
    }

    private (double Factor, string? Unit) LengthUnit(TimedSignal poses)
    {
        var (moved, turned, forward, turn) = (0.0, 0.0, 0.0, 0.0);
        foreach (var (before, after, rolled) in Strides(poses))
        {
            moved += before.DistanceTo(after);
            turned += Math.Abs(Maths.Wrap(after.Heading - before.Heading)) * kinematics.Lever;
            (forward, turn) = (forward + Travelled(rolled), turn + Math.Abs(rolled.Turn) * kinematics.Lever);
        }

        // If the turns are off by the same factor, it is the wheels' scale that is wrong. If by another, their wiring may be.
        var turnsAgree = source.Shows == Shows.Positions
            || (Math.Abs(turned - turn) < (forward + turn) / 4 && !IsNear(turned / turn, moved / forward, 3));
        return turnsAgree && forward > turn / 4
            ? Array.Find(Lengths, known => IsNear(moved / forward, known.Factor, 1.25))
            : default;
    }
}
