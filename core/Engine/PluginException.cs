namespace PiHarness.Engine;

/// <summary>A plugin failed. The message names it.</summary>
public sealed class PluginException(string message, Exception? cause = null) : Exception(message, cause)
{
    public static PluginException From(string plugin, Exception cause) =>
        new($"the plugin '{plugin}' failed with {cause.GetType().Name}: {cause.Message}", cause);

    /// <summary>Whether an exception is a plugin's own, and not yet put into words.</summary>
    public static bool IsUnexplained(Exception error) => error is not (PluginException or OperationCanceledException);
}
