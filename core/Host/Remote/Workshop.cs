using PiHarness.Engine.Evolution;
using PiHarness.Host.Evolution;
using PiHarness.Host.Plugins;
using PiHarness.Host.Runs;
using PiHarness.Host.Storage;
using PiHarness.Host.Units;

namespace PiHarness.Host.Remote;

/// <summary>Carries out orders with this machine's plugins. It reads no scenario, and writes no file.</summary>
/// <param name="threads">Those that have no order help with the evolutions of the others.</param>
public sealed class Workshop(PluginCatalog catalog, int threads)
{
    private readonly SpareThreads _spare = new(threads);

    /// <summary>Replicates come one after another.</summary>
    private Unpacked? _last;

    /// <summary>Runs a unit on the calling thread.</summary>
    /// <param name="save">Takes each checkpoint, and a last one if the unit is cancelled.</param>
    /// <exception cref="PluginException">A plugin failed.</exception>
    /// <exception cref="InputException">The unit does not fit this machine.</exception>
    public byte[] Run(Order order, Action<string> status, Action<byte[]> save, CancellationToken cancellation)
    {
        var batch = Unpack(order);
        var context = new UnitContext(status, cancellation) { Spare = _spare, Checkpoints = new Relay(order, save) };
        _spare.Give(-1);
        try
        {
            return DataJson.Write(batch.Units[order.Position].Perform(context));
        }
        finally
        {
            _spare.Give(1);
        }
    }

    private Batch Unpack(Order order)
    {
        if (_last is not { } unpacked || !unpacked.Parcel.AsSpan().SequenceEqual(order.Parcel))
        {
            unpacked = _last = new(order.Parcel, DataJson.Read<Parcel>(order.Parcel).Unpack(catalog));
        }

        var (batch, place) = (unpacked.Batch, new Place(unpacked.Batch.Scenario.Name));
        return batch.Variant.Experiment.IsLive ? throw place.Error("a worker drives no real robot.")
            : batch.KeyOf(order.Position) == order.Key ? batch
            : throw place.Error("a file that a plugin's parameter names is missing or differs on the worker. Copy it there.");
    }

    private sealed record Unpacked(byte[] Parcel, Batch Batch);

    private sealed class Relay(Order order, Action<byte[]> save) : ICheckpoints
    {
        public double Seconds => order.CheckpointSeconds;

        public Checkpoint.Saved? Start { get; } = order.Checkpoint is { } bytes ? Checkpoint.FromBytes(bytes) : null;

        public void Save(Checkpoint.Saved saved) => save(Checkpoint.ToBytes(saved));
    }
}
