namespace PiHarness.Robots.Comparing;

/// <summary>How much of the motion a reference shows.</summary>
internal enum Shows
{
    Poses,
    Turns,
    Positions,

    /// <summary>The wheels are held against each other alone.</summary>
    Nothing,
}

/// <summary>What the wheels are held against.</summary>
/// <param name="Name">As it stands in a sentence.</param>
/// <param name="Tolerance">The share by which a dimension may be off without being at fault.</param>
internal sealed record ReferenceSource(Question Question, string Name, double Tolerance, Shows Shows = Shows.Poses)
{
    /// <summary>Tyres wear and squash, and wheels skid in a turn: 3%, and a little for rounding up to it.</summary>
    public const double Calibration = 0.032;

    /// <summary>Up to this share, a dimension that is at fault gets only a warning.</summary>
    public const double Slight = 0.045;

    public static ReferenceSource Truth { get; } = new(Question.World, "the ground truth", Calibration);

    public static ReferenceSource Gyro { get; } = new(Question.World, "the gyro", Calibration, Shows.Turns);

    public static ReferenceSource Compass { get; } = new(Question.World, "the compass", Calibration, Shows.Turns);

    public static ReferenceSource OtherWheels { get; } = new(Question.Trace, "the other wheels", 2 * Calibration, Shows.Nothing);

    /// <summary>The robot's own driver may have been calibrated, and the profile not.</summary>
    public static ReferenceSource Recorded { get; } = new(Question.Driver, "the recorded odometry", Calibration);

    /// <summary>A plugin is handed the profile's dimensions, and has no such excuse.</summary>
    public static ReferenceSource Plugin { get; } = new(Question.Driver, "the driver's output", 1e-4);

    /// <summary>Motors take time to follow, and may not reach the speed that they are told.</summary>
    public static ReferenceSource Commands { get; } = new(Question.Driver, "the commands", 0.25);

    /// <summary>What was found by holding the wheels against it.</summary>
    public Finding Finding(FindingKind kind, double time, string message) =>
        new(Question, kind, time, message) { Against = Name };
}
