using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Planning;

/// <summary>
/// Splits a scenario into units of work, and gives each a dry run, so that whatever cannot work is refused before any time is
/// spent.
/// </summary>
internal sealed class Planner(
    Scenario scenario, ScenarioLoader loader, IPluginRunner runner, ChampionStore champions, ICache? cache = null)
{
    private readonly List<PlannedUnit> _units = [];
    private readonly List<Omission> _omissions = [.. scenario.Omissions];
    private readonly List<Problem> _notApplicable = [];

    private Focus? Focus => scenario.Request.Focus;

    private bool IsLenient => scenario.Request is { HasChanges: true, IsStrict: false };

    /// <exception cref="InputException">Something does not fit.</exception>
    /// <exception cref="PluginException">A plugin failed in every variant.</exception>
    public Plan Plan()
    {
        ProblemList.ForEach(scenario.Variants, variant =>
        {
            try
            {
                Add(variant);
            }
            catch (Exception error) when (variant.ExtraModel is { } model && error is InputException or PluginException)
            {
                _omissions.Add(Omission.OfModel(model, error.Message));
            }
            catch (InputException error) when (Omission.IsNotApplicable(error) && !scenario.Request.MayNotApply)
            {
                _notApplicable.AddRange(error.Problems);
                _omissions.Add(Omission.OfStep(variant, error));
            }
            catch (PluginException error) when (!error.IsHang)
            {
                _omissions.Add(Omission.OfFailure(scenario, variant, error.Message));
            }
        });
        return _units.Count > 0
            ? new(scenario, _units, _omissions)
            {
                Warnings = IdleSettings.Of(scenario, _units),
                Bytes = MemoryNeed.Of(_units, runner),
            }
            : _notApplicable.Count > 0 ? throw new InputException([.. _notApplicable.Distinct().Select(Labelled)])
            : throw new PluginException(_omissions.MaxBy(omission => omission.Kind == OmissionKind.Failed)!.Reason);
    }

    /// <summary>Says which of a comparison's variants cannot take the step.</summary>
    private Problem Labelled(Problem problem) => scenario.Request is { Label: { } label, MayNotApply: false }
        ? problem with { Message = $"with {label}, {problem.Message}" }
        : problem;

    private void Add(Variant variant)
    {
        if (Focus is { Budget: not null } && Focus.Variant != variant.Name)
        {
            _omissions.Add(new(OmissionKind.Unwanted, variant.Name, $"Only the variant '{Focus.Variant}' was run."));
            return;
        }

        if (WhyAwaited(variant) is { } awaited)
        {
            _omissions.Add(new(OmissionKind.Awaited, variant.Name, awaited));
            return;
        }

        // A part that --set has swapped may lack what a lesion or an analysis asks of it. Those are then left out, so long as
        // the headline can run. But a mistyped parameter is an error with or without --set.
        var mayBeLeftOut = IsLenient && variant.Name != (Focus?.Variant ?? scenario.Variants[0].Name);
        var reads = Manifest.Empty;
        if (!Fits(() => reads = runner.Check(variant.Experiment, scenario.Data), mayBeLeftOut && Focus is not null, variant))
        {
            return;
        }

        if (reads.Has(InputKind.Device) && !ReferenceEquals(variant, scenario.Variants[0]))
        {
            const string Reason = "A real robot is put back by hand, so it makes one trial of the first variant.";
            _omissions.Add(new(OmissionKind.Variant, variant.Name, Reason));
            return;
        }

        var (units, analyses) = (new List<UnitSpec>(), scenario.Analyses.Where(analysis => analysis.Covers(variant)).ToList());
        void Prepare()
        {
            units.AddRange(Replicates.Of(scenario, variant, champions).Select(unit => unit with { Reads = reads }));
            _ = IsLenient ? DryRun(units[0]) : null;
        }

        if (Fits(Prepare, mayBeLeftOut, variant))
        {
            List<AnalysisSpec> fitting = [.. analyses.Select(analysis => analysis.Spec).Where(spec => Fits(spec, units[0]))];
            Add(variant, units.ConvertAll(unit => unit with { Analyses = fitting }));
        }
    }

    private void Add(Variant variant, List<UnitSpec> units)
    {
        var planned = new List<PlannedUnit>();
        foreach (var unit in units)
        {
            // Replicates without a stored champion differ only in their seeds.
            var dryRun = planned is [.., { Spec.Champion: null } before] && unit.Champion is null ? before.DryRun : DryRun(unit);
            var stored = unit.Experiment.Evolution is null ? null : champions.Of(scenario.File, variant, unit.Replicate);
            var last = stored is not null && Reuse.OfChampion(stored, unit) is [] ? stored.Run : null;
            planned.Add(
                new(scenario, variant, planned.Count + 1, unit, dryRun) { Cost = Costs.Of(unit, stored, last), LastRun = last });
        }

        _units.AddRange(planned);
        _omissions.AddRange(units.Select(unit => Staleness(variant, unit)).OfType<Omission>().Take(1));
        if (units.Exists(unit => unit is { Experiment.Evolution: not null, IsWhole: false, Champion: null }))
        {
            var generations = Wording.Count(variant.Experiment.Evolution!.Prefix, "generation");
            var lack = units.Exists(unit => unit.Champion is not null)
                ? "not every replicate has a stored champion"
                : "no stored champion applies";
            _omissions.Add(new(
                OmissionKind.Unfinished,
                variant.Name,
                $"The variant '{variant.Name}' evolved for only {generations}, and {lack}. "
                    + $"Its claims need --tier {variant.WholeAt.Word()}."));
        }
    }

    /// <summary>Of its own stored champion, or of another scenario's that it tests or starts from.</summary>
    private Omission? Staleness(Variant variant, UnitSpec unit)
    {
        var own = unit is { Experiment.Evolution: not null, IsWhole: false }
            ? champions.Of(scenario.File, variant, unit.Replicate)
            : null;
        if (own is not null && Replicates.WhyStale(scenario, own, champions) is { } why)
        {
            return Omission.OfStale(variant, variant.Label, why, variant.WholeAt);
        }

        var wanted = unit.Experiment.Evolution?.From ?? unit.Experiment.Champions;
        if (wanted is null || (unit.Ancestor ?? unit.Champion) is not { } borrowed)
        {
            return null;
        }

        var source = champions.SourceOf(wanted, loader);
        return Replicates.WhyStale(source, borrowed, champions) is { } reason
            ? Omission.OfStale(variant, source.Name, reason, WholeAt(wanted))
            : null;
    }

    /// <summary>A paper's search takes hours. Until it has been run, the variants that do not need it go ahead alone.</summary>
    private string? WhyAwaited(Variant variant)
    {
        if (scenario.Variants.All(other => other.Name == variant.Name || other.WholeAt == Tier.Paper)
            || Focus?.Budget is not null)
        {
            return null;
        }

        if ((variant.Experiment.Evolution?.From ?? variant.Experiment.Champions) is { } wanted && champions.Find(wanted) is []
            && WholeAt(wanted) == Tier.Paper)
        {
            return $"The variant '{variant.Name}' needs the champions of {wanted.Of.Text}, which --tier paper has not yet given.";
        }

        return variant is { WholeAt: Tier.Paper, Experiment.Evolution.Replicates: var runs }
            && scenario.Overrides.Tier < Tier.Paper
            && Enumerable.Range(1, runs).Any(replicate => champions.Of(scenario.File, variant, replicate) is null)
            ? $"Not every run of the variant '{variant.Name}' has a stored champion yet. Its claims need --tier paper."
            : null;
    }

    private Tier WholeAt(ChampionsSpec wanted) => champions.SourceOf(wanted, loader).Variants
        .Where(variant => wanted.Variant is null || variant.Label == wanted.Variant)
        .Select(variant => variant.WholeAt).DefaultIfEmpty(Tier.Full).Min();

    private bool Fits(Action work, bool mayBeLeftOut, Variant variant)
    {
        try
        {
            work();
            return true;
        }
        catch (InputException misfit) when (mayBeLeftOut && !Omission.IsNotApplicable(misfit))
        {
            _omissions.Add(Omission.OfMisfit(OmissionKind.Variant, variant.Name, misfit));
            return false;
        }
    }

    private bool Fits(AnalysisSpec analysis, UnitSpec unit)
    {
        try
        {
            _ = IsLenient ? DryRun(unit with { Analyses = [analysis] }) : null;
            return true;
        }
        catch (InputException misfit)
        {
            runner.Check(analysis.Plugin, scenario.Data);
            _omissions.Add(Omission.OfMisfit(OmissionKind.Table, analysis.Name, misfit));
            return false;
        }
    }

    /// <summary>
    /// A dry run compiles the unit's loops, which is wasted on a unit that the cache will give. So it is kept too.
    /// </summary>
    private UnitResult DryRun(UnitSpec unit)
    {
        var key = cache is null ? "" : (unit.Inputs() + new Manifest([new(InputKind.Test, "run", "dry")])).Key();
        if (cache?.Find(key) is { } bytes && DataJson.Read<UnitResult>(bytes) is var kept
            && Reuse.IsSameWork(kept, runner.Plugins))
        {
            return kept;
        }

        var result = runner.DryRun(unit);
        if (Reuse.IsRepeatable(result))
        {
            cache?.Keep(key, DataJson.Write(result));
        }

        return result;
    }
}
