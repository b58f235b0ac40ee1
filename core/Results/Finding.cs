namespace PiHarness.Results;

public enum FindingKind
{
    SwappedWheels,
    ReversedWheel,
    WheelScale,
    TrackWidth,
    CounterWrap,
    Dropout,
    TimeReversal,
    StuckSensor,
    Latency,
    Units,
    OdometryMismatch,
    ImpossibleReading,
    BadValue,
    StartOffset,
    Truncated,
    ImuMounting,
    ImuScale,
    ImuBias,
    Compass,
    VelocityMismatch,
    TwoPublishers,
    UnsetStamps,
}

public enum Severity
{
    Error,
    Warning,
}

/// <summary>Something that is amiss in a robot's recording.</summary>
/// <param name="Message">What is wrong, and what to mend.</param>
public sealed record Finding(Question Question, FindingKind Kind, double Time, string Message)
{
    public Severity Severity { get; init; }

    /// <summary>Whether it makes the answer to its question "no". A fault that the user allows is still one.</summary>
    public bool IsFault { get; init; } = true;

    /// <summary>Other faults that the recording cannot tell from this one.</summary>
    public IReadOnlyList<FindingKind> OrElse { get; init; } = [];

    /// <summary>The signal that the wheels were held against, if that is how it was found.</summary>
    public string? Against { get; init; }

    public string When => FormattableString.Invariant($"{Time:0.###} s");

    public string Name => string.Join(" or ", OrElse.Prepend(Kind).Select(kind => kind.Word()));

    public string InWords => $"{Name} at {When}{(Severity == Severity.Warning ? " (warning)" : "")}: {Message}";

    /// <summary>The same, as something that sound robots show too.</summary>
    public Finding AsRemark() => this with { Severity = Severity.Warning, IsFault = false };
}
