namespace PiHarness;

/// <summary>
/// Declares a parameter, once, for validation, <c>describe</c> and the encodings. Its key is the member's name with a
/// small first letter. In a class it is a property: a double, int, bool, string, enum, <see cref="Table"/> or
/// <see cref="Weights"/>, or a list or map of those, whose initial value is the default. In a cell or link rule it is
/// a <see cref="Lanes"/> field.
/// </summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field)]
public sealed class ParameterAttribute(string summary) : Attribute
{
    public string Summary { get; } = summary;

    public string Unit { get; init; } = "";

    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>The default of a rule's field, unless that has an initialiser.</summary>
    public double Default { get; init; }

    /// <summary>Whether an encoding may change a rule's field or a whole model's number, within its range.</summary>
    public bool Evolvable { get; init; }

    /// <summary>Whether <c>fit</c> frees this number of a whole model, unless it is told which to free.</summary>
    public bool Fitted { get; init; }

    /// <summary>
    /// The scenario under <c>animals/</c> to whose data its default was fitted. <c>score</c> leaves that one out.
    /// </summary>
    public string? FittedOn { get; init; }

    public ParameterRole Role { get; init; }
}

/// <summary>What a parameter means to the engine and the encodings.</summary>
public enum ParameterRole
{
    Plain,

    /// <summary>Evolves on a log scale. The host warns when the step is too long for it.</summary>
    TimeConstant,

    /// <summary>A positive factor, which evolves on a log scale.</summary>
    Scale,

    /// <summary>A starting value, to which the scenario's <c>stateNoise</c> is added in each trial.</summary>
    InitialState,

    /// <summary>A time that is counted in whole steps. The host says when that makes it noticeably longer.</summary>
    Duration,
}
