using PiHarness.Engine.Loop;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>
/// The way from the results of a scenario's units to its own: tables, and from them metrics, claims and figures.
/// </summary>
internal sealed class Assessor(Plan plan, Workspace workspace, IPluginRunner runner, ChampionStore champions)
{
    public Plan Plan => plan;

    /// <summary>The result without numbers: its claims and their criteria, its readings, and its warnings.</summary>
    /// <exception cref="InputException">A metric, a claim or a figure asks for what no table has.</exception>
    public ScenarioResult Preview()
    {
        try
        {
            return Assess([.. plan.Units.Select(unit => unit.DryRun)], reach: null);
        }
        catch (InputException) when (Blank([]).Failure is { } failure)
        {
            // What the claims ask for and cannot find may be what the failed variant would have made.
            throw new PluginException(failure);
        }
    }

    /// <param name="results">One for each unit.</param>
    public ScenarioResult Assess(IReadOnlyList<UnitResult> results, OverrideReach? reach)
    {
        if (results.All(unit => unit.Failure is not null))
        {
            return Blank(results);
        }

        var (scenario, tables, problems) = (plan.Scenario, TablesOf(results), new ProblemList());
        var metrics =
            scenario.Spec.Metrics.Where(own => !scenario.Request.Metrics.ContainsKey(own.Key)).Concat(scenario.Request.Metrics);
        var covered = plan.Units.Zip(results).Where(unit => unit.First.Variant.ExtraModel is null).ToList();
        var result = Blank(results) with
        {
            Digest = Digest.Of(covered.Select(unit => unit.Second.Digest)),
            Tables = tables.All,
            Means = results.SelectMany(unit => unit.Means).GroupBy(mean => mean.Key, mean => mean.Value)
                .ToDictionary(same => same.Key, same => same.ToArray()),
            Metrics = Each(metrics, problems, (name, metric) => Metrics.Of(name, metric, tables)),
            Claims = Judged(tables, new(tables, reach), problems),
            Figures = Each(scenario.Spec.Figures, problems, new FigureBuilder(tables).Build),
            Doubts = Notes.Doubts(plan, results, tables.Omissions, reach),
            AgentSteps = results.Sum(unit => unit.AgentSteps),
            WithoutExtraModels = covered.Count == results.Count ? null
                : new Assessor(plan with { Units = covered.ConvertAll(unit => unit.First) }, workspace, runner, champions)
                    .Assess(covered.ConvertAll(unit => unit.Second), reach: null),
        };
        problems.ThrowIfAny();
        return result with { Notes = Notes.Of(plan, results, result, tables.Omissions, champions) };
    }

    public ScenarioTables TablesOf(IReadOnlyList<UnitResult> results) =>
        new(plan.Scenario, [.. plan.Units.Zip(results)], OmissionsOf(results), runner);

    /// <summary>All that can be said without a table.</summary>
    public ScenarioResult Blank(IReadOnlyList<UnitResult> results)
    {
        var (scenario, spec, omissions) = (plan.Scenario, plan.Scenario.Spec, OmissionsOf(results));
        List<string> Reasons(OmissionKind kind) =>
            [.. omissions.Where(omission => omission.Kind == kind).Select(omission => omission.Reason).Distinct()];

        // An evolution may breed a network that runs away, and so may a step that is too long. Otherwise a plugin is at fault.
        var notFinite = from unit in plan.Units.Zip(results)
                        where unit.Second is { Checks: { NotFinite: not null, Unstable: null }, Pick: null }
                        select Omission.OfFailure(scenario, unit.First.Variant, unit.Second.Checks.NotFinite!).Reason;
        return new()
        {
            Name = scenario.Name,
            Title = spec.Title == "" ? scenario.Name : spec.Title,
            Paper = scenario.Paper,
            Source = scenario.Source,
            NoPaperClaim = scenario.NoPaperClaim,
            Summary = (spec.Summary + string.Concat(spec.Tables.Values.Select(table => $" Data: {table.Source}"))).Trim(),
            Command = CommandText.For("run", scenario, workspace),
            File = scenario.File.Home is null
                ? Path.GetRelativePath(workspace.UserFolder, scenario.File.Path).Replace('\\', '/')
                : null,
            Seed = scenario.Seed,
            Tolerance = spec.Tolerance,
            KeepsSameBits = scenario.Variants.All(variant => variant is { ExtraModel: not null } or { InexactModels: [] }),
            InexactModels = [.. plan.Units.SelectMany(unit => unit.Variant.InexactModels).Distinct()],
            Plugins = PluginsUsed(),
            LeftOutModels = Reasons(OmissionKind.Model),
            Champions = plan.Units.Where(unit => unit.Spec.Experiment is not { Evolution: null, Champions: null })
                .GroupBy(unit => unit.Variant.Name).ToDictionary(units => units.Key, units => SourceOf(units, omissions)),
            Readings = scenario.Readings,
            Failure = Reasons(OmissionKind.Failed).Concat(notFinite).ToList() is [_, ..] failures
                ? string.Join('\n', failures)
                : null,
        };
    }

    private static ChampionSource SourceOf(IGrouping<string, PlannedUnit> variant, List<Omission> omissions) =>
        omissions.Exists(omission => (omission.Kind, omission.Name) == (OmissionKind.Stale, variant.Key)) ? ChampionSource.Stale
        : variant.Any(unit => unit.Spec is { IsWhole: false, Champion: null }) ? ChampionSource.Prefix
        : variant.Any(unit => Reservations.ChangedSinceSearch(unit).Count > 0) ? ChampionSource.OtherSearch
        : ChampionSource.Evolved;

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

    private List<UsedPlugin> PluginsUsed()
    {
        var code = plan.Units.SelectMany(unit => unit.Spec.Reads.Inputs).Distinct().ToList();
        var ofTables = plan.Scenario.Analyses.Where(each => !each.ReadsTrials)
            .Select(each => runner.Plugins.Get(each.Spec.Plugin));
        return
        [
            .. from plugin in runner.Plugins.All.Where(plugin => code.Exists(plugin.IsHashedBy)).Union(ofTables)
               select plugin.AsUsed(),
        ];
    }

    private List<ClaimResult> Judged(ScenarioTables tables, Reservations reservations, ProblemList problems)
    {
        var judged = new List<ClaimResult>();
        foreach (var (id, claim) in plan.Scenario.Spec.Claims)
        {
            problems.Try(() => judged.Add(
                Judge.InViewOf(Judge.Of(id, claim, plan.Scenario, tables, reservations, champions), claim, judged)));
        }

        return [.. judged.OrderBy(claim => claim.Basis)];
    }

    private List<Omission> OmissionsOf(IReadOnlyList<UnitResult> results) =>
    [
        .. plan.Omissions,
        .. from unit in plan.Units.Zip(results).Where(unit => unit.Second.Stale is not null)
        .DistinctBy(unit => unit.First.Variant)
           select Omission.OfStale(
               unit.First.Variant, unit.First.Variant.Label,
               $"the code no longer gives what the record of one shows, as {unit.Second.Stale}", unit.First.Variant.WholeAt),
        .. from unit in plan.Units.Zip(results)
           where unit.Second.Failure is not null
           select Omission.OfFailure(plan.Scenario, unit.First.Variant, unit.Second.Failure!),
    ];
}
