using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>
/// Finds out what each --set has reached. A variant may set the key itself, and a model may never read it, so where the settings
/// do differ, trials are run with and without it.
/// </summary>
internal sealed class OverrideReach(Plan plan, ScenarioLoader loader, IPluginRunner runner, CancellationToken cancellation)
{
    /// <summary>Most changes show within this many trials. Only if they do not are all trials compared.</summary>
    private const int FewTrials = 8;

    private readonly Dictionary<Field, Scenario?> _without = [];
    private readonly Dictionary<(Field, Variant, string?), bool> _differs = [];

    /// <summary>Those that are meant to change what happens in a trial.</summary>
    public IEnumerable<Field> Conditions => plan.Scenario.Request.NeedsChangesMet
        ? plan.Scenario.Overrides.Sets.Where(
            set => set.Key.Split('.') is not (["trials"] or ["variants", _, "trials"]) && Overlay.RootOf(set) is var root
            && (root is "variants" or "drop" || Declaration.Of(typeof(ExperimentSpec)).Any(key => key.Key == root)))
        : [];

    public IEnumerable<Field> WithoutEffect => Conditions.Where(set => !plan.Units.Any(unit => Differs(set, unit, null)));

    /// <summary>
    /// Whether a unit's rows of a table were made under a change: it made a difference, or they had that value anyway.
    /// </summary>
    public bool HasMet(Field set, PlannedUnit unit, string table) => Differs(set, unit, table)
        || (Counterpart(set, unit) is { } other && Overlay.Find(other.Document, set.Key) is { } value
            && Overlay.Text((value as Mapping)?[Overlay.Use] ?? value) == Overlay.Text(set.Value));

    private static bool SwapsCellsInUse(Field set, PlannedUnit unit) =>
        set is { Key: "neuron", Value: Scalar name } && unit.DryRun.Network is { } network
        && network.Cells.Any(cell => (cell.Rule ?? name.Text) == name.Text);

    /// <summary>The replicates of a variant have the same settings, so the first speaks for all.</summary>
    private bool Differs(Field set, PlannedUnit unit, string? table) =>
        _differs.TryGetValue((set, unit.Variant, table), out var known)
        ? known
        : _differs[(set, unit.Variant, table)] = Compare(set, unit, table);

    private bool Compare(Field set, PlannedUnit unit, string? table)
    {
        if (Counterpart(set, unit)?.Experiment is not { } other)
        {
            return true;
        }

        if (Overlay.Text(other.Written) == Overlay.Text(unit.Spec.Experiment.Written))
        {
            return false;
        }

        // A search or a real robot is not run again to find out, nor trials whose old step may be far too short.
        var analyses = unit.Spec.Analyses.Where(analysis => table is null || analysis.Name == table).ToList();
        if (unit.IsLive || Overlay.RootOf(set) is "champions" or "evolution" or "step"
            || (other.Evolution is not null && unit.Spec.Champion is null)
            || (table is not null && analyses.Count == 0))
        {
            return true;
        }

        try
        {
            string Outcome(ExperimentSpec experiment, int trials, string? table)
            {
                var under = table is null ? null : analyses[0].Under;
                var spec = unit.Spec with
                {
                    Experiment = experiment.With(under),
                    Analyses = table is null ? unit.Spec.Analyses : [analyses[0] with { Under = null }],
                    Reads = Manifest.Empty,
                };
                var result = runner.Run(spec.Briefly(trials), new(cancellation));
                var isSummary = table is not null && !result.Tables[table].Has(RowKeys.Trial);
                return (isSummary ? "" : result.Digest) + DataJson.HashOf(result.Tables);
            }

            bool Differ(int trials, string? table) =>
                Outcome(unit.Spec.Experiment, trials, table) != Outcome(other, trials, table);

            // A cell with the old one's equation changes no bit, and has been met all the same.
            return (SwapsCellsInUse(set, unit) && !Differ(FewTrials, table: null))
                || Differ(FewTrials, table) || Differ(int.MaxValue, table);
        }
        catch (Exception error) when (error is InputException or PluginException)
        {
            return true;
        }
    }

    /// <returns>Null if there is no such variant without the change.</returns>
    private Variant? Counterpart(Field set, PlannedUnit unit)
    {
        if (!_without.TryGetValue(set, out var scenario))
        {
            var request = plan.Scenario.Request;
            try
            {
                scenario = loader.Load(request with
                {
                    Overrides = request.Overrides with { Sets = [.. request.Overrides.Sets.Except([set])] },
                    Focus = request.Focus is { } focus ? focus with { Changes = [.. focus.Changes.Except([set])] } : null,
                });
            }
            catch (InputException)
            {
                // The scenario cannot do without it.
            }

            _without[set] = scenario;
        }

        return scenario?.Variants.FirstOrDefault(variant => variant.Label == unit.Variant.Label);
    }
}
