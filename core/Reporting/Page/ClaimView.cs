namespace PiHarness.Reporting.Page;

/// <summary>A verdict shows as a sign and a word, never as a colour alone.</summary>
internal sealed record VerdictView(string Class, string Sign, string Words, string Meaning)
{
    public static VerdictView Of(Verdict verdict)
    {
        var (sign, meaning) = verdict switch
        {
            Verdict.Reproduced => ("✓", "The 95% interval meets the criterion."),
            Verdict.NotReproduced => ("✕", "The interval lies wholly outside the criterion."),
            Verdict.Inconclusive => ("?", "The data or the source cannot decide it."),
            _ => ("–", "This run did not do the work that the claim needs."),
        };
        return new VerdictView(verdict.Word(), sign, verdict.Word().Replace('-', ' '), meaning);
    }
}

internal sealed class ClaimView(ClaimResult claim, string anchor)
{
    public ClaimResult Result => claim;

    public string Anchor => anchor;

    public string VerdictWord => claim.Verdict.Word();

    /// <summary>A result that beats the paper's is a miss all the same, but it must not look like a failure.</summary>
    public VerdictView Verdict => claim is { Verdict: Results.Verdict.NotReproduced, IsBetterThanReported: true }
        ? VerdictView.Of(claim.Verdict) with { Class = "better", Sign = "↑", Words = "not reproduced: better than reported" }
        : VerdictView.Of(claim.Verdict);

    public bool IsUnexplained =>
        claim is { Verdict: Results.Verdict.NotReproduced, IsBetterThanReported: false, HasCause: false };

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
