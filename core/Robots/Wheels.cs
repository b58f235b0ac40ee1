namespace PiHarness.Robots;

/// <summary>Two wheels at one time: in ticks as they are read, and in metres since the start once they are counted up.</summary>
internal readonly record struct Wheels(double Time, double Left, double Right)
{
    public double this[WheelSide side] => side == WheelSide.Left ? Left : Right;

    public double Forward => (Left + Right) / 2;

    /// <summary>The turn times half the track: what each wheel adds to the forward travel, or takes from it.</summary>
    public double Turn => (Right - Left) / 2;

    /// <summary>The travel of the wheel that goes farther.</summary>
    public double Size => Math.Max(Math.Abs(Left), Math.Abs(Right));

    public static Wheels operator -(Wheels a, Wheels b) => new(a.Time - b.Time, a.Left - b.Left, a.Right - b.Right);
}

internal enum WheelSide
{
    Left,
    Right,
}
