namespace PiHarness.Results;

public sealed record GoldenCheck(GoldenStatus Status, IReadOnlyList<GoldenChange> Changes)
{
    /// <summary>Why it was skipped, or what to do about it.</summary>
    public string Advice { get; init; } = "";
}

public enum GoldenStatus
{
    Match,
    Differs,
    Missing,
    Skipped,
}

/// <summary>One line of a golden that moved.</summary>
/// <param name="Key">Such as "digest", "metric returnRate" or "claim return-rate".</param>
/// <param name="Before">The golden's text. Null for a new line.</param>
/// <param name="After">This run's text. Null for a line that is gone.</param>
public sealed record GoldenChange(string Key, string? Before, string? After)
{
    public Estimate? Old { get; init; }

    public Estimate? New { get; init; }

    /// <summary>Null where the line holds no sampled value.</summary>
    public bool? ExceedsNoise { get; init; }
}
