using System.Globalization;
using PiHarness.Reporting.Plots;

namespace PiHarness.Reporting.Page;

internal sealed record MetricView(string Name, string Value, string RestsOn);

internal sealed record ReadingView(string Key, string Value, string Status, string Reason);

internal sealed record ChangeView(string Key, string Before, string After, string ExceedsNoise);

internal sealed class ScenarioView(RunResult run, ScenarioResult scenario, string anchor, IEnumerable<DrawnPlot> plots)
{
    public ScenarioResult Result => scenario;

    public string Anchor => anchor;

    public string Title => scenario.Title == "" ? scenario.Name : scenario.Title;

    public string Golden => scenario.Golden.Status.Word();

    public string Facts => string.Create(
        CultureInfo.InvariantCulture, $"Seed {scenario.Seed} · {RunView.Effort([scenario], scenario.Seconds)}");

    /// <summary>Empty if there is none.</summary>
    public string Problem => scenario switch
    {
        { Failure: not null } => "The scenario failed.",
        _ when !run.FailsOnGolden(scenario) => "",
        { Golden.Status: GoldenStatus.Differs } => "The result differs from its golden.",
        { Golden.Status: GoldenStatus.Missing } => "The golden is missing.",
        _ => "The golden was skipped, but this run requires it.",
    };

    public IReadOnlyList<ClaimView> Claims { get; } = [.. scenario.Claims.Select(claim => new ClaimView(claim))];

    public IReadOnlyList<MetricView> Metrics =>
        [
            .. scenario.Metrics.Select(
                metric => new MetricView(
                    metric.Name, Wording.Quantity(metric.Estimate, metric.Unit), ClaimView.SampleOf(
                        metric.Sample, metric.Missing))),
        ];

    public IReadOnlyList<ReadingView> Readings =>
    [
        .. scenario.Readings.Select(
            reading => new ReadingView(reading.Key, reading.Value, reading.Status.Word(), reading.Reason)),
    ];

    public IReadOnlyList<ChangeView> Changes =>
    [
        .. scenario.Golden.Changes.Select(change => new ChangeView(
            change.Key,
            change.Before ?? "(new line)",
            change.After ?? "(line is gone)",
            change.ExceedsNoise switch { true => "yes", false => "no", null => "n/a" })),
    ];

    public IReadOnlyList<DrawnPlot> Plots => [.. plots.Where(plot => plot.Figure is not GoldenFigure)];

    public DrawnPlot? GoldenPlot => plots.FirstOrDefault(plot => plot.Figure is GoldenFigure);
}
