using PiHarness.Engine.Loop;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>
/// The way from the results of a scenario's units to its own: tables, and from them metrics, claims and figures.
/// </summary>
/// <param name="command">The command line that gives the result again.</param>
internal sealed class Assessor(Plan plan, IPluginRunner runner, ChampionStore champions, string command)
{
    public Plan Plan => plan;

    /// <summary>The result without numbers: its claims and their criteria, its readings, and its warnings.</summary>
    /// <exception cref="InputException">A metric, a claim or a figure asks for what no table has.</exception>
    public ScenarioResult Preview()
    {
        try
        {
            return Assess([.. plan.Units.Select(unit => unit.DryRun)]);
        }
        catch (InputException) when (Blank([]).Failure is { } failure)
        {
            // What the claims ask for and cannot find may be what the failed variant would have made.
            throw new PluginException(failure);
        }
    }

    /// <param name="results">One for each unit.</param>
    public ScenarioResult Assess(IReadOnlyList<UnitResult> results)
    {
        if (results.All(unit => unit.Failure is not null))
        {
            return Blank(results);
        }

        var (scenario, tables, problems) = (plan.Scenario, TablesOf(results), new ProblemList());
        var metrics =
            scenario.Spec.Metrics.Where(own => !scenario.Request.Metrics.ContainsKey(own.Key)).Concat(scenario.Request.Metrics);
        var covered = plan.Units.Zip(results).Where(unit => unit.First.Variant.ExtraModel is null);
        var result = Blank(results) with
        {
            Digest = Digest.Of(covered.Select(unit => unit.Second.Digest)),
            Tables = tables.All,
            Metrics = Each(metrics, problems, (name, metric) => Metrics.Of(name, metric, tables)),
            Claims = Each(scenario.Spec.Claims, problems, (id, claim) => Judge.Of(id, claim, scenario.Spec, tables, champions)),
            Figures = Each(scenario.Spec.Figures, problems, new FigureBuilder(tables).Build),
            Notes = Notes.Of(plan, results, tables.Omissions, champions),
            AgentSteps = results.Sum(unit => unit.AgentSteps),
        };
        problems.ThrowIfAny();
        return result;
    }

    public ScenarioTables TablesOf(IReadOnlyList<UnitResult> results) =>
        new(plan.Scenario, [.. plan.Units.Zip(results)], OmissionsOf(results), runner);

    /// <summary>All that can be said without a table.</summary>
    public ScenarioResult Blank(IReadOnlyList<UnitResult> results)
    {
        var (scenario, spec, omissions) = (plan.Scenario, plan.Scenario.Spec, OmissionsOf(results));
        List<string> Reasons(OmissionKind kind) =>
            [.. omissions.Where(omission => omission.Kind == kind).Select(omission => omission.Reason).Distinct()];
        return new()
        {
            Name = scenario.Name,
            Title = spec.Title == "" ? scenario.Name : spec.Title,
            Paper = spec.Paper,
            Source = spec.Source,
            Summary = (spec.Summary + string.Concat(spec.Tables.Values.Select(table => $" Data: {table.Source}"))).Trim(),
            Command = command,
            Seed = scenario.Seed,
            KeepsSameBits = scenario.Variants.All(variant => variant is { ExtraModel: not null } or { InexactModels: [] }),
            InexactModels = [.. plan.Units.SelectMany(unit => unit.Variant.InexactModels).Distinct()],
            LeftOutModels = Reasons(OmissionKind.Model),
            Readings = scenario.Readings,
            Failure = Reasons(OmissionKind.Failed) is [_, ..] failures ? string.Join('\n', failures) : null,
        };
    }

    private static List<TResult> Each<TSpec, TResult>(
        IEnumerable<KeyValuePair<string, TSpec>> specs, ProblemList problems, Func<string, TSpec, TResult?> make)
    {
        var made = new List<TResult?>();
        foreach (var (name, spec) in specs)
        {
            problems.Try(() => made.Add(make(name, spec)));
        }

        return [.. made.OfType<TResult>()];
    }

    private List<Omission> OmissionsOf(IReadOnlyList<UnitResult> results) =>
    [
        .. plan.Omissions,
        .. from unit in plan.Units.Zip(results)
           where unit.Second.Failure is not null
           select Omission.OfFailure(plan.Scenario, unit.First.Variant, unit.Second.Failure!),
    ];
}
