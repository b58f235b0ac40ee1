using System.Reflection;
using PiHarness.Experiments.Python;

namespace PiHarness.Experiments.Plugins;

/// <summary>What loading leaves behind, besides the plugins.</summary>
internal sealed class LoadingLog
{
    public List<Problem> Problems { get; } = [];

    public List<Problem> Warnings { get; } = [];

    public List<Problem> StaleBuilds { get; } = [];

    /// <summary>They own child processes.</summary>
    public List<PythonScript> Scripts { get; } = [];

    /// <summary>Blames a failure on the file that was being loaded.</summary>
    public void Try(string path, Action load)
    {
        try
        {
            load();
        }
        catch (Exception error) when (error is RefusalException or PluginException or IOException or BadImageFormatException
            or TypeLoadException or ReflectionTypeLoadException or InvalidOperationException or UnauthorizedAccessException
            or TargetInvocationException)
        {
            var cause = (error as ReflectionTypeLoadException)?.LoaderExceptions[0]
                ?? (error as TargetInvocationException)?.InnerException ?? error;
            Problems.Add(new(new(path), cause.Message.Trim()));
        }
    }
}
