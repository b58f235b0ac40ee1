namespace PiHarness.Host.Scenarios;

/// <summary>The parts of a scenario that are not run, each with the reason.</summary>
internal sealed class Omissions
{
    public Dictionary<string, string> Variants { get; } = [];

    /// <summary>Variants that nobody asked for, which need no warning.</summary>
    public Dictionary<string, string> Unwanted { get; } = [];

    public Dictionary<string, string> Tables { get; } = [];

    /// <summary>Variants of whose evolution only the start is run.</summary>
    public Dictionary<string, string> Unfinished { get; } = [];

    public string? WhyWithout(string variant) => Variants.GetValueOrDefault(variant) ?? Unwanted.GetValueOrDefault(variant);

    public IEnumerable<string> Reasons => Variants.Values.Concat(Tables.Values).Concat(Unfinished.Values);

    /// <summary>What plugins threw.</summary>
    public List<string> Failures { get; } = [];

    /// <summary>No claim is judged on a variant that failed, even at only one point of its sweep.</summary>
    public void Fail(Scenario scenario, Variant variant, string reason) =>
        Failures.Add(Unfinished[variant.Name] = scenario.Variants.Count > 1 ? $"In '{variant.Label}', {reason}" : reason);
}
