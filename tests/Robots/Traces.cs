namespace PiHarness.Robots.Tests;

/// <summary>Validates a trace that a test has made up.</summary>
internal static class Traces
{
    public static RobotProfile OptiOdom { get; } = LoadProfile("optiodom");

    public static TraceResult Validate(string text, RobotProfile profile, ValidationOptions? options = null)
    {
        using var folder = new TempFolder();
        return new Validation(folder.Write("trace.csv", text), profile, options ?? new()).Result();
    }

    public static TraceResult Validate(byte[] bag, RobotProfile profile, ValidationOptions? options = null)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["trace.mcap"], bag);
        return new Validation(folder["trace.mcap"], profile, options ?? new()).Result();
    }

    /// <summary>Each once, joined by spaces.</summary>
    public static string Kinds(this TraceResult result) =>
        string.Join(' ', result.Findings.Select(finding => finding.Kind.Word()).Distinct());
}
