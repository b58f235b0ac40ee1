using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>All the tables of a scenario: its data, its units' tables joined, and what is derived from those.</summary>
internal sealed class ScenarioTables
{
    private readonly Scenario _scenario;
    private readonly Dictionary<string, Table> _tables;
    private readonly IReadOnlyList<(PlannedUnit Unit, UnitResult Result)> _units;
    private readonly IPluginRunner _runner;
    private readonly HashSet<PlannedUnit> _best;

    /// <summary>A row for each unit, with the columns that the host adds to its tables.</summary>
    private readonly Table _tags;

    /// <param name="omissions">It adds the tables that cannot be made.</param>
    public ScenarioTables(
        Scenario scenario, IReadOnlyList<(PlannedUnit Unit, UnitResult Result)> units,
        List<Omission> omissions, IPluginRunner runner)
    {
        (_scenario, _tables, Omissions) = (scenario, new(scenario.Data.Tables), omissions);
        (_units, _runner) = (units, runner);
        PointColumns =
            [RowFilter.VariantColumn, .. units.SelectMany(each => each.Unit.Variant.Swept).Select(swept => swept.Key).Distinct()];

        // The trials that decide which champion is a variant's best are not those of the test.
        var best = units.GroupBy(each => each.Unit.Variant)
            .Select(variant => variant.MaxBy(each => (each.Result.Pick?.Success, each.Result.Pick?.Fitness)));
        _best = [.. best.Select(each => each.Unit)];

        // Beside champions, a given network counts as its variant's only replicate.
        var hasChampions = units.Any(each => each.Result.Pick is not null);
        (string, Entry)[] OfChampion(PlannedUnit unit) =>
            [(RowKeys.Replicate, unit.Spec.Replicate), (RowKeys.Best, _best.Contains(unit) ? 1 : 0)];
        List<(string, Entry)> Tags(PlannedUnit unit) =>
        [
            (RowFilter.VariantColumn, unit.Variant.Name),
            .. unit.Variant.Swept,
            .. hasChampions ? OfChampion(unit) : [],
        ];
        _tags = JoinedTable.Of([.. units.Select(each => new TablePart(Tags(each.Unit), JoinedTable.OneEmptyRow, 0))]);
        var byName = from each in units
                     from table in each.Result.Tables
                     group new TablePart(Tags(each.Unit), table.Value, each.Result.Routes) by table.Key;
        foreach (var parts in byName)
        {
            _tables[parts.Key] = JoinedTable.Of([.. parts]);
        }

        foreach (var (analysis, readsTrials, variants) in scenario.Analyses.Where(analysis =>
            !_tables.ContainsKey(analysis.Spec.Name)))
        {
            var lacking = WhyWithout(analysis.Name, OmissionKind.Table) ?? analysis.Plugin.Values.Fields
                .Select(input => WhyWithout((input.Value as Scalar)?.Text, OmissionKind.Table)).OfType<string>().FirstOrDefault();
            if (readsTrials || lacking is not null)
            {
                lacking ??= variants.Select(variant => WhyWithout(variant, OmissionKind.Awaited, OmissionKind.NotApplicable))
                    .OfType<string>().FirstOrDefault();
                omissions.Add(new(OmissionKind.Table, analysis.Name, lacking ?? $"No variant made the table '{analysis.Name}'."));
            }
            else
            {
                _tables[analysis.Name] = runner.Analyse(analysis, _tables);
            }
        }
    }

    public IReadOnlyDictionary<string, Table> All => _tables;

    public IReadOnlyList<Omission> Omissions { get; }

    /// <summary>The columns that tell one variant, and one point of its sweep, from another.</summary>
    public IReadOnlyList<string> PointColumns { get; }

    /// <summary>The same tables, each time without another part of the trials. Empty if they cannot be made so.</summary>
    public IReadOnlyList<ScenarioTables> Jackknifed => field ??= Jackknife();

    /// <exception cref="RefusalException">There is no such table.</exception>
    public Table this[string name] =>
        _tables.GetValueOrDefault(name) ?? throw new RefusalException(Spelling.Unknown("table", name, _tables.Keys));

    /// <summary>The first that a filter picks, as a figure shows it. A variant's best champion comes before its others.</summary>
    public Network? NetworkIn(Mapping? filter) => RowFilter.Rows(_tags, filter).Select(row => _units[row])
        .OrderByDescending(each => _best.Contains(each.Unit))
        .Select(each => CircuitOutline.With(each.Result.Network, each.Unit.Spec.Experiment))
        .FirstOrDefault(network => network is not null);

