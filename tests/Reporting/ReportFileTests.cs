using System.Globalization;

namespace PiHarness.Reporting.Tests;

public class ReportFileTests
{
    private static readonly Figure Empty = Figures.Line();

    [Fact]
    public void Each_figure_and_each_golden_that_differs_is_written_three_ways()
    {
        using var report = new WrittenReport(Runs.Of(Runs.Moved with { Name = "paper/evolve-2B", Figures = [Figures.Returns] }));

        Assert.Equal(
            [
                "junit.xml",
                "plots/paper/evolve-2B/golden-diff.csv",
                "plots/paper/evolve-2B/golden-diff.png",
                "plots/paper/evolve-2B/golden-diff.svg",
                "plots/paper/evolve-2B/returns.csv",
                "plots/paper/evolve-2B/returns.png",
                "plots/paper/evolve-2B/returns.svg",
                "report.html",
                "results.json",
                "samples.json",
                "summary.md",
            ],
            report.Files);
    }

    [Fact]
    public void A_run_without_scenarios_still_has_a_report()
    {
        using var report = new WrittenReport(Runs.Of());

        Assert.Contains("No scenario was run.", report.Read("report.html"));
    }

    [Theory]
    [InlineData("de-DE", 2)]
    [InlineData("tr-TR", 8)]
    public void Neither_culture_nor_threads_change_a_byte(string culture, int threads)
    {
        using var plain = WrittenUnder(CultureInfo.InvariantCulture, threads: 1);
        using var other = WrittenUnder(new CultureInfo(culture), threads);

        Assert.Equal(plain.Files, other.Files);
        Assert.All(plain.Files, file => Assert.Equal(File.ReadAllBytes(plain[file]), File.ReadAllBytes(other[file])));
    }

    [Fact]
    public void Awkward_names_stay_within_the_plots_folder_and_share_no_file()
    {
        string[] names =
        [
            "..", "../..", ".", "", "/", "/a", "..\\..", "C:\\a", "a", "A", "a/", "a/a", "a/a.svg",
            "a?", "a*", "a.", "a\n", "nul", "\0",
            new('é', 300), string.Join('/', Enumerable.Repeat("deep", 900)),
        ];
        var scenarios = names.Select(
            name => Runs.Scenario(name) with { Figures = [Empty with { Id = "a" }, Empty with { Id = name }] });

        using var report = new WrittenReport(Runs.Of([.. scenarios]));

        var plots = report.Files.Except(["junit.xml", "report.html", "results.json", "samples.json", "summary.md"]).ToList();
        Assert.Equal(names.Length * 2 * 3, plots.Distinct(StringComparer.OrdinalIgnoreCase).Count());
        Assert.All(plots, path => Assert.Matches(@"\Aplots(/(?!nul[./])[\w~][\w~.-]*)+\z", path));
    }

    [Fact]
    public void A_figure_may_have_the_name_of_the_golden_plot()
    {
        using var report = new WrittenReport(
            Runs.Of(Runs.Moved with { Name = "s", Figures = [Empty with { Id = "golden-diff" }] }));

        Assert.Contains("Curves", report.TextsIn("plots/s/golden-diff.svg"));
        Assert.Contains("this run", report.TextsIn("plots/s/golden-diff~2.svg"));
    }

    [Fact]
    public void A_plot_that_cannot_be_written_is_named_and_the_results_are_kept()
    {
        using var folder = new TempFolder();
        folder.Write("plots", "a file where the folder should be");

        var error = Assert.Throws<IOException>(() => Report.Write(Runs.Of(Runs.Moved), new(folder.Root, "run"), threads: 2));

        Assert.Contains("golden-diff.", error.Message);
        Assert.Equal(ResultsJson.Text(Runs.Of(Runs.Moved)), folder.Read("results.json"));
    }

    private static WrittenReport WrittenUnder(CultureInfo culture, int threads)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            return new WrittenReport(Runs.Typical, threads);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
