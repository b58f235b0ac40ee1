namespace PiHarness.Host.Scenarios;

public enum Tier
{
    Quick,
    Full,

    /// <summary>
    /// The full tier, and the searches that take a paper's whole budget. It is held to the full tier's goldens.
    /// </summary>
    Paper,
}

public static class Tiers
{
    /// <summary>Those that have goldens, and keys in a scenario, of their own.</summary>
    public static IReadOnlyList<Tier> WithGoldens { get; } = [Tier.Quick, Tier.Full];

    public static Tier OfGoldens(this Tier tier) => tier == Tier.Paper ? Tier.Full : tier;
}
