using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>Whether the search behind a claim tried hard enough for a poor result to mean something.</summary>
/// <param name="WhyNoRefutation">Why falling short of the paper shows nothing. Null if it does.</param>
/// <param name="WhyNoFailure">
/// Why failing like the paper shows nothing. Null if it does, or if the claim is no reported failure.
/// </param>
internal sealed record SearchEffort(string? WhyNoRefutation, string? WhyNoFailure)
{
    /// <summary>Too short a search gives too low a score, but too high a p-value.</summary>
    public bool FallsShortUpwards { get; private init; }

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
        var runs = RowFilter.Rows(champions, variants)
            .Select(row => champions.Numbers("generations")[row])
            .DefaultIfEmpty(budget)
            .ToList();

        string? Short(double generations) => generations < budget
            ? FormattableString.Invariant(
                $"the search ran for {generations:N0} generations, and the paper's budget is {budget:N0}")
            : null;
        return new(Short(runs.Max()), claim.Positive is { } positive ? WhyNotSolved(positive, store) ?? Short(runs.Min()) : null)
        {
            FallsShortUpwards = statistic.Statistic == StatisticKind.Fisher,
        };
    }

    /// <summary>A broken search fails at everything.</summary>
    private static string? WhyNotSolved(ChampionsSpec positive, ChampionStore store) =>
        store.Find(positive).Exists(champion => champion.PickScore.Success >= Criterion.Solves)
            ? null
            : $"no stored champion shows that the same search solves {positive.Of.Text}";
}
