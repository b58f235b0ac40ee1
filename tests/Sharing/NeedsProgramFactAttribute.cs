namespace PiHarness.Sharing.Tests;

/// <summary>A test that needs a program. In CI it never skips.</summary>
internal sealed class NeedsProgramFactAttribute : FactAttribute
{
    public NeedsProgramFactAttribute(string program)
    {
        var folders = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];
        if (!folders.Any(folder => File.Exists(Path.Combine(folder, program))) && !Checkout.IsCi)
        {
            Skip = $"Needs {program} on PATH.";
        }
    }
}
