namespace PiHarness.Engine.Networks;

/// <summary>A compiled network, ready to run on the simulation that compiled it.</summary>
public sealed class Blueprint
{
    internal Blueprint(
        Network source, Topology topology, double[] given, double[] started, double[] weights, (Signal, double)[] tunings) =>
        (Source, Topology, Given, Started, Weights, Tunings) = (source, topology, given, started, weights, tunings);

    public Network Source { get; }

    public Topology Topology { get; }

    /// <summary>
    /// For each of the topology's units in turn, a place for its output and then its fields, before it is started.
    /// </summary>
    internal double[] Given { get; }

    /// <summary>The same after a start without noise, which is alike in every trial.</summary>
    internal double[] Started { get; }

    /// <summary>One for each of the topology's constants.</summary>
    internal double[] Weights { get; }

    internal (Signal Signal, double Value)[] Tunings { get; }

    /// <summary>Equates networks that must behave alike, because they differ only in numbers that nothing reads.</summary>
    internal static IEqualityComparer<Blueprint> SameBehaviour { get; } = EqualityComparer<Blueprint>.Create(
        (a, b) => a is not null && b is not null && a.Topology == b.Topology
            && a.Given.AsSpan().SequenceEqual(b.Given)
            && a.Weights.AsSpan().SequenceEqual(b.Weights)
            && a.Tunings.SequenceEqual(b.Tunings)
            && a.Source.Tunings.Where(RuleSet.IsOfModel).SequenceEqual(b.Source.Tunings.Where(RuleSet.IsOfModel)),
        blueprint => HashCode.Combine(blueprint.Topology, blueprint.Given.Sum(), blueprint.Weights.Sum()));
}
