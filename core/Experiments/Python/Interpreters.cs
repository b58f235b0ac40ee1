namespace PiHarness.Experiments.Python;

/// <summary>
/// Where to look for Python. Only the user's environment and the model's own folder have a say, and no scenario.
/// </summary>
internal static class Interpreters
{
    public const string Variable = "PIHARNESS_PYTHON";

    /// <summary>The one that is named; else the model's own virtual environment; else all on the PATH, in its order.</summary>
    public static IReadOnlyList<string> For(string script)
    {
        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } named)
        {
            return [named];
        }

        var (ending, programs) = OperatingSystem.IsWindows() ? (".exe", "Scripts") : ("", "bin");
        var own = Path.Combine(Path.GetDirectoryName(script)!, ".venv", programs, "python" + ending);
        var onPath =
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            where Path.IsPathFullyQualified(folder)
            select Array.Find([Path.Combine(folder, "python3" + ending), Path.Combine(folder, "python" + ending)], File.Exists);
        return File.Exists(own) ? [own] : [.. onPath.OfType<string>().Distinct()];
    }
}
