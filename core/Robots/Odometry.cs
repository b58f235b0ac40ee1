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
    public static Wheels InMetres(this Wheels ticks, Drivetrain drivetrain) =>
        new(ticks.Time, ticks.Left * drivetrain.LeftTick, ticks.Right * drivetrain.RightTick);

    public static Pose Advance(this Pose pose, Wheels ticks, Drivetrain drivetrain, IntegrationRule rule)
    {
        var step = ticks.InMetres(drivetrain);
        var turn = (step.Right - step.Left) / drivetrain.Track;
        var length = rule == IntegrationRule.Arc ? step.Forward * ChordShare(turn) : step.Forward;
        var share = rule switch { IntegrationRule.Euler => 0, IntegrationRule.TurnFirst => 1, _ => 0.5 };
        var (sin, cos) = Maths.SinCos(pose.Heading + share * turn);
        return new(pose.Time + ticks.Time, pose.X + length * cos, pose.Y + length * sin, pose.Heading + turn);
    }

    /// <param name="ticks">Running totals. The first is the baseline, at the origin.</param>
    public static IEnumerable<Pose> Integrate(this IEnumerable<Wheels> ticks, Drivetrain drivetrain, IntegrationRule rule)
    {
        Pose pose = default;
        Wheels? before = null;
        foreach (var now in ticks)
        {
            yield return pose = pose.Advance(now - (before ?? now), drivetrain, rule) with { Time = now.Time };
            before = now;
        }
    }

    /// <summary>How far two wheels so far apart would have rolled, to carry a robot through these poses.</summary>
    public static IEnumerable<Wheels> ImpliedWheels(this IReadOnlyList<Pose> poses, double track)
    {
        var total = new Wheels(poses[0].Time, 0, 0);
        yield return total;
        foreach (var (before, after) in poses.Steps())
        {
            var (forward, _, turn) = StepBetween(before, after);
            yield return total =
                new(after.Time, total.Left + forward - turn * track / 2, total.Right + forward + turn * track / 2);
        }
    }

    /// <summary>Along an arc, to the side of it, and the turn.</summary>
    public static (double Forward, double Sideways, double Turn) StepBetween(Pose before, Pose after)
    {
        // Not Maths.Wrap: its last bit differs after three turns, which would move the routes that goldens rest on.
        var turn = after.Heading - before.Heading;
        turn -= Math.Tau * Math.Round(turn / Math.Tau);
        var step = after.SeenFrom(before with { Heading = before.Heading + turn / 2 });
        return (step.X / ChordShare(turn), step.Y, turn);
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

    private static double ChordShare(double turn) => Math.Abs(turn) < 1e-9 ? 1 : Maths.Sin(turn / 2) / (turn / 2);
}
