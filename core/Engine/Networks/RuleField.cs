namespace PiHarness.Engine.Networks;

/// <param name="Facts">Null for state.</param>
/// <param name="Initial">What state holds before the rule is started.</param>
internal sealed record RuleField(string Key, ParameterAttribute? Facts, double Initial)
{
    public NoiseShape? Noise { get; init; }

    public bool TakesStateNoise { get; init; }

    /// <summary>If it holds the cell's earlier input: the key of the parameter that says how much earlier.</summary>
    public string? Delay { get; init; }

    /// <summary>Whether the rule itself carries it from step to step.</summary>
    public bool IsState => Facts is null && Noise is null && Delay is null;
}
