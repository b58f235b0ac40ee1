using Deque.AxeCore.Commons;
using Microsoft.Playwright;
using PiHarness.Reporting.Briefs;
using PiHarness.Reporting.Plots;
using PiHarness.Reporting.Traces;
using static Microsoft.Playwright.Assertions;
using static PiHarness.Reporting.Tests.Browser.Reader;

namespace PiHarness.Reporting.Tests.Browser;

[Collection(nameof(Chromium))]
public sealed class ExploringTests(Chromium chromium) : IDisposable
{
    private const string Shown = "[data-claim]:visible a";

    private static readonly Lazy<string> TwoPapers = new(() => Html(Runs.Of(
        Runs.Published with { Figures = [Figures.Returns], Playback = Runs.Trial("memory") },
        Runs.Moved with { Claims = [Runs.Claim("robust", Verdict.Reproduced) with { Basis = Basis.Paper }] })));

    private readonly Reader reader = new(chromium);

    [FactIf(Available.Chromium)]
    public async Task Claims_are_searched_and_filtered_and_the_address_leads_back_to_that_view()
    {
        var page = await reader.Open(TwoPapers.Value);

        await page.GetByRole(AriaRole.Searchbox).FillAsync("OUT of time");
        await Expect(page.Locator(Shown)).ToHaveTextAsync([Runs.Published.Claims[0].Statement]);
        await page.GetByText("Show all").ClickAsync();
        await page.Locator("[name=verdict]").SelectOptionAsync("reproduced");
        await Expect(page.Locator(Shown)).ToHaveTextAsync(["Statement of robust.", "Statement of searches."]);
        await page.Locator("[name=basis]").SelectOptionAsync("own");
        await page.ReloadAsync();

        await Expect(page.Locator(Shown)).ToHaveTextAsync(["Statement of searches."]);
        await Expect(page.Locator("#filters [role=status]")).ToContainTextAsync("1 of 5 claims");
        await Expect(page.Locator(".scenario:visible")).ToHaveCountAsync(1);

        // A paper's link takes the place of the filters, and a link to what they hide lifts them.
        await page.Locator("#papers th a", new() { HasText = "Vickerstaff" }).PressAsync("Enter");
        await Expect(page.Locator(Shown)).ToHaveCountAsync(4);
        await page.Locator("#problems a").ClickAsync();
        await Expect(page.Locator(":target")).ToBeInViewportAsync();
        Assert.Empty(reader.Complaints);
    }

    [FactIf(Available.Chromium)]
    public async Task On_a_phone_a_figure_opens_at_its_own_size_and_gives_its_data()
    {
        var page = await reader.Open(TwoPapers.Value, Phone);

        await page.GetByAltText(Figures.Returns.Title).ClickAsync();
        await Expect(page.Locator("dialog img")).ToHaveJSPropertyAsync("clientWidth", 540);
        await Expect(page.Locator("dialog tr")).ToHaveCountAsync(FigureCsv.Text(Figures.Returns).Count(letter => letter == '\n'));
        var download = await page.RunAndWaitForDownloadAsync(() => page.Locator("dialog .csv").ClickAsync());
        Assert.Equal(FigureCsv.Text(Figures.Returns), File.ReadAllText(await download.PathAsync()));

        await page.ReloadAsync();
        await Expect(page.Locator("dialog h2")).ToHaveTextAsync(Figures.Returns.Title);
        await page.Keyboard.PressAsync("Escape");
        await Expect(page.Locator("dialog")).ToBeHiddenAsync();
        Assert.Empty(reader.Complaints);
    }

