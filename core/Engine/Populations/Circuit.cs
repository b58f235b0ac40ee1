using PiHarness.Engine.Networks;

namespace PiHarness.Engine.Populations;

/// <summary>Populations and the projections between them, with every name resolved. Loops on any threads may share it.</summary>
/// <param name="Inputs">The signals of other parts that projections start from.</param>
/// <param name="Outputs">The motors and readouts that they end on.</param>
public sealed record Circuit(
    IReadOnlyList<Population> Populations,
    IReadOnlyList<Projection> Projections,
    IReadOnlyList<string> Inputs,
    IReadOnlyList<string> Outputs)
{
    /// <summary>In a <see cref="Pathway"/>, in place of a population: the inputs, or the outputs.</summary>
    public const int Outside = -1;

    /// <summary>As <see cref="RuleSet.StateNoise"/>.</summary>
    public double StateNoise { get; init; }

    public double OutputNoise { get; init; }

    /// <summary>The projections that are cut, and the cells and inputs that give 0, by their names.</summary>
    public IReadOnlySet<string> Lesion { get; init; } = new HashSet<string>();

    public long Links => Projections.SelectMany(projection => projection.Pathways).Sum(pathway => pathway.Weights.Links);
}

/// <param name="Cells">Each under its whole name, such as "ring.3", with its direction.</param>
/// <param name="Values">For each of the rule's parameters, one number for each cell.</param>
/// <param name="Layer">As <see cref="Cell.Layer"/>.</param>
public sealed record Population(
    string Name, Rule Rule, IReadOnlyList<Port> Cells, IReadOnlyDictionary<string, double[]> Values, int Layer);

/// <param name="Gain">Its name, with the factor on all its weights and the range in which that may be tuned.</param>
/// <param name="Gate">A signal by which it is multiplied too.</param>
public sealed record Projection(Trait Gain, string? Gate, IReadOnlyList<Pathway> Pathways);

/// <summary>The share of a projection that leads from one population to one, each given by its index.</summary>
public sealed record Pathway(int From, int To, Weights Weights);
