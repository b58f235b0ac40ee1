namespace PiHarness.Results;

/// <summary>What was learnt of one recording. Times are in seconds, lengths in metres and angles in radians.</summary>
public sealed record TraceResult(string File)
{
    /// <summary>Why it could not be checked, if it could not.</summary>
    public string? Error { get; init; }

    public string Robot { get; init; } = "";

    public bool IsSimulated { get; init; }

    public double Duration { get; init; } = double.NaN;

    /// <summary>By the wheels.</summary>
    public double PathLength { get; init; } = double.NaN;

    public Pose? End { get; init; }

    /// <summary>Null without ground truth.</summary>
    public Accuracy? Accuracy { get; init; }

    /// <summary>Null unless the wheels were fitted to the ground truth.</summary>
    public Corrections? Corrections { get; init; }

    public IReadOnlyList<Answer> Answers { get; init; } = [];

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<Figure> Figures { get; init; } = [];

    public IEnumerable<Finding> FindingsOn(Question question) => Findings.Where(finding => finding.Question == question);

    /// <summary>A check that had nothing to compare has not passed.</summary>
    public string OutcomeOf(Answer answer) =>
        FindingsOn(answer.Question).Any() ? "no" : answer.Compared > 0 ? "yes" : "not checked";
}

public enum Question
{
    /// <summary>Is the trace sound?</summary>
    Trace,

    /// <summary>Does the driver compute rightly?</summary>
    Driver,

    /// <summary>Does odometry match the world?</summary>
    World,
}

/// <param name="Compared">How many samples the answer rests on.</param>
public sealed record Answer(Question Question, long Compared, string Summary)
{
    public string Asked => Question switch
    {
        Question.Trace => "Is the trace sound?",
        Question.Driver => "Does the driver compute rightly?",
        _ => "Does odometry match the world?",
    };
}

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
}

/// <param name="Message">What is wrong, and what to mend.</param>
public sealed record Finding(Question Question, FindingKind Kind, double Time, string Message)
{
    public string When => FormattableString.Invariant($"{Time:0.###} s");

    public string InWords => $"{Kind.Word()} at {When}: {Message}";
}

/// <summary>Absolute and relative pose error, as evo defines them.</summary>
/// <param name="Method">The rule of integration, the pairing, the alignment and the step, in words.</param>
public sealed record Accuracy(string Method, double EndError, double EndHeadingError, PoseErrors Ape, PoseErrors Rpe);

public sealed record PoseErrors(Spread Position, Spread Heading);

/// <param name="Deviation">Divides by the count.</param>
public sealed record Spread(long Count, double Rmse, double Mean, double Median, double Min, double Max, double Deviation);

/// <summary>The fitted dimensions over the profile's. NaN where the motion does not show one.</summary>
/// <param name="WheelRatio">Of the right diameter over the left.</param>
/// <param name="Latency">By how much the wheels lag the ground truth.</param>
public sealed record Corrections(double Diameter, double WheelRatio, double Track, double Latency);
