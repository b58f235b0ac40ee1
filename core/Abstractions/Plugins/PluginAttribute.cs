namespace PiHarness;

/// <summary>
/// Marks a public type as a plugin. Its kind follows from the contract that it implements. The host makes a new
/// instance for each use, through dependency injection, and then sets its <see cref="ParameterAttribute">parameters</see>.
/// </summary>
/// <param name="name">What scenarios call it: lower-case words joined by hyphens.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class PluginAttribute(string name, string summary) : Attribute
{
    public string Name { get; } = name;

    public string Summary { get; } = summary;

    /// <summary>On a cell rule, the link rule that comes with it; on a link rule, the cell rule.</summary>
    public Type? PairedWith { get; init; }
}
