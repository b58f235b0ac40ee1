namespace PiHarness.Robots.Checks;

/// <summary>What the wheels are held against.</summary>
/// <param name="Name">As it stands in a sentence.</param>
/// <param name="Tolerance">The share by which a dimension may be off without being at fault.</param>
internal sealed record ReferenceSource(Question Question, string Name, double Tolerance)
{
    /// <summary>Tyres wear and squash, and wheels skid in a turn: 3%, and a little for rounding up to it.</summary>
    public const double Calibration = 0.032;

    public static ReferenceSource Truth { get; } = new(Question.World, "the ground truth", Calibration);

    public static ReferenceSource Gyro { get; } = new(Question.World, "the gyro", Calibration) { KnowsOnlyTurns = true };

    /// <summary>The robot's own driver may have been calibrated, and the profile not.</summary>
    public static ReferenceSource Recorded { get; } = new(Question.Driver, "the recorded odometry", Calibration);

    /// <summary>A plugin is handed the profile's dimensions, and has no such excuse.</summary>
    public static ReferenceSource Plugin { get; } = new(Question.Driver, "the driver's output", 1e-4);

    public bool KnowsOnlyTurns { get; private init; }
}
