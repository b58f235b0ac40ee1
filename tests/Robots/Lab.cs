using PiHarness.Host.Robots;
using PiHarness.Host.Scenarios;
using PiHarness.Testing;

namespace PiHarness.Robots.Tests;

/// <summary>The one host that the tests share, with the sample drivers loaded.</summary>
internal static class Lab
{
    public static string Drivers { get; } = Path.Combine(AppContext.BaseDirectory, "drivers");

    public static TestHost Host { get; } = new(Drivers);

    public static RobotProfile OptiOdom { get; } = Profile("optiodom");

    public static RobotProfile Profile(string name, params string[] sets) =>
        Profiles.Load(new(default, name), Checkout.Root, sets.Select(Overrides.Set), Host.Harness.Workspace);

    public static T Plugin<T>(string name, params string[] sets) =>
        Host.Harness.Catalog.Garage.Create<T>(new(default, name), sets.Select(Overrides.Set)).Instance;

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
