using System.Collections.Concurrent;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace PiHarness.Reporting.Tests.Browser;

public sealed class PageTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private const int Phone = 360;

    private static readonly Lazy<string> TypicalHtml = new(() => Html(Runs.Typical));

    private readonly TempFolder folder = new();
    private readonly ConcurrentQueue<string> requests = [];
    private readonly ConcurrentQueue<string> complaints = [];

    [FactIf(Available.Chromium)]
    public async Task The_page_alone_shows_every_plot_without_a_request_or_an_error()
    {
        var page = await Open(TypicalHtml.Value);

        var shown = await page.Locator("img").EvaluateAllAsync<int>(
            "images => images.filter(image => image.naturalWidth > 0 && image.clientWidth > 400 && image.alt).length");

        Assert.Equal(Figures.All.Count + 1, shown);
        Assert.Equal([page.Url], requests.Where(url => !url.StartsWith("data:", StringComparison.Ordinal)));
        Assert.Empty(complaints);
    }

    [FactIf(Available.Chromium)]
    public async Task Without_script_the_scoreboard_gives_a_claim_in_words_and_leads_to_its_explanation()
    {
        var page = await Open(TypicalHtml.Value, script: false);
        var row = page.Locator("#scoreboard tr", new() { HasText = "returns to the nest" });

        await Expect(row.Locator("td")).ToHaveTextAsync(
            [Runs.Published.Claims[0].Statement, "Table 2", "99.2%", "83.1% (81.4 to 84.7)", "✕ not reproduced"]);
        await row.Locator("a").ClickAsync();

        await Expect(page.Locator(":target")).ToBeInViewportAsync();
        await Expect(page.Locator(":target")).ToContainTextAsync("many agents run out of time");
    }

    [FactIf(Available.Chromium)]
    public async Task Every_link_has_one_target_even_where_names_are_alike()
    {
        var page = await Open(
            Html(Runs.Of(Runs.Moved with { Name = "a/b" }, Runs.Moved with { Name = "a-b" }, Runs.Scenario("蟻"))));

        var targets = await page.Locator("a").EvaluateAllAsync<int[]>(
            "links => links.map(link => document.querySelectorAll(`[id='${link.hash.slice(1)}']`).length)");

        Assert.Equal([1], targets.Distinct());
    }

    [FactIf(Available.Chromium)]
    public async Task Problems_and_totals_are_on_the_first_screen()
    {
        var page = await Open(TypicalHtml.Value);

        await Expect(page.Locator("#problems li")).ToContainTextAsync(["differs", "missing", "τ must be above 0", "orphaned"]);
        await Expect(page.Locator("#totals b")).ToHaveTextAsync(["2", "1", "1", "1"]);
        await Expect(page.Locator("#totals")).ToBeInViewportAsync();
    }

    [FactIf(Available.Chromium)]
    public async Task A_claim_that_is_not_reproduced_is_no_problem()
    {
        var page = await Open(Html(Runs.Of(Runs.Published)));

        await Expect(page.Locator(".problem")).ToHaveCountAsync(0);
        await Expect(page.Locator(".claim.not-reproduced")).ToHaveCountAsync(1);
    }

    [FactIf(Available.Chromium)]
    public async Task A_golden_that_differs_has_a_table_and_a_plot()
    {
        var page = await Open(TypicalHtml.Value);

        await Expect(page.Locator(".changes tr", new() { HasText = "returnRate" }).Locator("td"))
            .ToHaveTextAsync(["metric returnRate", "0.83", "0.76", "yes"]);
        await Expect(page.GetByAltText("The golden and this run")).ToBeVisibleAsync();
    }

    [FactIf(Available.Chromium)]
    public async Task Nothing_scrolls_sideways_on_a_phone()
    {
        foreach (var html in new[] { TypicalHtml.Value, Html(Runs.Saying(new string('W', 200))) })
        {
            var page = await Open(html, Phone);

            Assert.InRange(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, Phone);
        }
    }

    [FactIf(Available.Chromium)]
    public async Task Markup_in_any_text_stays_text()
    {
        var page = await Open(Html(Runs.Saying(Runs.Hostile)));

        await Expect(page.Locator("script, [onerror]")).ToHaveCountAsync(0);
        await Expect(page.Locator(".scenario > h2")).ToHaveTextAsync(Runs.Hostile);
        await Expect(page.Locator(".figures img").Nth(1)).ToHaveAttributeAsync("alt", Runs.Hostile);
        await Expect(page).ToHaveTitleAsync("PiHarness report");
        Assert.Empty(complaints);
    }

    public void Dispose() => folder.Dispose();

    private static string Html(RunResult run)
    {
        using var report = new WrittenReport(run);
        return report.Read("report.html");
    }

    /// <summary>Opens the page with no file beside it, as someone would who was sent it.</summary>
    private async Task<IPage> Open(string html, int width = 1280, bool script = true)
    {
        var page = await chromium.Browser.NewPageAsync(
            new() { ViewportSize = new() { Width = width, Height = 800 }, JavaScriptEnabled = script });
        page.Request += (_, request) => requests.Enqueue(request.Url);
        page.Console += (_, message) => complaints.Enqueue(message.Text);
        page.PageError += (_, error) => complaints.Enqueue(error);
        await page.GotoAsync(new Uri(folder.Write("report.html", html)).AbsoluteUri);
        return page;
    }
}
