namespace PiHarness.Reporting;

/// <summary>
/// samples.json: each metric's value in every trial, route or replicate, by which <c>compare</c> pairs two runs.
/// </summary>
internal static class SamplesJson
{
    private const int FormatVersion = 1;

    public static byte[] Bytes(RunResult run) => Json.Compact(new
    {
        FormatVersion,
        Metrics =
            from scenario in run.Scenarios
            from metric in scenario.Metrics
            select new
            {
                Scenario = scenario.Name,
                metric.Name,
                Better = metric.Better.Word(),
                SampledBy = metric.SampledBy.Word(),
                Kind = metric.Kind.Word(),
                metric.Samples,
                metric.Keys,
            },
    });
}
