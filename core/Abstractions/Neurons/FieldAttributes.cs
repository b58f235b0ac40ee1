namespace PiHarness;

/// <summary>
/// In a cell or link rule: the field holds a fresh standard Gaussian in each step, from a stream of its own.
/// Scale it by the root of the step, as in <c>_v += Sigma * Sqrt(dt) * _xi</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Field)]
public sealed class WhiteNoiseAttribute : Attribute;

/// <summary>As <see cref="WhiteNoiseAttribute"/>, but from 0 up to 1: <c>U &lt; rate * dt</c> is an event at a rate.</summary>
[AttributeUsage(AttributeTargets.Field)]
public sealed class UniformNoiseAttribute : Attribute;

/// <summary>
/// In a cell rule for populations: the field holds the cell's input as it was some time ago, and 0 before the trial began.
/// </summary>
/// <param name="by">The parameter that gives that time. The rule sees it rounded to whole steps.</param>
[AttributeUsage(AttributeTargets.Field)]
public sealed class DelayedInputAttribute(string by) : Attribute
{
    public string By { get; } = by;
}
