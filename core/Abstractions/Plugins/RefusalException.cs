namespace PiHarness;

/// <summary>
/// Thrown while a plugin is being set up, to say that this combination cannot work. The user sees the message, before
/// anything runs, so say what is wrong and what would mend it. Any other exception counts as a failure of the plugin.
/// </summary>
public sealed class RefusalException(string message) : Exception(message);
