using PiHarness.Reporting.Plots;

namespace PiHarness.Reporting.Traces;

/// <summary>One recording, in the words that the page shows.</summary>
internal sealed class TraceView(TraceResult trace, int number, IReadOnlyList<DrawnPlot> plots)
{
    public TraceResult Result => trace;

    public string Anchor => FormattableString.Invariant($"trace-{number}");

    public string Name => Path.GetFileName(Path.TrimEndingDirectorySeparator(trace.File));

    public IReadOnlyList<DrawnPlot> Plots => plots;

    public string Facts =>
        $"Profile {trace.Robot}. {Wording.Quantity(trace.PathLength, "m")} in {Wording.Quantity(trace.Duration, "s")}.";

    public string Rmse => Wording.Quantity(trace.Accuracy?.Ape.Position.Rmse ?? double.NaN, "m");

    public string EndError => Wording.Quantity(trace.Accuracy?.EndError ?? double.NaN, "m");

    public IReadOnlyList<string> Kinds => [.. trace.Findings.Select(finding => finding.Kind.Word()).Distinct()];

    public IReadOnlyList<AnswerView> Answers =>
    [
        .. trace.Answers.Select(answer => new AnswerView(
            answer,
            trace.OutcomeOf(answer),
            trace.FindingsOn(answer.Question).Any() ? "not-reproduced" : answer.Compared > 0 ? "reproduced" : "not-run",
            Wording.Count(answer.Compared, "sample"),
            [.. trace.FindingsOn(answer.Question)
                .Select(finding => new FindingView(finding.Kind.Word(), finding.When, finding.Message))])),
    ];

    public IReadOnlyList<string[]> Errors => trace.Accuracy is not { } accuracy ? [] :
    [
        Row("APE, position (m)", accuracy.Ape.Position), Row("APE, heading (rad)", accuracy.Ape.Heading),
        Row("RPE, position (m)", accuracy.Rpe.Position), Row("RPE, heading (rad)", accuracy.Rpe.Heading),
    ];

    private static string[] Row(string name, Spread spread) =>
    [
        name,
        .. new[] { spread.Count, spread.Rmse, spread.Mean, spread.Median, spread.Deviation, spread.Max }
            .Select(value => Wording.Quantity(value)),
    ];

    /// <param name="Class">The style of the verdict that it resembles.</param>
    internal sealed record AnswerView(
        Answer Answer, string Outcome, string Class, string Compared, IReadOnlyList<FindingView> Findings);

    internal sealed record FindingView(string Kind, string When, string Message);
}
