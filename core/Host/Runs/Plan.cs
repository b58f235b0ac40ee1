using PiHarness.Host.Binding;
using PiHarness.Host.Evolution;
using PiHarness.Host.Scenarios;
using PiHarness.Host.Units;

namespace PiHarness.Host.Runs;

/// <summary>
/// A scenario's units of work. Making a plan rehearses them, and the assembling of their results, on empty
/// tables, so that whatever cannot work is refused before any time is spent.
/// </summary>
public sealed class Plan
{
    private readonly Omissions _omitted = new();
    private readonly List<PlannedUnit> _planned = [];
    private readonly List<UnitResult> _rehearsals = [];
    private readonly ChampionStore _champions;
    private readonly RunFolder? _folder;
    private readonly ICache? _cache;

    /// <param name="folder">Where checkpoints and new champions go. Without one, none are kept.</param>
    public Plan(Scenario scenario, Workspace workspace, RunFolder? folder = null, ICache? cache = null)
    {
        (_champions, _folder, _cache) = (new(workspace), folder, cache);
        Scenario = scenario;
        Assembler = new(scenario, _planned, _omitted, _champions, CommandText.For("run", scenario, workspace));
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
                _omitted.Fail(scenario, variant, error.Message);
            }
        }

        problems.ThrowIfAny();
        try
        {
            Rehearsal = _planned.Count > 0 ? Assembler.Assemble(_rehearsals) : throw new PluginException(_omitted.Failures[0]);
        }
        catch (InputException) when (_omitted.Failures.Count > 0)
        {
            // What the claims ask for and cannot find may be what the failed variant would have made.
            throw new PluginException(_omitted.Failures[0]);
        }
    }

    public Scenario Scenario { get; }

    /// <summary>The result without numbers: its claims and their criteria, its readings, and its warnings.</summary>
    public ScenarioResult Rehearsal { get; }

    internal IReadOnlyList<PlannedUnit> Units => _planned;

    internal Assembler Assembler { get; }

    /// <summary>The result of a unit whose plugin threw: tables without rows, so that the other units keep theirs.</summary>
    internal UnitResult Failed(int unit, string reason) => _rehearsals[unit] with { Failure = reason };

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
            _planned.Add(new(this, _planned.Count, batch, position));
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
