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
        ["end"] = Of(trace.End),
        ["endHeadingError"] = Number(trace.Accuracy?.EndHeadingError),
        ["method"] = trace.Accuracy?.Method,
        ["ape"] = Of(trace.Accuracy?.Ape),
        ["rpe"] = Of(trace.Accuracy?.Rpe),
        ["corrections"] = Of(trace.Corrections),
        ["answers"] = List(trace.Answers, answer => new JsonObject
        {
            ["question"] = answer.Question.Word(),
            ["outcome"] = trace.OutcomeOf(answer),
            ["compared"] = answer.Compared,
            ["summary"] = answer.Summary,
        }),
        ["notes"] = Of(trace.Notes),
        ["formatVersion"] = FormatVersion,
    };
}
