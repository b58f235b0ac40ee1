namespace PiHarness.Experiments.Units;

/// <summary>The folder with what the tool carries: the built-in plugins, the Python file and the contracts.</summary>
public static class ToolFolder
{
    /// <summary>A plugin's tests run in a folder of their own, and their build notes where the installed tool is.</summary>
    public static string Path { get; } = System.IO.Path.TrimEndingDirectorySeparator(
        AppContext.GetData("PiHarness.Home") as string ?? AppContext.BaseDirectory);
}
