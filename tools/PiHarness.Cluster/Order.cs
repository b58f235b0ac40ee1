namespace PiHarness.Cluster;

/// <summary>One unit of work as it goes to a worker. The worker reads no scenario, and writes no file.</summary>
internal sealed record Order(UnitSpec Unit, Checkpointing Checkpointing);
