using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;
using static PiHarness.Reporting.Tests.Browser.Reader;

namespace PiHarness.Reporting.Tests.Browser;

[Collection(nameof(Chromium))]
public sealed class PageTests(Chromium chromium) : IDisposable
{
    private readonly Reader reader = new(chromium);

    [FactIf(Available.Chromium)]
    public async Task The_page_alone_shows_every_plot_without_a_request_or_an_error()
    {
        var page = await reader.Open(TypicalHtml);
        await page.Locator(".scenario > summary").First.ClickAsync();

        var shown = await page.Locator("img").EvaluateAllAsync<int>("""
            async images => {
              await Promise.all(images.map(image => Object.assign(image, { loading: "eager" }).decode()));
              return images.filter(image => image.naturalWidth > 0 && image.clientWidth > 400 && image.alt).length;
            }
            """);

        Assert.Equal(Figures.All.Count + 1, shown);
        Assert.Empty(reader.Complaints);
    }

    [FactIf(Available.Chromium)]
    public async Task Without_script_the_scoreboard_gives_a_claim_in_words_and_leads_to_its_explanation()
    {
        var page = await reader.Open(TypicalHtml, script: false);
        var row = page.Locator("#scoreboard tr", new() { HasText = "returns to the nest" });

        await Expect(row.Locator("td")).ToHaveTextAsync(
            [$"{Runs.Published.Claims[0].Statement} Table 2", "99.2%", "94.2% to 100%", "83.1% (81.4 to 84.7)",
                "✕ not reproduced"]);
        await Expect(page.Locator("#filters")).ToBeHiddenAsync();
        await row.Locator("a").ClickAsync();

        await Expect(page.Locator(":target")).ToBeInViewportAsync();
        await Expect(page.Locator(":target")).ToContainTextAsync("many agents run out of time");
        await page.Locator(":target .term", new() { HasText = "Control" }).ClickAsync();
        await Expect(page.Locator(":popover-open")).ToContainTextAsync("where the claim must not hold");
    }

    [FactIf(Available.Chromium)]
    public async Task Every_link_has_one_target_even_where_names_are_alike()
    {
        var page = await reader.Open(
            Html(Runs.Of(Runs.Moved with { Name = "a/b" }, Runs.Moved with { Name = "a-b" }, Runs.Scenario("蟻"))),
            script: false);

        var targets = await page.Locator("a[href^='#']").EvaluateAllAsync<int[]>(
            "links => links.map(link => document.querySelectorAll(`[id='${link.hash.slice(1)}']`).length)");

        Assert.Equal([1], targets.Distinct());
    }

    [FactIf(Available.Chromium)]
    public async Task Problems_and_totals_are_on_the_first_screen()
    {
        var page = await reader.Open(TypicalHtml);

        await Expect(page.Locator("#problems li")).ToContainTextAsync(["differs", "missing", "τ must be above 0", "orphaned"]);
        await Expect(page.Locator("#totals b")).ToHaveTextAsync(["2", "1", "1", "1"]);
        await Expect(page.Locator("#totals")).ToBeInViewportAsync();
    }

    [FactIf(Available.Chromium)]
    public async Task A_claim_that_is_not_reproduced_is_no_problem()
    {
        var better = Runs.Claim("better", Verdict.NotReproduced) with { IsBetterThanReported = true };
        var page = await reader.Open(Html(Runs.Of(Runs.Published with { Claims = [.. Runs.Published.Claims, better] })));

        await Expect(page.Locator(".problem")).ToHaveCountAsync(0);
        await Expect(page.Locator(".claim.not-reproduced")).ToContainTextAsync("names no cause");
        await Expect(page.Locator(".claim.better .verdict")).ToContainTextAsync("better than reported");
    }

    [FactIf(Available.Chromium)]
    public async Task A_golden_that_differs_has_a_table_and_a_plot()
    {
        var page = await reader.Open(TypicalHtml);

        await Expect(page.Locator(".changes tr", new() { HasText = "returnRate" }).Locator("td"))
            .ToHaveTextAsync(["metric returnRate", "0.83", "0.76", "yes"]);
        await Expect(page.GetByAltText("The golden and this run")).ToBeVisibleAsync();
    }

    [FactIf(Available.Chromium)]
    public async Task Nothing_scrolls_sideways_on_a_phone()
    {
        foreach (var html in new[] { TypicalHtml, Html(Runs.Saying(new string('W', 200))) })
        {
            var page = await reader.Open(html, Phone);
            await page.Locator("details").EvaluateAllAsync<bool>("folds => folds.every(fold => fold.open = true)");

            Assert.InRange(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, Phone);
        }
    }

    [FactIf(Available.Chromium)]
    public async Task Markup_in_any_text_stays_text()
    {
        var page = await reader.Open(Html(Runs.Saying(Runs.Hostile)));
        await page.GetByRole(AriaRole.Searchbox).FillAsync(Runs.Hostile);
        await page.Locator(".figures img").Nth(1).ClickAsync();

        await Expect(page.Locator("dialog h2")).ToHaveTextAsync(Runs.Hostile);
        await Expect(page.Locator("dialog td").Nth(1)).ToHaveTextAsync(Runs.Hostile);
        await Expect(page.Locator(".scenario > summary h3")).ToHaveTextAsync(Runs.Hostile);
        await Expect(page.Locator("script, [onerror]")).ToHaveCountAsync(1);
        await Expect(page).ToHaveTitleAsync("PiHarness report");
        Assert.Empty(reader.Complaints);
    }

    public void Dispose() => reader.Dispose();
}
