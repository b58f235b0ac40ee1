namespace PiHarness;

/// <summary>How genomes are made and varied: all that a selection needs to know of an encoding.</summary>
public interface IGenetics
{
    Genome Create(RandomSource random);

    Genome Mutate(Genome genome, RandomSource random);

    /// <summary>An encoding without crossover returns <paramref name="first"/>.</summary>
    Genome Cross(Genome first, Genome second, RandomSource random);

    /// <summary>Whether a gene's value is a position: a number that a selection may set to anything from 0 to 1.</summary>
    bool IsPosition(Gene gene, int index) => false;
}

/// <summary>The <c>encoding</c> kind.</summary>
public interface IEncoding : IGenetics
{
    /// <summary>
    /// Called once, before all else. Throw a <see cref="RefusalException"/> for an agent that cannot be expressed.
    /// </summary>
    void Fit(IAnatomy anatomy);

    /// <summary>Must succeed for whatever the other methods can make.</summary>
    Network Decode(Genome genome);
}
