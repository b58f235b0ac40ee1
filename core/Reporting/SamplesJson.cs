using System.Text.Json.Nodes;

namespace PiHarness.Reporting;

/// <summary>samples.json: each metric's value in every trial or replicate, by which <c>compare</c> pairs two runs.</summary>
internal static class SamplesJson
{
    private const int FormatVersion = 1;

    public static string Text(RunResult run) => new JsonObject
    {
        ["formatVersion"] = FormatVersion,
        ["metrics"] = Json.List(
            run.Scenarios.SelectMany(scenario => scenario.Metrics, (scenario, metric) => (scenario.Name, metric)),
            each => new JsonObject
            {
                ["scenario"] = each.Name,
                ["name"] = each.metric.Name,
                ["better"] = each.metric.Better.Word(),
                ["sampledBy"] = each.metric.SampledBy.Word(),
                ["samples"] = Json.List(each.metric.Samples, value => Json.Number(value)),
            }),
    }.ToJsonString() + "\n";
}
