namespace PiHarness.Cli.Tests;

/// <summary>A test that needs what Windows lacks.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute(string need)
    {
        if (OperatingSystem.IsWindows())
        {
            Skip = $"Needs {need}.";
        }
    }
}
