namespace PiHarness.Reporting.Plots;

/// <param name="Stem">The path of its files within the output folder, without an ending.</param>
internal sealed record PlannedPlot(ScenarioResult Scenario, Figure Figure, string Stem);

/// <summary>Which plots a run has, and where each goes.</summary>
internal static class PlotPlan
{
    public static IReadOnlyList<PlannedPlot> For(RunResult run)
    {
        var names = new PlotNames();
        return
        [
            .. from scenario in run.Scenarios
               from figure in FiguresOf(scenario)
               select new PlannedPlot(scenario, figure, names.Reserve(scenario.Name, figure.Id)),
        ];
    }

    private static IReadOnlyList<Figure> FiguresOf(ScenarioResult scenario) =>
        scenario.Golden.Status is GoldenStatus.Differs ? [.. scenario.Figures, GoldenFigure.Of(scenario)] : scenario.Figures;
}
