using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>The values that pass a claim's test.</summary>
internal readonly record struct Criterion(double Min, double Max)
{
    public const double Solves = 0.85;

    private const double FivePoints = 0.05, Fails = 0.2;
    private const double Endless = double.PositiveInfinity;

    public static Criterion Of(ClaimSpec claim)
    {
        if (claim.Test != ClaimTest.Within && (claim.Min ?? claim.Max ?? claim.Margin) is not null)
        {
            throw claim.At("test").Error(
                $"the test '{claim.Test.Word()}' has a fixed margin. Remove 'min', 'max' and 'margin', or use 'within'.");
        }

        double Reported() => claim.Reported ?? throw claim.At("test").Error("this test needs the 'reported' value.");
        return claim.Test switch
        {
            ClaimTest.Rate => new(Math.Max(0, Reported() - FivePoints), Math.Min(1, Reported() + FivePoints)),
            ClaimTest.Class => Reported() switch
            {
                >= Solves => new(Solves, Endless),
                >= Fails => new(Fails, Math.BitDecrement(Solves)),
                _ => new(-Endless, Math.BitDecrement(Fails)),
            },
            ClaimTest.Robot => new(-Endless, Endless),
            ClaimTest.Order => new(double.Epsilon, Endless),
            ClaimTest.NoDifference => new(-FivePoints, FivePoints),
            _ when claim.Margin is { } margin => new(Reported() - margin, Reported() + margin),
            _ => Between(claim),
        };
    }

    /// <summary>
    /// A direction, by the number that lies nearest to those that pass: −179° is 181° for a test of 170° to 190°.
    /// </summary>
    public Measurement Facing(Measurement measured) => double.IsFinite(Min + Max)
        ? measured with { Estimate = Angles.Near(measured.Estimate, (Min + Max) / 2, measured.Kind) }
        : measured;

    public Verdict Judge(Estimate estimate) =>
        estimate.Low >= Min && estimate.High <= Max ? Verdict.Reproduced
        : estimate.High < Min || estimate.Low > Max ? Verdict.NotReproduced
        : Verdict.Inconclusive;

    public string InWords(string unit) => (Min, Max) switch
    {
        (double.Epsilon, _) => "above 0",
        (-Endless, _) => $"at most {Wording.Quantity(Max, unit)}",
        (_, Endless) => $"at least {Wording.Quantity(Min, unit)}",
        _ when Min == Max => $"exactly {Wording.Quantity(Min, unit)}",
        _ when Wording.Quantity(Min, unit) == Wording.Quantity(Max, unit) || Min == -Max =>
            $"{Wording.Quantity((Min + Max) / 2, unit)} ± {Wording.Quantity((Max - Min) / 2, unit)}",
        _ => $"{Wording.Quantity(Min, unit)} to {Wording.Quantity(Max, unit)}",
    };

    private static Criterion Between(ClaimSpec claim)
    {
        if ((claim.Min ?? claim.Max) is null)
        {
            throw claim.At("test").Error("say what passes: give a 'test', or 'min', 'max' or 'margin'.");
        }

        return claim.Min > claim.Max
            ? throw claim.At("min").Error("'min' is above 'max', so nothing could pass. Swap them.")
            : new(claim.Min ?? -Endless, claim.Max ?? Endless);
    }
}
