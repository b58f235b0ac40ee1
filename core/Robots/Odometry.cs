namespace PiHarness.Robots;

/// <summary>The heading along which a step is taken.</summary>
public enum IntegrationRule
{
    /// <summary>Halfway through the step's turn.</summary>
    Midpoint,

    /// <summary>Likewise, along the chord of a circular arc.</summary>
    Arc,

    /// <summary>The old heading.</summary>
    Euler,

    /// <summary>The new heading.</summary>
    TurnFirst,
}

/// <summary>From wheels to poses, and back. No driver shares this code, which is what makes it a check on them.</summary>
internal static class Odometry
{
    public static Pose Advance(this Pose pose, Motion step, IntegrationRule rule)
    {
        var chord = rule == IntegrationRule.Arc ? ChordShare(step.Turn) : 1;
        var (forward, sideways) = (step.Forward * chord, step.Sideways * chord);
        var share = rule switch { IntegrationRule.Euler => 0, IntegrationRule.TurnFirst => 1, _ => 0.5 };
        var (sin, cos) = Maths.SinCos(pose.Heading + share * step.Turn);
        return new(
            pose.Time, pose.X + (forward * cos - sideways * sin), pose.Y + (forward * sin + sideways * cos),
            pose.Heading + step.Turn);
    }

    public static Pose Advance(this Pose pose, Sample ticks, Kinematics kinematics, IntegrationRule rule) =>
        pose.Advance(kinematics.MotionOf(kinematics.InMetres(ticks)), rule);

    /// <param name="ticks">Running totals. The first is the baseline, at the origin.</param>
    public static IEnumerable<Pose> Integrate(this IEnumerable<Sample> ticks, Kinematics kinematics, IntegrationRule rule)
    {
        Pose pose = default;
        Sample? before = null;
        foreach (var now in ticks)
        {
            yield return pose = pose.Advance(now - (before ?? now), kinematics, rule) with { Time = now.Time };
            before = now;
        }
    }

    /// <summary>Running totals, from zero at the first sample.</summary>
    /// <param name="step">What is gained between two samples. Its time is not used.</param>
    public static Spool<Sample> Totals(this IReadOnlyList<Sample> samples, Func<Sample, Sample, Sample> step)
    {
        var total = new Sample(samples[0].Time);
        var totals = new Spool<Sample> { total };
        foreach (var (before, after) in samples.Steps())
        {
            totals.Add(total = (total + step(before, after)) with { Time = after.Time });
        }

        return totals;
    }

    /// <summary>What two samples of a rate gain between them, by the trapezium rule.</summary>
    public static Sample Gained(Sample before, Sample after) =>
        default(Sample).Plus(before + after, (after.Time - before.Time) / 2) with { Time = after.Time - before.Time };

    /// <summary>Along an arc, to the side of it, and the turn.</summary>
    public static Motion StepBetween(Pose before, Pose after)
    {
        // Not Maths.Wrap: its last bit differs after three turns, which would move the routes that goldens rest on.
        var turn = after.Heading - before.Heading;
        turn -= Math.Tau * Math.Round(turn / Math.Tau);
        var step = after.SeenFrom(before with { Heading = before.Heading + turn / 2 });
        return new(step.X / ChordShare(turn), step.Y / ChordShare(turn), turn);
    }

    public static Pose SeenFrom(this Pose pose, Pose frame)
    {
        var (sin, cos) = Maths.SinCos(frame.Heading);
        var (x, y) = (pose.X - frame.X, pose.Y - frame.Y);
        return new(pose.Time, x * cos + y * sin, y * cos - x * sin, pose.Heading - frame.Heading);
    }

    /// <summary>The opposite of <see cref="SeenFrom"/>.</summary>
    public static Pose PlacedAt(this Pose pose, Pose frame)
    {
        var (sin, cos) = Maths.SinCos(frame.Heading);
        return new(pose.Time, frame.X + pose.X * cos - pose.Y * sin, frame.Y + pose.X * sin + pose.Y * cos,
            frame.Heading + pose.Heading);
    }

    public static Pose Inverse(this Pose pose) => default(Pose).SeenFrom(pose);

    public static double DistanceTo(this Pose a, Pose b) => Maths.Length(a.X - b.X, a.Y - b.Y);

    /// <summary>The heading of a body that is turned by a quaternion. NaN unless that is of unit length.</summary>
    public static double HeadingOf(double x, double y, double z, double w) => IsUnit(x, y, z, w)
        ? Maths.Atan2(2 * (w * z + x * y), w * w + x * x - y * y - z * z)
        : double.NaN;

    public static bool IsUnit(double x, double y, double z, double w) => Math.Abs(x * x + y * y + z * z + w * w - 1) < 0.02;

    private static double ChordShare(double turn) => Math.Abs(turn) < 1e-9 ? 1 : Maths.Sin(turn / 2) / (turn / 2);
}
