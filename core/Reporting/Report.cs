using PiHarness.Reporting.Briefs;
using PiHarness.Reporting.Files;
using PiHarness.Reporting.Page;
using PiHarness.Reporting.Plots;

namespace PiHarness.Reporting;

/// <summary>Writes everything that a run leaves in its output folder.</summary>
public static class Report
{
    public const string Page = "report.html", Summary = "summary.md", JUnit = "junit.xml";

    public static string[] Names => ["results.json", JUnit, Summary, "samples.json", Page];

    /// <param name="threads">How many pictures are encoded at once. The files do not depend on it.</param>
    /// <param name="cache">Where pictures that were drawn before are found.</param>
    /// <exception cref="IOException">A file could not be written.</exception>
    public static void Write(RunResult run, OutputFolder folder, int threads, ICache? cache = null) => folder.Fill(() =>
    {
        // The files that scripts read come first, so that they are there even if the plots fill the disk.
        folder.Write("results.json", ResultsJson.Text(run));
        folder.Write(JUnit, JUnitXml.Text(run));
        folder.Write(Summary, RunMarkdown.Text(run));
        folder.Write("samples.json", SamplesJson.Bytes(run));
        Threads.Map([.. TableFile.Of(run).SelectMany(tables => tables)], threads, table => table.WrittenTo(folder));
        var plots =
            PlotFiles.Write(run.Scenarios.Select(scenario => (scenario.Name, FiguresOf(scenario))), folder, threads, cache);
        folder.Write(Page, ReportPage.Render("report.liquid", "PiHarness report", new RunView(run, plots), ProvenanceOf(run)));
    });

    /// <summary>Puts the files that CI reads in place of an earlier run's, for a command that has no results to give.</summary>
    /// <param name="names">All of the command's files.</param>
    public static void WriteUnfinished(OutputFolder folder, string[] names, IReadOnlyList<string> reasons) => folder.Fill(
        () =>
        {
            const string Title = "the run did not finish";
            var error = JUnitXml.Case("PiHarness", "run", 0, JUnitXml.Outcome("error", Title, string.Join('\n', reasons)));
            var texts = new Dictionary<string, string>
            {
                [JUnit] = JUnitXml.Document(0, [JUnitXml.Counted("testsuite", "PiHarness", 0, [error])]),
                [Summary] = Markdown.Of(new(
                    $"PiHarness: {Title}",
                    $"Any results of the last run that did are in the folder '{OutputFolder.Previous}'.",
                    [new("Cause") { Text = reasons }],
                    [])),
            };
            names.Where(texts.ContainsKey).ToList().ForEach(name => folder.Write(name, texts[name]));
        },
        isWhole: false);

    /// <summary>
    /// From the result alone, so that merged shards give the page of one run. Each scenario shows its settings.
    /// </summary>
    private static Provenance ProvenanceOf(RunResult run) =>
        new("piharness repeat results.json # the one beside this page", run.ToolVersion)
        {
            Plugins = [.. run.Scenarios.SelectMany(scenario => scenario.Plugins).Distinct()],
        };

    private static IReadOnlyList<Figure> FiguresOf(ScenarioResult scenario) =>
        scenario.Golden.Status is GoldenStatus.Differs ? [.. scenario.Figures, GoldenFigure.Of(scenario)] : scenario.Figures;
}
