using PiHarness.Host.Binding;
using PiHarness.Host.Claims;
using PiHarness.Host.Evolution;
using PiHarness.Host.Figures;
using PiHarness.Host.Scenarios;
using PiHarness.Host.Units;

namespace PiHarness.Host.Runs;

/// <summary>
/// A scenario's units of work, and the way from their results to its own. Making a plan rehearses all of that on empty
/// tables, so that whatever cannot work is refused before any time is spent.
/// </summary>
public sealed class Plan
{
    private readonly Omissions _omitted = new();
    private readonly List<IUnit> _units = [];
    private readonly List<PlannedUnit> _planned = [];
    private readonly List<UnitResult> _rehearsals = [];
    private readonly List<string> _failures = [];
    private readonly string _command;
    private readonly ChampionStore _champions;
    private readonly RunFolder? _folder;
    private readonly ICache? _cache;

    /// <param name="folder">Where checkpoints and new champions go. Without one, none are kept.</param>
    public Plan(Scenario scenario, Workspace workspace, RunFolder? folder = null, ICache? cache = null)
    {
        (_champions, _folder, _cache) = (new(workspace), folder, cache);
        (Scenario, _command) = (scenario, CommandText.For("run", scenario, workspace));
        var problems = new ProblemList();
        foreach (var (name, misfit) in scenario.LeftOut)
        {
            (scenario.Overrides.Focus is { Alone: true } ? _omitted.Unwanted : _omitted.Variants)[name] = Unfit(name, misfit);
        }

        foreach (var variant in scenario.Variants)
        {
            try
            {
                problems.Try(() => AddUnits(variant));
            }
            catch (PluginException error) when (scenario.Variants.Count > 1)
            {
                Fail(variant, error.Message);
            }
        }

        problems.ThrowIfAny();
        try
        {
            Rehearsal = _units.Count > 0 ? Assemble(_rehearsals) : throw new PluginException(_failures[0]);
        }
        catch (InputException) when (_failures.Count > 0)
        {
            // What the claims ask for and cannot find may be what the failed variant would have made.
            throw new PluginException(_failures[0]);
        }
    }

    public Scenario Scenario { get; }

    /// <summary>The result without numbers: its claims and their criteria, its readings, and its warnings.</summary>
    public ScenarioResult Rehearsal { get; }

    internal IReadOnlyList<PlannedUnit> Units => _planned;

    /// <summary>The result of a unit whose plugin threw: tables without rows, so that the other units keep theirs.</summary>
    internal UnitResult Failed(int unit, string reason) => _rehearsals[unit] with { Failure = reason };

    /// <param name="results">One for each unit.</param>
    internal ScenarioResult Assemble(IReadOnlyList<UnitResult> results)
    {
        foreach (var (unit, outcome) in _units.Zip(results).Where(pair => pair.Second.Failure is not null))
        {
            Fail(unit.Variant, outcome.Failure!);
        }

        if (results.All(unit => unit.Failure is not null))
        {
            return Blank();
        }

        var spec = Scenario.Spec;
        var (tables, best) = (TablesOf(results), BestOf(results));
        var networks =
            from unit in Enumerable.Range(0, _units.Count)
            where results[unit].Network is not null && best.Contains(unit)
            select (_units[unit].Variant.Name, results[unit].Network!);
        var builder = new FigureBuilder(tables, [.. networks]);
        var problems = new ProblemList();
        var result = Blank() with
        {
            Digest = Engine.Loop.Digest.Of(
                results.Where((_, unit) => !_units[unit].Variant.IsGuest).Select(unit => unit.Digest)),
            Metrics = Each(spec.Metrics, problems, (name, metric) => Metrics.Of(name, metric, tables)),
            Claims = Each(spec.Claims, problems, (id, claim) => Judge.Of(id, claim, spec, tables, _champions)),
            Figures = Each(spec.Figures, problems, builder.Build),
            Notes = [.. Scenario.Notes.Concat(results.SelectMany(unit => unit.Notes)).Concat(_omitted.Reasons).Distinct()],
            AgentSteps = results.Sum(unit => unit.AgentSteps),
        };
        problems.ThrowIfAny();
        return result;
    }

    internal Tables TablesOf(IReadOnlyList<UnitResult> results)
    {
        var (best, hasChampions) = (BestOf(results), results.Any(result => result.Standing is not null));
        return new(Scenario, [.. results.Select((result, unit) => new UnitTables(_units[unit].Variant, result.Tables)
        {
            // Beside champions, a given network counts as its variant's only replicate.
            Tags = hasChampions ? [("replicate", result.Standing?.Replicate ?? 1), ("best", best.Contains(unit) ? 1 : 0)] : [],
        })], _omitted);
    }

