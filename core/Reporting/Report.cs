using PiHarness.Reporting.Page;
using PiHarness.Reporting.Plots;

namespace PiHarness.Reporting;

/// <summary>Writes everything that a run leaves in its output folder.</summary>
public static class Report
{
    /// <param name="threads">How many pictures are encoded at once. The files do not depend on it.</param>
    /// <param name="cache">Where pictures that were drawn before are found.</param>
    /// <exception cref="IOException">A file could not be written.</exception>
    public static void Write(RunResult run, string folder, int threads, ICache? cache = null)
    {
        // The files that scripts read come first, so that they are there even if the plots fill the disk.
        AtomicFile.Write(Path.Combine(folder, "results.json"), ResultsJson.Text(run));
        AtomicFile.Write(Path.Combine(folder, "junit.xml"), JUnitXml.Text(run));
        AtomicFile.Write(Path.Combine(folder, "samples.json"), SamplesJson.Text(run));
        var plots =
            PlotFiles.Write(run.Scenarios.Select(scenario => (scenario.Name, FiguresOf(scenario))), folder, threads, cache);
        AtomicFile.Write(Path.Combine(folder, "report.html"), ReportPage.Render("report.liquid", "run", new RunView(run, plots)));
    }

    private static IReadOnlyList<Figure> FiguresOf(ScenarioResult scenario) =>
        scenario.Golden.Status is GoldenStatus.Differs ? [.. scenario.Figures, GoldenFigure.Of(scenario)] : scenario.Figures;
}