    [FactIf(Available.Chromium)]
    public async Task A_trial_is_scrubbed_and_played_by_keyboard_and_each_moment_has_a_link()
    {
        var page = await reader.Open(TwoPapers.Value, view: "#play=trial-scenario-vickerstaff-2005-published&frame=4");
        Task<string[]> Pictures() => page.Locator("canvas").EvaluateAllAsync<string[]>("all => all.map(one => one.toDataURL())");
        var before = await Pictures();

        await page.GetByRole(AriaRole.Slider).PressAsync("ArrowRight");

        await Expect(page.Locator(".key.true, .key.own")).ToHaveTextAsync(["true: 5 at -127°", "model: 2.5 at -127°"]);
        Assert.All(before.Zip(await Pictures()), panel => Assert.NotEqual(panel.First, panel.Second));
        Assert.EndsWith("&frame=5", await page.EvaluateAsync<string>("location.hash"));
        await page.Locator(".player button").PressAsync("Space");
        await Expect(page.Locator(".clock")).ToHaveTextAsync("time 10");
        Assert.Empty(reader.Complaints);
    }

    [FactIf(Available.Chromium)]
    public async Task Axe_finds_nothing_serious_in_a_report_in_the_light_or_in_the_dark()
    {
        var page = await reader.Open(TwoPapers.Value);
        await page.Locator("details").EvaluateAllAsync<bool>("folds => folds.every(fold => fold.open = true)");
        await AssertAccessible(page);

        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Expect(page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(20, 24, 28)");
        await AssertAccessible(page, "{ runOnly: 'color-contrast' }");

        await page.GetByAltText(Figures.Returns.Title).ClickAsync();
        await Expect(page.Locator("dialog table")).ToBeVisibleAsync();
        await AssertAccessible(page);
    }

    [FactIf(Available.Chromium)]
    public async Task The_other_pages_lead_with_their_finding_end_with_their_command_and_pass_axe()
    {
        using var folder = new TempFolder();
        var provenance = new Provenance("piharness study", "1.2.3") { Plugins = [new("neuron", "mine", "0f1e", false)] };
        var brief = new Brief("A study", "It is better.", [new("Rows") { Table = [["", "IQM"], ["a", "1"]] }], [Figures.Returns]);
        var trace = new TraceResult("monday/a.csv") { Findings = [new(Question.Trace, FindingKind.Dropout, 1, "A gap.")] };
        BriefReport.Write(brief, "{}", "study", new(folder["brief"], "study") { Provenance = provenance });
        TraceReport.Write([trace, new("tuesday/a.csv") { Error = "Empty." }],
            new(folder["trace"], "trace") { Provenance = provenance });

        foreach (var (name, lead) in new[]
        {
            ("brief", "It is better."),
            ("trace", "Errors were found in 1 of 2 recordings: dropout. 1 recording could not be checked."),
        })
        {
            var page = await reader.Open(folder.Read($"{name}/report.html"));

            await Expect(page.Locator(".lead")).ToHaveTextAsync(lead);
            await Expect(page.Locator("#again :is(pre, p, summary)"))
                .ToContainTextAsync(["piharness study", "PiHarness 1.2.3", "Not built in: mine"]);
            await AssertAccessible(page);
        }

        Assert.Contains("<h2>tuesday/a.csv", folder.Read("trace/report.html"));
        Assert.Empty(reader.Complaints);
    }

    public void Dispose() => reader.Dispose();

    /// <summary>Runs axe within the page. Its bindings for Playwright would open a second tab for each check.</summary>
    private static async Task AssertAccessible(IPage page, string options = "{}")
    {
        if (await page.EvaluateAsync<bool>("!window.axe"))
        {
            await page.EvaluateAsync(new BundledAxeScriptProvider().GetScript());
        }

        Assert.Empty(await page.EvaluateAsync<string[]>($$"""
            async () => {
              const { passes, violations } = await axe.run({ resultTypes: ["violations"], preload: false, ...{{options}} });
              return passes.length === 0 ? ["Nothing was checked."] : violations
                .filter(each => ["serious", "critical"].includes(each.impact)).map(each => `${each.id}: ${each.nodes[0].html}`);
            }
            """));
    }
}
