using PiHarness.Reporting.Plots;

namespace PiHarness.Reporting.Traces;

/// <summary>One recording, in the words that the page shows.</summary>
internal sealed class TraceView(TraceResult trace, int number, IReadOnlyList<DrawnPlot> plots)
{
    public TraceResult Result => trace;

    public string Anchor => FormattableString.Invariant($"trace-{number}");

    /// <summary>With its folder, since recordings of two days often have one name.</summary>
    public string Name => Path.TrimEndingDirectorySeparator(trace.File);

    public IReadOnlyList<DrawnPlot> Plots => plots;

    public string Facts =>
        $"Profile {trace.Robot}, with the {trace.Drive} drive. "
        + $"{Wording.Quantity(trace.PathLength, "m")} in {Wording.Quantity(trace.Duration, "s")}.";

    public string Rmse => Wording.Quantity(trace.Accuracy?.Ape.Position.Rmse ?? double.NaN, "m");

    public string EndError => Wording.Quantity(trace.Accuracy?.EndError ?? double.NaN, "m");

    public IReadOnlyList<FindingView> Kinds =>
        [.. trace.Findings.OrderBy(finding => finding.Severity).DistinctBy(finding => finding.Kind).Select(ViewOf)];

    public IReadOnlyList<AnswerView> Answers =>
    [
        .. trace.Answers.Select(answer => new AnswerView(
            answer,
            trace.InWords(answer),
            trace.ReplyTo(answer) switch { Reply.No => "not-reproduced", Reply.Yes => "reproduced", _ => "not-run" },
            [.. trace.FindingsOn(answer.Question).Select(ViewOf)])),
    ];

    public IReadOnlyList<string[]> Signals =>
    [
        ["Signal", "Read as", "Unit", "Held against"],
        .. trace.Signals.Select(signal => new[]
        {
            signal.Source, signal.ReadAs ?? "", signal.Unit,
            signal.WhyUnchecked is { } why ? $"Not checked: {why}." : string.Join(", ", signal.Against),
        }),
    ];

    public IReadOnlyList<AccuracyView> Errors =>
    [
        .. trace.Accuracies.Select(accuracy => new AccuracyView(accuracy, Wording.Quantity(accuracy.EndError, "m"),
        [
            ["Pose error", "Samples", "RMSE", "Mean", "Median", "Deviation", "Largest"],
            .. new[]
            {
                ("Absolute, of the position (m)", accuracy.Ape.Position),
                ("Absolute, of the heading (rad)", accuracy.Ape.Heading),
                ("Relative, of the position (m)", accuracy.Rpe.Position),
                ("Relative, of the heading (rad)", accuracy.Rpe.Heading),
            }.Where(row => row.Item2.Count > 0).Select(row => Row(row.Item1, row.Item2)),
        ])),
    ];

    private static FindingView ViewOf(Finding finding) =>
        new(finding.Name, finding.When, finding.Message, finding.Severity == Severity.Warning);

    private static string[] Row(string name, Spread spread) =>
    [
        name,
        .. new[] { spread.Count, spread.Rmse, spread.Mean, spread.Median, spread.Deviation, spread.Max }
            .Select(value => Wording.Quantity(value)),
    ];

    /// <param name="Class">The style of the verdict that it resembles.</param>
    internal sealed record AnswerView(Answer Answer, string Outcome, string Class, IReadOnlyList<FindingView> Findings);

    internal sealed record FindingView(string Kind, string When, string Message, bool IsWarning);

    internal sealed record AccuracyView(Accuracy Accuracy, string EndError, IReadOnlyList<string[]> Rows);
}
