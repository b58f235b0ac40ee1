using System.Text.Json.Nodes;
using static PiHarness.Results.Json;

namespace PiHarness.Reporting.Traces;

/// <summary>traces.json: one entry for each recording. What is not known is null.</summary>
public static class TraceJson
{
    private const int FormatVersion = 1;

    public static string Text(IEnumerable<TraceResult> traces) => Json.Text(List(traces, Entry));

    private static JsonObject Entry(TraceResult trace) => new()
    {
        ["file"] = trace.File,
        ["pathLength"] = Number(trace.PathLength),
        ["endError"] = Number(trace.Accuracy?.EndError),
        ["rmse"] = Number(trace.Accuracy?.Ape.Position.Rmse),
        ["findings"] = List(trace.Findings, finding => new JsonObject
        {
            ["kind"] = finding.Kind.Word(),
            ["time"] = Number(finding.Time),
            ["message"] = finding.Message,
            ["question"] = finding.Question.Word(),
        }),
        ["error"] = trace.Error,
        ["robot"] = trace.Robot,
        ["simulated"] = trace.IsSimulated,
        ["duration"] = Number(trace.Duration),
        ["end"] = trace.End is { } end ? Of(end) : null,
        ["endHeadingError"] = Number(trace.Accuracy?.EndHeadingError),
        ["method"] = trace.Accuracy?.Method,
        ["ape"] = trace.Accuracy is { Ape: var absolute } ? Of(absolute) : null,
        ["rpe"] = trace.Accuracy is { Rpe: var relative } ? Of(relative) : null,
        ["corrections"] = trace.Corrections is { } corrections ? Of(corrections) : null,
        ["answers"] = List(trace.Answers, answer => new JsonObject
        {
            ["question"] = answer.Question.Word(),
            ["outcome"] = trace.OutcomeOf(answer),
            ["compared"] = answer.Compared,
            ["summary"] = answer.Summary,
        }),
        ["notes"] = List(trace.Notes, note => note),
        ["formatVersion"] = FormatVersion,
    };

    private static JsonObject Of(Pose pose) => new()
    {
        ["time"] = Number(pose.Time),
        ["x"] = Number(pose.X),
        ["y"] = Number(pose.Y),
        ["heading"] = Number(pose.Heading),
    };

    private static JsonObject Of(PoseErrors errors) => new()
    {
        ["position"] = Of(errors.Position),
        ["heading"] = Of(errors.Heading),
    };

    private static JsonObject Of(Spread spread) => new()
    {
        ["count"] = spread.Count,
        ["rmse"] = Number(spread.Rmse),
        ["mean"] = Number(spread.Mean),
        ["median"] = Number(spread.Median),
        ["min"] = Number(spread.Min),
        ["max"] = Number(spread.Max),
        ["deviation"] = Number(spread.Deviation),
    };

    private static JsonObject Of(Corrections corrections) => new()
    {
        ["diameter"] = Number(corrections.Diameter),
        ["wheelRatio"] = Number(corrections.WheelRatio),
        ["track"] = Number(corrections.Track),
        ["latency"] = Number(corrections.Latency),
    };
}
