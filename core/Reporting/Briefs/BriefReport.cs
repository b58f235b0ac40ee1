using PiHarness.Reporting.Files;
using PiHarness.Reporting.Page;
using PiHarness.Reporting.Plots;

namespace PiHarness.Reporting.Briefs;

/// <summary>Writes what a study leaves in its output folder: a page, a summary in Markdown, and the plots.</summary>
public static class BriefReport
{
    public const string Page = "report.html";
    private const string Summary = "summary.md";

    public static string[] NamesOf(string study, params string[] tables) =>
        [$"{study}.json", Summary, Page, .. tables.Select(table => $"{table}.csv")];

    /// <exception cref="IOException">A file could not be written.</exception>
    public static void Write(Brief brief, string json, string name, OutputFolder folder) => folder.Fill(() =>
    {
        folder.Write($"{name}.json", json);
        folder.Write(Summary, Markdown.Of(brief) + Markdown.Footer(folder.Provenance));
        brief.Tables.ToList().ForEach(table => folder.Write($"{table.Key}.csv", Csv.Bytes(table.Value, folder.Paths)));
        var plots = PlotFiles.Write([(name, brief.Figures)], folder)[0];
        var view = new BriefView(brief, [.. plots], [.. NamesOf(name, [.. brief.Tables.Keys]).Except([Page])]);
        folder.Write(Page, ReportPage.Render("brief.liquid", brief.Title, view, folder.Provenance));
    });

    internal sealed record BriefView(Brief Brief, IReadOnlyList<DrawnPlot> Plots, IReadOnlyList<string> Files)
    {
        public PlaybackView? Playback { get; } = PlaybackView.Of(Brief.Playback, "trial");
    }
}
