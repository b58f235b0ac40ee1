namespace PiHarness.Robots.Checks;

public enum Alignment
{
    /// <summary>The odometry starts at the first true pose.</summary>
    Start,

    /// <summary>It starts at the origin, facing along x.</summary>
    None,

    /// <summary>It is turned and shifted to fit best, which hides drift.</summary>
    Rigid,
}

public sealed record ValidationOptions
{
    /// <summary>A driver to pass the recorded counts through.</summary>
    public IOdometer? Driver { get; init; }

    /// <summary>The dimensions that this driver takes on a real robot, if it has its own.</summary>
    public Drivetrain? DriversOwn { get; init; }

    /// <summary>The kinds of finding that are to be warnings.</summary>
    public IReadOnlyCollection<FindingKind> Allowed { get; init; } = [];

    /// <summary>Whether every other warning is to be an error.</summary>
    public bool IsStrict { get; init; }

    /// <summary>Another recording, to take the ground truth from.</summary>
    public string? TruthPath { get; init; }

    /// <summary>Whether a trace with nothing to hold its wheels against is checked for soundness, and not refused.</summary>
    public bool SoundnessOnly { get; init; }

    public IntegrationRule Rule { get; init; }

    public Alignment Alignment { get; init; }

    /// <summary>In seconds. By default it is evo's limit or, if that gives no pairs, half a sample's interval.</summary>
    public double? PairWithin { get; init; }

    public int RpeFrames { get; init; } = 1;

    public bool RpeEveryStart { get; init; }

    public CancellationToken Cancellation { get; init; }
}
