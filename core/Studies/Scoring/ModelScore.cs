namespace PiHarness.Studies.Scoring;

/// <summary>One model on one scenario under <c>animals/</c>.</summary>
/// <param name="Id">The scenario's name.</param>
/// <param name="IsFitted">
/// Whether the model was fitted to this scenario's data, which then does not count towards its total.
/// </param>
/// <param name="Claims">Those that earn points.</param>
/// <param name="WhyNone">Why its claims were not judged, if they were not.</param>
public sealed record TestScore(string Id, bool IsFitted, IReadOnlyList<ClaimResult> Claims, string? WhyNone)
{
    /// <summary>A claim of this name is only a condition of the others, and earns nothing.</summary>
    public const string Condition = "homes";

    public string Name => Id[(Id.IndexOf('/', StringComparison.Ordinal) + 1)..];

    /// <summary>Whether the model broke down in it. That scores 0, or a model could gain by failing its hard tests.</summary>
    public bool HasFailed { get; init; }

    /// <summary>The share of its claims that are reproduced. An inconclusive one is not. NaN where it has no score.</summary>
    public double Score => HasFailed ? 0
        : WhyNone is null ? (double)Claims.Count(claim => claim.Verdict == Verdict.Reproduced) / Claims.Count
        : double.NaN;

    public bool Counts => !IsFitted && !double.IsNaN(Score);

    /// <param name="result">Null if the model cannot take one of its steps.</param>
    /// <param name="misfit">The reason for that.</param>
    public static TestScore Of(string id, bool isFitted, ScenarioResult? result, string? misfit)
    {
        List<ClaimResult> claims = [.. result?.Claims.Where(claim => claim.Id != Condition) ?? []];
        var whyNone = misfit ?? result?.Failure ?? claims.Find(claim => claim.Verdict == Verdict.NotRun)?.Reason
            ?? (claims is [] ? "The scenario has no claim to score." : null);
        return new(id, isFitted, claims, whyNone) { HasFailed = result?.Failure is not null };
    }
}

public sealed record ModelScore(string Model, IReadOnlyList<TestScore> Tests)
{
    public int Counted => Tests.Count(test => test.Counts);

    /// <summary>The mean over the tests that count. NaN if none does.</summary>
    public double Total => Tests.Where(test => test.Counts).Sum(test => test.Score) / Counted;
}
