namespace PiHarness;

/// <summary>The <c>hardware</c> kind, as the arithmetic of a driver: it turns raw counters into poses.</summary>
public interface IOdometer
{
    /// <summary>Starts afresh. The next counts are the baseline: there the robot is at the origin, and faces along x.</summary>
    void Begin(Drivetrain drivetrain);

    /// <param name="time">When the counts were read, in seconds.</param>
    /// <returns>Null if the counts give no new pose.</returns>
    Pose? Update(double time, WheelCounts counts);
}

/// <summary>Running counts as the robot reports them. They start anywhere, grow forwards, and wrap round.</summary>
public readonly record struct WheelCounts(long Left, long Right);

/// <summary>In seconds, metres and radians. At heading 0 the robot faces along x, with y to its left.</summary>
public readonly record struct Pose(double Time, double X, double Y, double Heading);

/// <summary>Two driven wheels on one axle.</summary>
/// <param name="Track">The distance between the wheels, in metres.</param>
/// <param name="LeftTick">How far the left wheel rolls for one count, in metres.</param>
/// <param name="CounterBits">The counters wrap round at two to this power.</param>
public sealed record Drivetrain(double Track, double LeftTick, double RightTick, int CounterBits)
{
    /// <summary>The ticks between two counts, the shorter way round, whether the counter is signed or not.</summary>
    public long TicksBetween(long earlier, long later) => (later - earlier) << (64 - CounterBits) >> (64 - CounterBits);
}
