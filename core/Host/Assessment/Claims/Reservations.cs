using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>What stands against judging a claim by its number, though the number is there.</summary>
/// <param name="reach">Null before any trial has run.</param>
internal sealed class Reservations(ScenarioTables tables, OverrideReach? reach)
{
    public static IEnumerable<string> DoubtsOf(UnitResult result) =>
        new[] { result.Checks.Unstable, result.Checks.NotFinite }.OfType<string>();

    /// <summary>The keys in which a stored champion is tested in another world than the one that it was evolved for.</summary>
    public static List<string> ChangedSinceSearch(PlannedUnit unit) =>
        unit.Spec is { Experiment.Evolution: not null, Champion: { } champion }
            ? [.. Reuse.OfChampion(champion, unit.Spec).Select(change => change.Now.Name).Except(["seed"])]
            : [];

    /// <summary>Why this run has not done the work that a claim needs.</summary>
    public string? WhyNotRun(StatisticSpec measure, StatisticSpec? control)
    {
        if (tables.WhyUnfinished([.. measure.Filters, .. control?.Filters ?? []]) is { } reason)
        {
            return reason;
        }

        var read = Read(measure).ToList();
        if (read.Find(each => each.Table is EvolutionSpec.Progress or EvolutionSpec.Champions
            && ChangedSinceSearch(each.Unit).Count > 0).Unit is { } unit)
        {
            return "It is about the search, and the stored champions were evolved without these changes. "
                + $"It needs --tier {unit.Variant.WholeAt.Word()}.";
        }

        return reach?.Conditions.FirstOrDefault(
            set => !read.Exists(each => reach.HasMet(set, each.Unit, each.Table))) is { } unmet
            ? $"Its trials never met {Overrides.Text(unmet)}: they are the same without it."
            : null;
    }

    /// <summary>Why a claim's number decides nothing.</summary>
    public string? WhyDoubtful(StatisticSpec measure, StatisticSpec? control) =>
        Read(measure).Concat(control is null ? [] : Read(control)).SelectMany(each => DoubtsOf(each.Result))
            .FirstOrDefault() is { } doubt
            ? $"It cannot be decided, since {doubt}"
            : null;

    /// <summary>The share of agents that came home, in the units that a statistic reads.</summary>
    public double HomingIn(StatisticSpec statistic) => Read(statistic)
        .Select(each => each.Result.Means.GetValueOrDefault("returned", double.NaN))
        .Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();

    private IEnumerable<(string Table, PlannedUnit Unit, UnitResult Result)> Read(StatisticSpec statistic) =>
        from table in new[] { statistic.Table, statistic.Second?.Table }.OfType<string>().Distinct()
        from source in tables.SourcesOf(table)
        from each in tables.UnitsIn(source, statistic.Filters)
        select (source, each.Unit, each.Result);
}
