using PiHarness.Host.Binding;
using PiHarness.Host.Claims;
using PiHarness.Host.Evolution;
using PiHarness.Host.Figures;
using PiHarness.Host.Scenarios;
using PiHarness.Host.Units;

namespace PiHarness.Host.Runs;

/// <summary>
/// The way from the results of a scenario's units to its own: tables, and from them metrics, claims and figures.
/// </summary>
/// <param name="command">The command line that gives the result again.</param>
internal sealed class Assembler(
    Scenario scenario, IReadOnlyList<PlannedUnit> units, Omissions omitted, ChampionStore champions, string command)
{
    /// <param name="results">One for each unit.</param>
    public ScenarioResult Assemble(IReadOnlyList<UnitResult> results)
    {
        foreach (var (unit, outcome) in units.Zip(results).Where(pair => pair.Second.Failure is not null))
        {
            omitted.Fail(scenario, unit.Unit.Variant, outcome.Failure!);
        }

        if (results.All(unit => unit.Failure is not null))
        {
            return Blank();
        }

        var spec = scenario.Spec;
        var (tables, best) = (TablesOf(results), BestOf(results));
        var networks =
            from unit in Enumerable.Range(0, units.Count)
            where results[unit].Network is not null && best.Contains(unit)
            select (units[unit].Unit.Variant.Name, results[unit].Network!);
        var builder = new FigureBuilder(tables, [.. networks]);
        var problems = new ProblemList();
        var result = Blank() with
        {
            Digest = Engine.Loop.Digest.Of(
                results.Where((_, unit) => !units[unit].Unit.Variant.IsGuest).Select(unit => unit.Digest)),
            Metrics = Each(spec.Metrics, problems, (name, metric) => Metrics.Of(name, metric, tables)),
            Claims = Each(spec.Claims, problems, (id, claim) => Judge.Of(id, claim, spec, tables, champions)),
            Figures = Each(spec.Figures, problems, builder.Build),
            Notes = [.. scenario.Notes.Concat(results.SelectMany(unit => unit.Notes)).Concat(omitted.Reasons).Distinct()],
            AgentSteps = results.Sum(unit => unit.AgentSteps),
        };
        problems.ThrowIfAny();
        return result;
    }

    public Tables TablesOf(IReadOnlyList<UnitResult> results)
    {
        var (best, hasChampions) = (BestOf(results), results.Any(result => result.Standing is not null));
        return new(scenario, [.. results.Select((result, unit) => new UnitTables(units[unit].Unit.Variant, result.Tables)
        {
            // Beside champions, a given network counts as its variant's only replicate.
            Tags = hasChampions ? [("replicate", result.Standing?.Replicate ?? 1), ("best", best.Contains(unit) ? 1 : 0)] : [],
        })], omitted);
    }

    public ScenarioResult Blank() => new()
    {
        Name = scenario.Name,
        Title = scenario.Spec.Title == "" ? scenario.Name : scenario.Spec.Title,
        Paper = scenario.Spec.Paper,
        Source = scenario.Spec.Source,
        Summary = (scenario.Spec.Summary + string.Concat(scenario.Spec.Tables.Values.Select(table => $" Data: {table.Source}")))
            .Trim(),
        Command = command,
        Seed = scenario.Seed,
        KeepsSameBits = scenario.KeepsSameBits,
        Readings = scenario.Readings,
        Failure = omitted.Failures.Count > 0 ? string.Join('\n', omitted.Failures.Distinct()) : null,
    };

    /// <summary>The unit that holds each variant's best champion. The trials that decide it are not those of the test.</summary>
    private HashSet<int> BestOf(IReadOnlyList<UnitResult> results) =>
    [
        .. units.GroupBy(unit => unit.Batch, unit => unit.Index)
            .Select(batch => batch.MaxBy(unit => (results[unit].Standing?.Pick.Success, results[unit].Standing?.Pick.Fitness))),
    ];

    private static List<TResult> Each<TSpec, TResult>(
        IReadOnlyDictionary<string, TSpec> specs, ProblemList problems, Func<string, TSpec, TResult?> make)
    {
        var made = new List<TResult?>();
        foreach (var (name, spec) in specs)
        {
            problems.Try(() => made.Add(make(name, spec)));
        }

        return [.. made.OfType<TResult>()];
    }
}
