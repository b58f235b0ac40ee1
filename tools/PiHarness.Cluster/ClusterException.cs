namespace PiHarness.Cluster;

/// <summary>The cluster cannot go on. The message says why, and holds no secret.</summary>
public sealed class ClusterException(string message) : Exception(message);
