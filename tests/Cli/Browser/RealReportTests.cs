using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace PiHarness.Cli.Tests.Browser;

public sealed class RealReportTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private readonly UserFolder user = new();
    private readonly List<string> complaints = [];

    [FactIf(Available.Chromium)]
    public async Task The_page_of_a_run_shows_each_verdict_plot_and_command_with_no_file_beside_it()
    {
        var run = user.Run("run", "haferlach-2007/published-network", "vickerstaff-2005/search-density", "--json").ExitsWith(0);
        var claims = run.Rows.SelectMany(scenario => scenario["claims"]!.AsArray()).ToList();

        var page = await Open();

        await Expect(page.Locator("#scoreboard h3")).ToContainTextAsync(["Haferlach", "Vickerstaff"]);
        await Expect(page.Locator("#scoreboard .verdict")).ToContainTextAsync(
            claims.Select(claim => claim!.Text("verdict").Replace('-', ' ')));
        await Expect(page.Locator(".command")).ToHaveTextAsync(run.Column("command"));
        await Expect(page.Locator(".readings")).ToHaveCountAsync(2);
        await Expect(page.Locator(".problem")).ToHaveCountAsync(0);
        Assert.Equal(
            Directory.GetFiles(user["piharness-out"], "*.svg", SearchOption.AllDirectories).Length,
            await page.Locator("img").EvaluateAllAsync<int>(
                "async all => (await Promise.all(all.map(one => Object.assign(one, { loading: 'eager' }).decode()))).length"));
        await page.Locator(".player input").First.PressAsync("End");
        await Expect(page.Locator(".key.true").First).ToContainTextAsync("°");
        Assert.Empty(complaints);
    }

    [FactIf(Available.Chromium)]
    public async Task When_no_agent_comes_home_any_more_the_page_shows_the_golden_beside_the_new_value()
    {
        user.Scenario("mine", Homing);
        user.Run("golden", "accept", "mine").ExitsWith(0);
        user.Scenario("mine", Homing + "task.nestRadius: 0");
        user.Run("run", "mine").ExitsWith(1);

        var page = await Open();

        await Expect(page.Locator("#problems")).ToBeInViewportAsync();
        await Expect(page.Locator(".changes tr", new() { HasText = "metric returnRate" }).Locator("td"))
            .ToContainTextAsync(["returnRate", "0.", "0 [0, ", "yes"]);
        await Expect(page.GetByAltText("The golden and this run")).ToBeVisibleAsync();
    }

    public void Dispose() => user.Dispose();

    private async Task<IPage> Open()
    {
        var page = await chromium.Browser.NewPageAsync();
        page.Console += (_, message) => complaints.Add(message.Text);
        page.RequestFailed += (_, request) => complaints.Add(request.Url);
        await page.GotoAsync(
            new Uri(user.Write("sent/report.html", user.Read("piharness-out/report.html"))).AbsoluteUri);
        return page;
    }
}
