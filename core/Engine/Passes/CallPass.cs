using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Passes;

/// <summary>Calls a plugin's ordinary method with the agents that are in flight.</summary>
internal sealed class CallPass(string plugin, Action<ReadOnlySpan<Agent>> method) : Pass
{
    public override void Run(LiveFrames live)
    {
        try
        {
            using var call = PluginCalls.Enter(plugin);
            method(live.Agents());
        }
        catch (Exception error) when (PluginException.IsUnexplained(error))
        {
            throw PluginException.From(plugin, error);
        }
    }
}
