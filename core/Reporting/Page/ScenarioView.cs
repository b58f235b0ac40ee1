using System.Globalization;
using PiHarness.Reporting.Files;
using PiHarness.Reporting.Plots;

namespace PiHarness.Reporting.Page;

internal sealed record MetricView(string Name, string Value, string RestsOn);

internal sealed record ReadingView(string Key, IReadOnlyList<ValueView> Values, string Status, string Reason);

/// <param name="Variants">Those that have it. Empty if all do.</param>
internal sealed record ValueView(string Value, string Variants);

internal sealed record ChangeView(string Key, string Before, string After, string ExceedsNoise);

internal sealed class ScenarioView(
    RunResult run, ScenarioResult scenario, Anchors anchors, IEnumerable<DrawnPlot> plots, IEnumerable<TableFile> tables)
{
    public ScenarioResult Result => scenario;

    public string Anchor { get; } = anchors.Reserve("scenario-", scenario.Name);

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

    public IReadOnlyList<ClaimView> Claims =>
        field ??= [.. scenario.Claims.Select(claim => new ClaimView(claim, anchors.Reserve($"{Anchor}.", claim.Id)))];

    public BasisView AllClaims => new(Basis.Own, scenario.Claims);

    public IReadOnlyList<TableFile> Tables => [.. tables];

    public PlaybackView? Playback => field ??= PlaybackView.Of(scenario.Playback, $"trial-{Anchor}");

    public string Settings => SettingsView.Of(scenario.Settings).Lines;

    public string Plugins => string.Join(", ", scenario.Plugins.Select(plugin => plugin.Name).Distinct());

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
            reading => new ReadingView(reading.Key, ValuesOf(reading), reading.Status.Word(), reading.Reason)),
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

    private static List<ValueView> ValuesOf(Reading reading) =>
    [
        .. reading.ByVariant.GroupBy(variant => variant.Value, variant => variant.Key)
            .Select(same => new ValueView(same.Key, string.Join(", ", same))).DefaultIfEmpty(new(reading.Value, "")),
    ];
}
