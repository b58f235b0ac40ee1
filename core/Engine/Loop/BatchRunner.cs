using System.Numerics;
using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Loop;

/// <summary>Calls an <see cref="IBatchController"/> with the agents that are in flight.</summary>
internal sealed class BatchRunner(Named<IBatchController> model, SignalFrames signalFrames, uint[] occupied)
{
    private readonly Agent[] _agents = new Agent[occupied.Length * Lanes.Count];

    public static BatchRunner? For(Setup setup, SignalFrames signalFrames, uint[] occupied) =>
        setup.Controller is { Instance: IBatchController model, Name: var name }
            ? new(new(name, model), signalFrames, occupied)
            : null;

    public IDisposable Open(CancellationToken cancellation) => model.Call(instance => instance.Open(cancellation));

    public void Step()
    {
        var count = 0;
        for (var vector = 0; vector < occupied.Length; vector++)
        {
            for (var lanes = occupied[vector]; lanes != 0; lanes &= lanes - 1)
            {
                _agents[count++] = signalFrames.Lane(vector * Lanes.Count + BitOperations.TrailingZeroCount(lanes));
            }
        }

        try
        {
            model.Instance.Step(_agents.AsSpan(0, count));
        }
        catch (Exception error) when (PluginException.IsUnexplained(error))
        {
            throw PluginException.From(model.Name, error);
        }
    }
}
