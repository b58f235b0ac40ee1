using System.ComponentModel;
using System.Diagnostics;

namespace PiHarness.Cli.Tests.Authoring;

/// <summary>A test that needs a real Python with NumPy. In CI it runs regardless, and fails without one.</summary>
internal sealed class PythonFactAttribute : FactAttribute
{
    private static readonly string? Named = Environment.GetEnvironmentVariable("PIHARNESS_PYTHON");
    private static readonly Lazy<string?> Reason = new(() => Checkout.IsCi || Candidates().Any(HasNumPy)
        ? null
        : "Needs Python with NumPy on the PATH, or named in PIHARNESS_PYTHON.");

    public PythonFactAttribute() => Skip = WhySkipped;

    public static string? WhySkipped => Reason.Value;

    private static IEnumerable<string> Candidates() => Named is { Length: > 0 }
        ? [Named]
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "python.exe" : "python3")).Where(File.Exists);

    private static bool HasNumPy(string interpreter)
    {
        try
        {
            using var python =
                Process.Start(new ProcessStartInfo(interpreter, ["-c", "import numpy"]) { RedirectStandardError = true })!;
            python.WaitForExit();
            return python.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}

internal sealed class PythonTheoryAttribute : TheoryAttribute
{
    public PythonTheoryAttribute() => Skip = PythonFactAttribute.WhySkipped;
}
