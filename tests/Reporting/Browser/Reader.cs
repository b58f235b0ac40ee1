using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace PiHarness.Reporting.Tests.Browser;

[CollectionDefinition(nameof(Chromium))]
public sealed class OneBrowser : ICollectionFixture<Chromium>;

/// <summary>Someone who was sent a page, and opens it with no file beside it.</summary>
internal sealed class Reader(Chromium chromium) : IDisposable
{
    public const int Phone = 360;

    private static readonly Lazy<string> Typical = new(() => Html(Runs.Typical));

    private readonly TempFolder folder = new();
    private readonly ConcurrentQueue<string> complaints = [];
    private readonly HashSet<IPage> pages = [];

    public static string TypicalHtml => Typical.Value;

    /// <summary>Errors, and requests for anything but the page itself.</summary>
    public IEnumerable<string> Complaints => complaints;

    public static string Html(RunResult run)
    {
        using var report = new WrittenReport(run);
        return report.Read("report.html");
    }

    /// <param name="view">What follows the address, such as "#claims".</param>
    public async Task<IPage> Open(string html, int width = 1280, bool script = true, string view = "")
    {
        var address = new Uri(folder.Write($"{Guid.NewGuid()}.html", html)).AbsoluteUri;
        var page = await (script ? chromium.Tab : chromium.Browser.NewPageAsync(new() { JavaScriptEnabled = false }));
        if (pages.Add(page))
        {
            page.Request += Requested;
            page.Console += Printed;
            page.PageError += Complain;
        }

        await page.SetViewportSizeAsync(width, 800);
        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Light });
        await page.GotoAsync(address + view);
        return page;
    }

    public void Dispose()
    {
        foreach (var page in pages)
        {
            page.Request -= Requested;
            page.Console -= Printed;
            page.PageError -= Complain;
        }

        folder.Dispose();
    }

    private void Requested(object? page, IRequest request)
    {
        if ((request.Url.Split(':')[0], request.IsNavigationRequest) is not (("data" or "blob", _) or ("file", true)))
        {
            Complain(page, request.Url);
        }
    }

    private void Printed(object? page, IConsoleMessage message) => Complain(page, message.Text);

    private void Complain(object? page, string complaint) => complaints.Enqueue(complaint);
}
