namespace PiHarness.Host.Remote;

/// <summary>One unit of work as it goes to a worker: data, which names plugins and holds no code.</summary>
/// <param name="Key">The hash of all that the result depends on.</param>
/// <param name="Parcel">The variant's keys, tables and champions, as JSON.</param>
/// <param name="Position">Which of the variant's units.</param>
/// <param name="Checkpoint">Where an evolution goes on from, if not from the start.</param>
public sealed record Order(string Key, byte[] Parcel, int Position, byte[]? Checkpoint, double CheckpointSeconds);
