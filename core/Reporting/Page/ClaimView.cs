namespace PiHarness.Reporting.Page;

/// <summary>A verdict shows as a sign and a word, never as a colour alone.</summary>
internal sealed record VerdictView(string Class, string Sign, string Words, string Meaning)
{
    public static VerdictView Of(Verdict verdict)
    {
        var (sign, meaning) = verdict switch
        {
            Verdict.Reproduced => ("✓", "The 95% interval lies within the margin, or the stated test holds."),
            Verdict.NotReproduced => ("✕", "The interval lies wholly outside the margin, or the test fails."),
            Verdict.Inconclusive => ("?", "The interval straddles the margin, or the source says too little."),
            _ => ("–", "This run did not do the work that the claim needs."),
        };
        return new VerdictView(verdict.Word(), sign, verdict.Word().Replace('-', ' '), meaning);
    }
}

internal sealed class ClaimView(ClaimResult claim)
{
    public ClaimResult Result => claim;

    public VerdictView Verdict { get; } = VerdictView.Of(claim.Verdict);

    public string Reported => claim.Reported is { } reported ? Wording.Quantity(reported, claim.Unit) : "";

    public string Measured => Wording.Quantity(claim.Measured.Value, claim.Unit);

    /// <summary>Such as "(81.4 to 84.7)". Empty where nothing was sampled.</summary>
    public string Interval => Wording.Quantity(claim.Measured, claim.Unit)[Measured.Length..].TrimStart();

    public string Control => claim.Control is { } control ? Wording.Quantity(control, claim.Unit) : "";

    public string RestsOn => SampleOf(claim.Sample, claim.Missing);

    public BasisView Basis { get; } = new(claim.Basis, []);

    public static string SampleOf(string sample, int missing) =>
        missing == 0 ? sample : $"{sample}; {Wording.Count(missing, "row")} without a value";
}
