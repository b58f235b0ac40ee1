namespace PiHarness;

/// <summary>What an encoding has to build with. The host implements it.</summary>
public interface IAnatomy
{
    IReadOnlyList<Port> Inputs { get; }

    IReadOnlyList<Port> Motors { get; }

    /// <summary>The scenario's own <c>network</c>, if it has one.</summary>
    Network? Given { get; }

    /// <summary>
    /// What a network may set in <see cref="Network.Tunings"/>, each with the scenario's value as its default: the gain of each
    /// projection, and each evolvable parameter of a whole model, as <c>neuron.KEY</c>.
    /// </summary>
    IReadOnlyList<Trait> Tunable();

    /// <summary>Whether links may end on other links.</summary>
    bool LinksAreModulated { get; }

    /// <summary>The evolvable parameters of a cell rule, with the ranges that the scenario gives them.</summary>
    /// <param name="rule">Null for the scenario's <c>neuron</c>.</param>
    IReadOnlyList<Trait> CellTraits(string? rule = null);

    /// <summary>Likewise for the scenario's link rule. The weight comes first.</summary>
    IReadOnlyList<Trait> LinkTraits();
}

/// <summary>
/// An evolvable parameter. Genes hold its position: 0 at <paramref name="Min"/> and 1 at <paramref name="Max"/>.
/// </summary>
public sealed record Trait(string Name, double Min, double Max, double Default, ParameterRole Role)
{
    public bool IsLogScaled => Role is ParameterRole.TimeConstant or ParameterRole.Scale;

    public double ValueAt(double position) => Math.Clamp(
        IsLogScaled ? Min * Maths.Exp(position * Maths.Log(Max / Min)) : Min + position * (Max - Min), Min, Max);

    public double PositionOf(double value)
    {
        value = Math.Clamp(value, Min, Max);
        return Max == Min ? 0 : IsLogScaled ? Maths.Log(value / Min) / Maths.Log(Max / Min) : (value - Min) / (Max - Min);
    }
}
