using System.Runtime.ExceptionServices;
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
        var plots = WritePlots(PlotPlan.For(run), folder, threads, cache);
        AtomicFile.Write(Path.Combine(folder, "report.html"), ReportPage.Html(run, plots));
    }

    private static WrittenPlot[] WritePlots(IReadOnlyList<PlannedPlot> plan, string folder, int threads, ICache? cache)
    {
        var written = new WrittenPlot[plan.Count];
        try
        {
            var options = new ParallelOptions { MaxDegreeOfParallelism = Math.Max(1, threads) };
            Parallel.For(0, plan.Count, options, index => written[index] = PlotFiles.Write(plan[index], folder, cache));
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        return written;
    }
}
