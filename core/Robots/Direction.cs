namespace PiHarness.Robots;

/// <summary>A vector along an IMU's own three axes.</summary>
internal readonly record struct Direction(double X, double Y, double Z)
{
    private static readonly Dictionary<string, Direction> Axes = new()
    {
        ["z"] = new(0, 0, 1),
        ["-z"] = new(0, 0, -1),
        ["x"] = new(1, 0, 0),
        ["-x"] = new(-1, 0, 0),
        ["y"] = new(0, 1, 0),
        ["-y"] = new(0, -1, 0),
    };

    public double Length => Math.Sqrt(Dot(this));

    public Direction Unit => this * (1 / Length);

    /// <summary>At right angles to it, and of unit length.</summary>
    public Direction AnyAcross => Cross(Math.Abs(Unit.Y) < 0.7 ? new(0, -1, 0) : new(0, 0, 1)).Unit;

    /// <summary>As a profile's 'imuUp' has it.</summary>
    public string InWords
    {
        get
        {
            var self = this;
            return Axes.FirstOrDefault(axis => axis.Value == self).Key
                ?? FormattableString.Invariant($"[{Math.Round(X, 2) + 0.0}, {Math.Round(Y, 2) + 0.0}, {Math.Round(Z, 2) + 0.0}]");
        }
    }

    public static Direction Of(Sample axes) => new(axes[0], axes[1], axes[2]);

    /// <exception cref="InputException">It is written otherwise.</exception>
    public static Direction UpOf(RobotProfile profile) => profile.ImuUp switch
    {
        [] => Axes["z"],
        [var word] when Axes.TryGetValue(word.Text.TrimStart('+').ToLowerInvariant(), out var axis) => axis,
        [var x, var y, var z]
            when new Direction(Numbers.Real(x), Numbers.Real(y), Numbers.Real(z)) is { Length: > 0 and < 1e9 } up => up.Unit,
        _ => throw profile.ImuUp[0].Place.Error(
            $"'imuUp' is one of {string.Join(", ", Axes.Keys)}, or three numbers such as [0.5, 0, 0.87]."),
    };

    public static Direction operator *(Direction a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public double Dot(Direction other) => X * other.X + Y * other.Y + Z * other.Z;

    public double AngleTo(Direction other) => Math.Acos(Math.Clamp(Unit.Dot(other.Unit), -1, 1));

    /// <summary>The axis that lies within an angle of it, if there is one, and else its own direction.</summary>
    public Direction Rounded(double within)
    {
        var self = this;
        return Axes.Values.FirstOrDefault(axis => axis.AngleTo(self) <= within, Unit);
    }

    /// <summary>The same vector in the world, if the IMU is turned by the quaternion x, y, z, w.</summary>
    public Direction TurnedBy(Sample quaternion)
    {
        var (axis, w) = (Of(quaternion), quaternion[3]);
        var (once, twice) = (axis.Cross(this), axis.Cross(axis.Cross(this)));
        return new(X + 2 * (w * once.X + twice.X), Y + 2 * (w * once.Y + twice.Y), Z + 2 * (w * once.Z + twice.Z));
    }

    public Direction Cross(Direction other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);
}
