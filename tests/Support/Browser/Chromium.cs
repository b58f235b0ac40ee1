using Microsoft.Playwright;

namespace PiHarness.Tests.Support;

/// <summary>The system's Chromium, started once for all the tests of a class.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] QuietFlags =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync",
    ];

    private IPlaywright? playwright;
    private IBrowser? browser;

    public IBrowser Browser => browser ?? throw new InvalidOperationException("CI needs Chromium on PATH for the browser tests.");

    /// <summary>One tab for test after test, since each new one starts a process.</summary>
    public Task<IPage> Tab => field ??= Browser.NewPageAsync();

    public async Task InitializeAsync()
    {
        if (Machine.Chromium is not null)
        {
            playwright = await Playwright.CreateAsync();
            browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Machine.Chromium, Args = QuietFlags });
        }
    }

    public async Task DisposeAsync()
    {
        if (browser is not null)
        {
            await browser.DisposeAsync();
        }

        playwright?.Dispose();
    }
}
