namespace PiHarness;

/// <summary>
/// The <c>neuron</c> kind, as one cell: a struct whose fields are all <see cref="Lanes"/>. Those marked as parameters
/// are filled from the network; the others are the cell's state, start at their initialisers, and can be traced as
/// <c>cell.field</c>.
/// </summary>
public interface ICellRule
{
    /// <summary>Sets the state for a new trial, and returns the first output.</summary>
    Lanes Start();

    /// <summary>
    /// Advances by <paramref name="dt"/>, and returns the output. It is recorded once and compiled, like
    /// <see cref="IPart.Step"/>.
    /// </summary>
    /// <param name="input">The weighted sum over the links onto this cell.</param>
    Lanes Step(Lanes input, Lanes dt);
}