    /// <summary>Whether the rows that a filter picks come from an evolution.</summary>
    public bool IsEvolved(Mapping? filter) =>
        _scenario.VariantsIn(filter).Any(variant => variant.Experiment.Evolution is not null);

    public bool IsTyped(string table) => _scenario.Data.Tables.ContainsKey(table);

    /// <summary>Whether the units of work made it.</summary>
    public bool IsSimulated(string table) => _units.Any(each => each.Result.Tables.ContainsKey(table));

    /// <summary>The tables of the units' that a table is, or is derived from.</summary>
    public IEnumerable<string> SourcesOf(string table) => IsSimulated(table) ? [table] :
        from analysis in _scenario.Analyses
        where analysis.Spec.Name == table && _tables.ContainsKey(table)
        from input in analysis.Spec.Plugin.Values.Fields.SelectMany(field => Overlay.Items(field.Value)).OfType<Scalar>()
        where input.Text != table
        from source in SourcesOf(input.Text)
        select source;

    /// <summary>The units from which these filters may pick rows of a table.</summary>
    public IEnumerable<(PlannedUnit Unit, UnitResult Result)> UnitsIn(string table, IEnumerable<Mapping?> filters)
    {
        var sources = SourcesOf(table).ToList();
        return filters.Select(
            filter => filter is null ? null : filter with { Fields = [.. filter.Fields.Where(field => _tags.Has(field.Key))] })
            .SelectMany(filter => RowFilter.Rows(_tags, filter)).Distinct().Select(row => _units[row])
            .Where(each => sources.Exists(each.Result.Tables.ContainsKey));
    }

    /// <summary>Whether these rows would be the same for every seed.</summary>
    public bool IsFixed(string table, IEnumerable<Mapping?> filters) =>
        !IsTyped(table) && UnitsIn(table, filters).All(each => each.Result.Checks.IsFixed);

    /// <summary>Why the rows that these filters pick were not made, if they were not.</summary>
    public string? WhyNotRun(string table, IEnumerable<Mapping?> filters)
    {
        var variants = filters.SelectMany(RowFilter.Variants).ToList();
        var known = _scenario.Spec.Variants.Keys.DefaultIfEmpty(Variant.Default).ToList();
        return variants.Find(variant => !known.Contains(variant.Text)) is { } unknown
            ? throw unknown.Place.Error(Spelling.Unknown("variant", unknown.Text, known))
            : variants.Select(
                variant => WhyWithout(
                    variant.Text, OmissionKind.Variant, OmissionKind.Unwanted, OmissionKind.Awaited, OmissionKind.NotApplicable))
                .Prepend(WhyWithout(table, OmissionKind.Table)).OfType<string>().FirstOrDefault();
    }

    /// <summary>Why a claim on the rows that these filters pick cannot be judged, though they are there.</summary>
    public string? WhyUnfinished(IEnumerable<Mapping?> filters) => _scenario.VariantsIn(filters)
        .Select(
            variant => WhyWithout(variant.Name, OmissionKind.Stale)
                ?? WhyWithout(variant.Name, OmissionKind.Unfinished, OmissionKind.Failed, OmissionKind.NotApplicable))
        .OfType<string>().FirstOrDefault();

    private List<ScenarioTables> Jackknife()
    {
        UnitResult Without(UnitResult result, int part) => result.Checks.IsFixed ? result : result with
        {
            Tables = result.Tables.ToDictionary(
                table => table.Key,
                table => result.Jackknifed.ElementAtOrDefault(part)?.GetValueOrDefault(table.Key)
                    ?? JoinedTable.Without(table.Value, part)),
        };
        try
        {
            return
            [
                .. from part in Enumerable.Range(0, TrialChecks.Parts)
                   select new ScenarioTables(
                       _scenario, [.. _units.Select(each => (each.Unit, Without(each.Result, part)))], [], _runner),
            ];
        }
        catch (Exception error) when (error is InputException or PluginException)
        {
            return [];
        }
    }

    private string? WhyWithout(string? name, params OmissionKind[] kinds) =>
        Omissions.LastOrDefault(omission => omission.Name == name && kinds.Contains(omission.Kind))?.Reason;
}
