namespace PiHarness.Reporting.Plots;

internal sealed record GoldenRow(string Key, string Unit, Estimate Old, Estimate New, bool? ExceedsNoise);

/// <summary>The golden's values beside this run's, those that exceed sampling noise first.</summary>
internal sealed record GoldenFigure(IReadOnlyList<GoldenRow> Rows) : Figure
{
    public static GoldenFigure Of(ScenarioResult scenario)
    {
        var moved = scenario.Golden.Changes
            .Select(change => new GoldenRow(
                change.Key,
                UnitOf(scenario, change.Key),
                change.Old ?? Estimate.None,
                change.New ?? Estimate.None,
                change.ExceedsNoise))
            .Where(row => row.Old.IsKnown || row.New.IsKnown)
            .OrderByDescending(row => row.ExceedsNoise is true)
            .ToList();

        // A tiny change moves the digest alone. That the metrics stayed put is then the thing to show.
        var still = scenario.Metrics
            .Where(metric => !scenario.Golden.Changes.Any(change => change.Key == KeyOf(metric)))
            .Select(metric => new GoldenRow(KeyOf(metric), metric.Unit, metric.Estimate, metric.Estimate, null));

        return new GoldenFigure(moved.Count > 0 ? moved : [.. still])
        {
            Id = "golden-diff",
            Title = "The golden and this run",
            Caption = moved.Count > 0 ? "" : "No value moved within the digits that the golden keeps.",
        };
    }

    private static string KeyOf(Metric metric) => $"metric {metric.Name}";

    private static string UnitOf(ScenarioResult scenario, string key) =>
        scenario.Metrics.FirstOrDefault(metric => key == KeyOf(metric))?.Unit
        ?? scenario.Claims.FirstOrDefault(claim => key == $"claim {claim.Id}")?.Unit
        ?? "";
}
