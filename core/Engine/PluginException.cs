namespace PiHarness.Engine;

/// <summary>A plugin failed. The message names it.</summary>
public sealed class PluginException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>The plugin at fault, where that is known.</summary>
    public string? Plugin { get; init; }

    /// <summary>Whether it gave no answer. Each further try would cost as long a wait.</summary>
    public bool IsHang { get; init; }

    /// <param name="what">Such as "asked for no genome."</param>
    public static PluginException Of(string plugin, string what, Exception? cause = null) =>
        new($"the plugin '{plugin}' {what}", cause) { Plugin = plugin };

    public static PluginException From(string plugin, Exception cause) =>
        Of(
            plugin,
            cause is RefusalException ? $"failed: {cause.Message}" : $"failed with {cause.GetType().Name}: {cause.Message}",
            cause);

    /// <summary>
    /// Whether an exception is a plugin's own, and not yet put into words. Even a cancellation may be, so only whoever holds the
    /// run's token can tell that the user interrupted it.
    /// </summary>
    public static bool IsUnexplained(Exception error) => error is not PluginException;
}
