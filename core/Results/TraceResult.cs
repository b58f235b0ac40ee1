namespace PiHarness.Results;

/// <summary>What was learnt of one recording. Times are in seconds, lengths in metres and angles in radians.</summary>
public sealed record TraceResult(string File)
{
    /// <summary>Why it could not be checked, if it could not. What was read may be given all the same.</summary>
    public string? Error { get; init; }

    public string Robot { get; init; } = "";

    public string Drive { get; init; } = "";

    public bool IsSimulated { get; init; }

    public double Duration { get; init; } = double.NaN;

    /// <summary>By the wheels.</summary>
    public double PathLength { get; init; } = double.NaN;

    public Pose? End { get; init; }

    /// <summary>Of our own integration of the wheels, and then of each driver's poses. Empty without ground truth.</summary>
    public IReadOnlyList<Accuracy> Accuracies { get; init; } = [];

    public Accuracy? Accuracy => Accuracies.Count > 0 ? Accuracies[0] : null;

    /// <summary>Null unless the wheels were fitted to the ground truth.</summary>
    public Corrections? Corrections { get; init; }

    /// <summary>All that the recording holds, whether it was checked or not.</summary>
    public IReadOnlyList<TraceSignal> Signals { get; init; } = [];

    public IReadOnlyList<Answer> Answers { get; init; } = [];

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<Figure> Figures { get; init; } = [];

    public bool HasErrors => Findings.Any(finding => finding.Severity == Severity.Error);

    /// <summary>Such as "/fix, /scan: no check reads this type", with one entry for each reason.</summary>
    public IEnumerable<string> Unchecked => Signals.Where(signal => signal.WhyUnchecked is not null)
        .GroupBy(signal => signal.WhyUnchecked, signal => signal.Source)
        .Select(same => $"{string.Join(", ", same)}: {same.Key}.");

    public IEnumerable<Finding> FindingsOn(Question question) => Findings.Where(finding => finding.Question == question);

    public Reply ReplyTo(Answer answer) =>
        FindingsOn(answer.Question).Any(finding => finding.IsFault || finding.Severity == Severity.Error)
            ? Reply.No
            : answer.Reply;

    public string OutcomeOf(Answer answer) => ReplyTo(answer).Word().Replace('-', ' ');

    /// <summary>Such as "yes, with 1 warning".</summary>
    public string InWords(Answer answer) => OutcomeOf(answer)
        + (ReplyTo(answer) == Reply.Yes && FindingsOn(answer.Question).Count() is > 0 and var warnings
            ? $", with {Wording.Count(warnings, "warning")}"
            : "");
}

/// <summary>A topic or a column, or several that make one signal.</summary>
/// <param name="ReadAs">Such as "the wheels". Null if it was not read.</param>
/// <param name="Against">What it was held against.</param>
public sealed record TraceSignal(string Source, string? ReadAs, string Unit, IReadOnlyList<string> Against, string? WhyUnchecked);

public enum Question
{
    /// <summary>Is the trace sound?</summary>
    Trace,

    /// <summary>Does the driver compute rightly?</summary>
    Driver,

    /// <summary>Does odometry match the world?</summary>
    World,

    /// <summary>Do the IMU and the compass follow the motion?</summary>
    Imu,
}

public enum Reply
{
    /// <summary>There was nothing to compare, or too little to have shown a fault.</summary>
    NotChecked,
    Yes,
    No,
}

/// <param name="Reply">Apart from the findings on its question, any of which may make it "no".</param>
/// <param name="Compared">How many samples the answer rests on.</param>
/// <param name="Summary">A line for each piece of evidence.</param>
public sealed record Answer(Question Question, Reply Reply, long Compared, string Summary)
{
    public IReadOnlyList<Coverage> Coverage { get; init; } = [];

    public IReadOnlyList<string> Evidence => Summary.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public string Asked => Question switch
    {
        Question.Trace => "Is the trace sound?",
        Question.Driver => "Does the driver compute rightly?",
        Question.World => "Does odometry match the world?",
        _ => "Do the IMU and the compass follow the motion?",
    };
}

/// <summary>How much motion one comparison covered, and what it could have shown.</summary>
/// <param name="Distance">NaN if only turns were compared.</param>
/// <param name="SmallestFaults">For each dimension, the least share by which it could be off and be found. NaN if none.</param>
public sealed record Coverage(
    string Signal, string Against, double Distance, double Turning, IReadOnlyDictionary<string, double> SmallestFaults);

/// <summary>Absolute and relative pose error, as evo defines them.</summary>
/// <param name="Of">Whose poses these are.</param>
/// <param name="Method">The pairing, the alignment and the step, in words.</param>
public sealed record Accuracy(string Of, string Method, double EndError, double EndHeadingError, PoseErrors Ape, PoseErrors Rpe);

public sealed record PoseErrors(Spread Position, Spread Heading);

/// <param name="Deviation">Divides by the count.</param>
public sealed record Spread(long Count, double Rmse, double Mean, double Median, double Min, double Max, double Deviation);

/// <summary>The fitted dimensions over the profile's. NaN where the motion does not show one.</summary>
/// <param name="WheelRatio">Of the right diameter over the left.</param>
/// <param name="Latency">By how much the wheels lag the ground truth.</param>
public sealed record Corrections(double Diameter, double WheelRatio, double Track, double Wheelbase, double Latency);
