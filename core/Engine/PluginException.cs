namespace PiHarness.Engine;

/// <summary>A plugin failed. The message names it.</summary>
public sealed class PluginException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>The plugin at fault, where that is known.</summary>
    public string? Plugin { get; private init; }

    /// <param name="what">Such as "asked for no genome."</param>
    public static PluginException Of(string plugin, string what, Exception? cause = null) =>
        new($"the plugin '{plugin}' {what}", cause) { Plugin = plugin };

    public static PluginException From(string plugin, Exception cause) =>
        Of(plugin, $"failed with {cause.GetType().Name}: {cause.Message}", cause);

    /// <summary>Whether an exception is a plugin's own, and not yet put into words.</summary>
    public static bool IsUnexplained(Exception error) => error is not (PluginException or OperationCanceledException);
}
