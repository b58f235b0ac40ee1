namespace PiHarness.Results;

/// <summary>Whose verdict a claim's is. Every output gives claims in this order.</summary>
public enum Basis
{
    Paper,
    Changed,
    Check,
    Own,
}

public static class Bases
{
    public static string Title(this Basis basis) => basis switch
    {
        Basis.Paper => "By the paper's own method",
        Basis.Changed => "With a changed method",
        Basis.Check => "Checks on the code",
        _ => "Other claims",
    };

    public static string Meaning(this Basis basis) => basis switch
    {
        Basis.Paper => "A paper's statement, tested by that paper's method and budget.",
        Basis.Changed => "A paper's statement, tested with another search, step, budget, equation or fitted parameter.",
        Basis.Check => "True by construction. It guards the code, and says nothing about the paper.",
        _ => "Ours, yours, or from another source.",
    };

    public static List<IGrouping<Basis, ClaimResult>> ByBasis(this IEnumerable<ClaimResult> claims) =>
        [.. claims.GroupBy(claim => claim.Basis).OrderBy(same => same.Key)];

    /// <summary>Whether there is anything to tell apart.</summary>
    public static bool AreLabelled(this IEnumerable<ClaimResult> claims) => claims.Any(claim => claim.Basis != Basis.Own);
}
