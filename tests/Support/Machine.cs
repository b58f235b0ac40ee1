using System.ComponentModel;

namespace PiHarness.Tests.Support;

/// <summary>Finds out what the machine has. In CI a missing program skips nothing, so its tests fail.</summary>
internal static class Machine
{
    private static readonly Lazy<bool> HasPython = new(() => Pythons().Any(HasNumPy));

    public static string? Chromium { get; } =
        OnPath("chromium", "chromium-browser", "google-chrome", "chrome.exe").FirstOrDefault();

    /// <param name="purpose">What the test needs it for, where that is not plain.</param>
    /// <returns>Null if the test can run.</returns>
    public static string? WhySkipped(Available need, string? purpose) =>
        Lacking(need) is { } lacking ? $"Needs {lacking}{(purpose is null ? "" : $", for {purpose}")}." : null;

    private static string? Lacking(Available need) => need switch
    {
        Available.Unix => OperatingSystem.IsWindows() ? "Unix" : null,
        Available.PythonOnUnix => Lacking(Available.Unix) ?? Lacking(Available.Python),
        Available.SharedData => Directory.Exists(Checkout.Shared("data")) ? null : "the outside data in ../shared/data",
        _ when Checkout.IsCi => null,
        Available.Python => HasPython.Value ? null : "Python with NumPy on PATH, or named in PIHARNESS_PYTHON",
        Available.Chromium => Chromium is null ? "Chromium on PATH" : null,
        Available.Redis => Lacking("redis-server"),
        _ => Lacking(need.ToString().ToLowerInvariant()),
    };

    private static string? Lacking(string program) => OnPath(program).Any() ? null : $"{program} on PATH";

    private static IEnumerable<string> OnPath(params string[] names) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => names.Select(name => Path.Combine(folder, name)))
            .Where(File.Exists);

    private static IEnumerable<string> Pythons() =>
        Environment.GetEnvironmentVariable("PIHARNESS_PYTHON") is { Length: > 0 } named
            ? [named]
            : OnPath(OperatingSystem.IsWindows() ? "python.exe" : "python3");

    private static bool HasNumPy(string python)
    {
        try
        {
            return Task.Run(() => ChildProcess.Run(".", python, ["-c", "import numpy"])).GetAwaiter().GetResult().Code == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
