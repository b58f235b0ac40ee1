namespace PiHarness.Reporting.Tests.Browser;

/// <summary>A test that needs Chromium. In CI it never skips.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute()
    {
        if (Chromium.Executable is null && !Checkout.IsCi)
        {
            Skip = "Needs Chromium on PATH.";
        }
    }
}
