namespace PiHarness;

/// <summary>
/// The <c>hardware</c> kind, as the geometry of a wheeled robot: how its joints move its body, and back. A robot's profile
/// names it under <c>drive</c>. A wheel's value is how far its rim has rolled forwards, in metres. A steering joint's value is
/// its angle to the left, in radians, or NaN if it was not recorded.
/// </summary>
public interface IDrive
{
    /// <summary>At most eight.</summary>
    IReadOnlyList<DriveJoint> Joints { get; }

    /// <summary>The body's motion in one short step.</summary>
    Motion MotionOf(ReadOnlySpan<double> joints, Chassis chassis);

    /// <summary>The opposite of <see cref="MotionOf"/>. It leaves out what the drive cannot do.</summary>
    void JointsFor(Motion motion, Chassis chassis, Span<double> joints);

    /// <summary>Wheels that skid in a turn act as if they stood farther apart, by up to this factor.</summary>
    double MaxScrub(Chassis chassis) => 1;
}

/// <param name="Name">
/// Words with hyphens, such as "front-left". A recording's joint or column is found by them. The words left, right, front and
/// rear tell which joints may have been exchanged.
/// </param>
public sealed record DriveJoint(string Name)
{
    /// <summary>Whether it sets a wheel's direction, and does not roll.</summary>
    public bool Steers { get; init; }

    /// <summary>Other names to look for, where one sensor serves several joints.</summary>
    public IReadOnlyList<string> StandIns { get; init; } = [];
}

/// <summary>In metres.</summary>
/// <param name="Track">Between the left and the right wheels.</param>
/// <param name="Wheelbase">Between the axles. NaN if the profile gives none.</param>
public readonly record struct Chassis(double Track, double Wheelbase);

/// <summary>In the robot's own frame: metres forwards, metres to the left, and radians anticlockwise.</summary>
public readonly record struct Motion(double Forward, double Sideways, double Turn);
