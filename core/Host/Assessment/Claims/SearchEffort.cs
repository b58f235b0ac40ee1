using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>How the search behind a claim compares with the paper's. Only a reported failure is excused by a short one.</summary>
/// <param name="Shortfall">For a reported success: in words, if even the longest run had less than the paper's budget.</param>
/// <param name="WhyNoFailure">
/// Why failing like the paper shows nothing. Null if it does, or if the claim is no reported failure.
/// </param>
internal sealed record SearchEffort(string? Shortfall, string? WhyNoFailure)
{
    /// <exception cref="InputException">The claim has a budget, and no evolution.</exception>
    public static SearchEffort Of(ClaimSpec claim, StatisticSpec statistic, ScenarioTables tables, ChampionStore store)
    {
        if (claim.Budget is not { } budget)
        {
            return claim.Positive is null
                ? new(null, null)
                : throw claim.At("positive").Error("a reported failure needs the paper's 'budget' too.");
        }

        var champions = tables.All.GetValueOrDefault(EvolutionSpec.Champions)
            ?? throw claim.At("budget").Error("only a claim on an evolution has a budget.");
        var variants = statistic.Where?.Without(
            [.. statistic.Where.Fields.Select(field => field.Key).Except([RowFilter.VariantColumn])]);
        var rows = RowFilter.Rows(champions, variants);
        var runs = rows.Select(row => champions.Numbers("generations")[row]).DefaultIfEmpty(budget).ToList();
        var restarts = rows.Select(row => champions.Numbers("restarts")[row]).DefaultIfEmpty(0).Max();

        string? Short(double generations) =>
            generations < budget ? FormattableString.Invariant(
                $"the search ran for {generations:N0} generations, and the paper's budget is {budget:N0}")
            : restarts > 0 ? FormattableString.Invariant(
                $"a run's generations were spent on {restarts + 1:N0} separate starts, and the paper's on one")
            : null;
        return claim.Positive is { } positive
            ? new(null, WhyNotSolved(positive, store) ?? Short(runs.Min()))
            : new(Short(runs.Max()), null);
    }

    /// <summary>A broken search fails at everything.</summary>
    private static string? WhyNotSolved(ChampionsSpec positive, ChampionStore store) =>
        store.Find(positive).Exists(champion => champion.PickScore.Success >= Criterion.Solves)
            ? null
            : $"no stored champion shows that the same search solves {positive.Of.Text}";
}
