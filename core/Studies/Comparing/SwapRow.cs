namespace PiHarness.Studies.Comparing;

public enum GoldenOutcome
{
    Matches,
    Differs,
    NotChecked,
}

/// <summary>One scenario under one variant.</summary>
public sealed record SwapRow(string Variant, string Scenario, IReadOnlyList<ClaimOutcome> Claims)
{
    /// <summary>Why the scenario cannot take the variant. Null if it can.</summary>
    public string? Misfit { get; init; }

    /// <summary>Whether the variant gives every trial and table of the scenario's golden.</summary>
    public GoldenOutcome Golden { get; init; } = GoldenOutcome.NotChecked;

    /// <summary>What the comparison of its metrics calls it.</summary>
    public string Label => $"{Scenario} ({Variant})";
}
