namespace PiHarness.Tests.Support;

/// <summary>The folders of the plugins that a test project lists as its <c>TestPlugin</c> items.</summary>
internal static class TestPlugins
{
    public static string Root { get; } = Path.Combine(AppContext.BaseDirectory, "test-plugins");

    public static string[] All => Directory.Exists(Root) ? [.. Directory.GetDirectories(Root).Order(StringComparer.Ordinal)] : [];

    public static string Sample => Path.Combine(Root, "SamplePlugin");

    public static string Flawed => Path.Combine(Root, "FlawedPlugins");

    public static string Native => Path.Combine(Root, "NativePlugin");

    public static string Drivers => Path.Combine(Root, "SampleDrivers");

    public static string EvolutionProbes => Path.Combine(Root, "EvolutionProbes");
}
