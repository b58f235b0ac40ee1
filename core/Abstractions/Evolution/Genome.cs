using System.Collections.Immutable;

namespace PiHarness;

/// <summary>A list of genes. Every encoding uses this one shape, so the host can store and compare any genome.</summary>
public sealed class Genome(IEnumerable<Gene> genes) : IEquatable<Genome>
{
    private int? _hash;

    public ImmutableArray<Gene> Genes { get; } = [.. genes];

    public bool Equals(Genome? other) => other is not null && Genes.AsSpan().SequenceEqual(other.Genes.AsSpan());

    public override bool Equals(object? obj) => Equals(obj as Genome);

    public override int GetHashCode() => _hash ??= Genes.Aggregate(0, HashCode.Combine);
}

/// <summary>Some numbers, and a word that tells the encoding how to read them.</summary>
public sealed class Gene(string kind, IEnumerable<double> values) : IEquatable<Gene>
{
    public string Kind { get; } = kind;

    public ImmutableArray<double> Values { get; } = [.. values];

    public Gene With(int index, double value) => new(Kind, Values.SetItem(index, value));

    public bool Equals(Gene? other) =>
        other is not null && Kind == other.Kind && Values.AsSpan().SequenceEqual(other.Values.AsSpan());

    public override bool Equals(object? obj) => Equals(obj as Gene);

    public override int GetHashCode()
    {
        var hash = Kind.Length;
        foreach (var value in Values)
        {
            hash = unchecked(hash * 31 + value.GetHashCode());
        }

        return hash;
    }
}