    internal ScenarioResult Blank() => new()
    {
        Name = Scenario.Name,
        Title = Scenario.Spec.Title == "" ? Scenario.Name : Scenario.Spec.Title,
        Paper = Scenario.Spec.Paper,
        Source = Scenario.Spec.Source,
        Summary = (Scenario.Spec.Summary + string.Concat(Scenario.Spec.Tables.Values.Select(table => $" Data: {table.Source}")))
            .Trim(),
        Command = _command,
        Seed = Scenario.Seed,
        KeepsSameBits = Scenario.KeepsSameBits,
        Readings = Scenario.Readings,
        Failure = _failures.Count > 0 ? string.Join('\n', _failures.Distinct()) : null,
    };

    /// <summary>No claim is judged on a variant that failed, even at only one point of its sweep.</summary>
    private void Fail(Variant variant, string reason)
    {
        _failures.Add(Scenario.Variants.Count > 1 ? $"In '{variant.Label}', {reason}" : reason);
        _omitted.Unfinished[variant.Name] = _failures[^1];
    }

    /// <summary>The unit that holds each variant's best champion. The trials that decide it are not those of the test.</summary>
    private HashSet<int> BestOf(IReadOnlyList<UnitResult> results) =>
    [
        .. _planned.GroupBy(unit => unit.Batch, unit => unit.Index)
            .Select(units => units.MaxBy(unit => (results[unit].Standing?.Pick.Success, results[unit].Standing?.Pick.Fitness))),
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

    /// <summary>
    /// A part that --set has swapped may lack what a lesion or an analysis asks of it. Those are then left out, so long as
    /// the first variant, which is the headline, can run.
    /// </summary>
    private void AddUnits(Variant variant)
    {
        if (variant.Experiment.IsLive && !ReferenceEquals(variant, Scenario.Variants[0]))
        {
            _omitted.Variants[variant.Name] = "A real robot is put back by hand, so it makes one trial of the first variant.";
            return;
        }

        if (Scenario.Overrides.Focus is { Alone: true } focus && focus.Variant != variant.Name)
        {
            _omitted.Unwanted[variant.Name] = $"Only the variant '{focus.Variant}' was run.";
            return;
        }

        List<Analysis> analyses = [.. Scenario.Analyses.Where(analysis => analysis.Covers(variant))];
        if (Scenario.Overrides.Sets.Count > 0 || Scenario.Overrides.Focus is not null)
        {
            var headline = Scenario.Overrides.Focus?.Variant ?? Scenario.Variants[0].Name;
            if (variant.Name != headline && Misfit(variant, []) is { } misfit)
            {
                _omitted.Variants[variant.Name] = Unfit(variant.Name, misfit);
                return;
            }

            BatchOf(variant, []).Units[0].Rehearse();
            analyses.RemoveAll(analysis => IsLeftOut(analysis, variant));
        }

        var batch = BatchOf(variant, analyses);
        foreach (var (position, (unit, rehearsal)) in batch.Units.Zip(Rehearsals.Of(batch, _cache)).Index())
        {
            _rehearsals.Add(rehearsal with { Notes = [.. rehearsal.Notes, .. unit.OpenCheckpoints()?.Notes ?? []] });
            _planned.Add(new(this, _units.Count, batch, position));
            _units.Add(unit);
            if (unit.WhyUnfinished is { } reason)
            {
                _omitted.Unfinished[variant.Name] = reason;
            }
        }
    }

    private static string Unfit(string variant, string misfit) =>
        $"The variant '{variant}' does not fit these settings: {misfit}";

    private bool IsLeftOut(Analysis analysis, Variant variant)
    {
        // A mistyped parameter is an error with or without --set.
        analysis.Plugin.Create<object>(Scenario.Data);
        if (Misfit(variant, [analysis]) is not { } misfit)
        {
            return false;
        }

        _omitted.Tables[analysis.Name] = $"The analysis '{analysis.Name}' does not fit these settings: {misfit}";
        return true;
    }

    private string? Misfit(Variant variant, IReadOnlyList<Analysis> analyses)
    {
        try
        {
            BatchOf(variant, analyses).Units[0].Rehearse();
            return null;
        }
        catch (InputException error)
        {
            return error.Problems[0].Message;
        }
    }

    private Batch BatchOf(Variant variant, IReadOnlyList<Analysis> analyses) =>
        new(Scenario, variant, analyses, _champions, _folder);
}
