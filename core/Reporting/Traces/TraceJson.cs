using System.Text.Json.Nodes;
using static PiHarness.Results.Json;

namespace PiHarness.Reporting.Traces;

/// <summary>traces.json: one entry for each recording. What is not known is null.</summary>
public static class TraceJson
{
    private const int FormatVersion = 1;

    public static string Text(IEnumerable<TraceResult> traces) => Json.Text(List(traces, Entry));

    public static JsonObject Entry(Finding finding) => new()
    {
        ["kind"] = finding.Kind.Word(),
        ["severity"] = finding.Severity.Word(),
        ["time"] = Number(finding.Time),
        ["message"] = finding.Message,
        ["question"] = finding.Question.Word(),
        ["orElse"] = List(finding.OrElse, kind => kind.Word()),
    };

    private static JsonObject Entry(TraceResult trace) => new()
    {
        ["file"] = trace.File,
        ["pathLength"] = Number(trace.PathLength),
        ["endError"] = Number(trace.Accuracy?.EndError),
        ["rmse"] = Number(trace.Accuracy?.Ape.Position.Rmse),
        ["findings"] = List(trace.Findings, Entry),
        ["error"] = trace.Error,
        ["robot"] = trace.Robot,
        ["drive"] = trace.Drive,
        ["simulated"] = trace.IsSimulated,
        ["duration"] = Number(trace.Duration),
        ["end"] = Of(trace.End),
        ["endHeadingError"] = Number(trace.Accuracy?.EndHeadingError),
        ["method"] = trace.Accuracy?.Method,
        ["ape"] = Of(trace.Accuracy?.Ape),
        ["rpe"] = Of(trace.Accuracy?.Rpe),
        ["errors"] = List(trace.Accuracies, accuracy => new JsonObject
        {
            ["of"] = accuracy.Of,
            ["endError"] = Number(accuracy.EndError),
            ["rmse"] = Number(accuracy.Ape.Position.Rmse),
            ["ape"] = Of(accuracy.Ape),
            ["rpe"] = Of(accuracy.Rpe),
        }),
        ["signals"] = Of(trace.Signals),
        ["corrections"] = Of(trace.Corrections),
        ["answers"] = List(trace.Answers, answer => new JsonObject
        {
            ["question"] = answer.Question.Word(),
            ["outcome"] = trace.OutcomeOf(answer),
            ["compared"] = answer.Compared,
            ["summary"] = answer.Summary,
            ["coverage"] = Of(answer.Coverage),
        }),
        ["notes"] = Of(trace.Notes),
        ["formatVersion"] = FormatVersion,
    };
}
