namespace PiHarness;

/// <summary>
/// The <c>neuron</c> kind, as one link: a struct of <see cref="Lanes"/>, like <see cref="ICellRule"/>, with a parameter
/// named <c>Weight</c>. A link whose rule implements nothing more keeps its first weight.
/// </summary>
public interface ILinkRule
{
    /// <summary>Sets the state for a new trial, and returns the first weight.</summary>
    Lanes Start();
}

/// <summary>A link that other links may end on. One that none ends on is not stepped, and keeps its first weight.</summary>
public interface IModulatedLinkRule : ILinkRule
{
    /// <summary>Advances by <paramref name="dt"/>, and returns the weight for the next step.</summary>
    /// <param name="input">The weighted sum over the links onto this link.</param>
    Lanes Step(Lanes input, Lanes dt);
}

/// <summary>
/// A link that learns from the activity at its two ends. It may be an <see cref="IModulatedLinkRule"/> too: that step then comes
/// first, in every step, and this one gives the weight.
/// </summary>
public interface IPlasticLinkRule : ILinkRule
{
    /// <summary>Advances by <paramref name="dt"/>, and returns the weight for the next step.</summary>
    /// <param name="pre">The source's output, before the cells were updated in this step.</param>
    /// <param name="post">The target's, likewise.</param>
    Lanes Step(Lanes pre, Lanes post, Lanes dt);
}
