using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>All the tables of a scenario: its data, its units' tables joined, and what is derived from those.</summary>
internal sealed class ScenarioTables
{
    private readonly Scenario _scenario;
    private readonly Dictionary<string, Table> _tables;

    /// <param name="omissions">It adds the tables that cannot be made.</param>
    public ScenarioTables(
        Scenario scenario, IReadOnlyList<(PlannedUnit Unit, UnitResult Result)> units,
        List<Omission> omissions, IPluginRunner runner)
    {
        (_scenario, _tables, Omissions) = (scenario, new(scenario.Data.Tables), omissions);

        // The trials that decide which champion is a variant's best are not those of the test.
        var best = units.GroupBy(each => each.Unit.Variant)
            .Select(variant => variant.MaxBy(each => (each.Result.Pick?.Success, each.Result.Pick?.Fitness))).ToList();
        Networks =
            [.. from each in best where each.Result.Network is not null select (each.Unit.Variant.Name, each.Result.Network)];

        // Beside champions, a given network counts as its variant's only replicate.
        var (hasChampions, bestUnits) =
            (units.Any(each => each.Result.Pick is not null), best.Select(each => each.Unit).ToHashSet());
        List<(string, Entry)> Tags(PlannedUnit unit) =>
        [
            (RowFilter.VariantColumn, unit.Variant.Name),
            .. unit.Variant.Swept,
            .. hasChampions
                ? new (string, Entry)[] { ("replicate", unit.Spec.Replicate), ("best", bestUnits.Contains(unit) ? 1 : 0) } : [],
        ];
        var byName = from each in units from table in each.Result.Tables group (Tags(each.Unit), table.Value) by table.Key;
        foreach (var parts in byName)
        {
            _tables[parts.Key] = Join([.. parts]);
        }

        foreach (var (analysis, readsTrials, _) in scenario.Analyses.Where(analysis => !_tables.ContainsKey(analysis.Spec.Name)))
        {
            var lacking = WhyWithout(analysis.Name, OmissionKind.Table) ?? analysis.Plugin.Values.Fields
                .Select(input => WhyWithout((input.Value as Scalar)?.Text, OmissionKind.Table)).OfType<string>().FirstOrDefault();
            if (readsTrials || lacking is not null)
            {
                omissions.Add(new(OmissionKind.Table, analysis.Name, lacking ?? $"No variant made the table '{analysis.Name}'."));
            }
            else
            {
                _tables[analysis.Name] = runner.Analyse(analysis, _tables);
            }
        }
    }

    public IReadOnlyDictionary<string, Table> All => _tables;

    /// <summary>That of each variant which has one, or its best champion's.</summary>
    public IReadOnlyList<(string Variant, Network Network)> Networks { get; }

    public IReadOnlyList<Omission> Omissions { get; }

    /// <exception cref="RefusalException">There is no such table.</exception>
    public Table this[string name] =>
        _tables.GetValueOrDefault(name) ?? throw new RefusalException(Spelling.Unknown("table", name, _tables.Keys));

    /// <summary>Whether the rows that a filter picks come from an evolution.</summary>
    public bool IsEvolved(Mapping? filter) =>
        _scenario.VariantsIn(filter).Any(variant => variant.Experiment.Evolution is not null);

    /// <summary>Why the rows that these filters pick were not made, if they were not.</summary>
    public string? WhyNotRun(string table, IEnumerable<Mapping?> filters)
    {
        var variants = filters.SelectMany(RowFilter.Variants).ToList();
        var known = _scenario.Spec.Variants.Keys.DefaultIfEmpty(Variant.Default).ToList();
        return variants.Find(variant => !known.Contains(variant.Text)) is { } unknown
            ? throw unknown.Place.Error(Spelling.Unknown("variant", unknown.Text, known))
            : variants.Select(variant => WhyWithout(variant.Text, OmissionKind.Variant, OmissionKind.Unwanted))
                .Prepend(WhyWithout(table, OmissionKind.Table)).OfType<string>().FirstOrDefault();
    }

    /// <summary>Why a claim on the rows that these filters pick cannot be judged, though they are there.</summary>
    public string? WhyUnfinished(IEnumerable<Mapping?> filters) => _scenario.VariantsIn(filters)
        .Select(variant => WhyWithout(variant.Name, OmissionKind.Unfinished, OmissionKind.Failed))
        .OfType<string>().FirstOrDefault();

    /// <summary>A column that a unit lacks is left without values.</summary>
    /// <param name="parts">Each with the further columns that tell its rows from those of other units.</param>
    private static Table Join(List<(List<(string Key, Entry Value)> Tags, Table Table)> parts)
    {
        var tagColumns = parts.SelectMany(part => part.Tags).GroupBy(tag => tag.Key)
            .Select(same => new Column(same.Key) { IsText = same.Any(tag => tag.Value.Text is not null) });
        var joined = new Table(tagColumns.Concat(parts.SelectMany(part => part.Table.Columns)).DistinctBy(column => column.Name));
        foreach (var (tags, table) in parts)
        {
            Entry[] row = [.. joined.Columns.Select(column => column.IsText ? (Entry)"" : double.NaN)];
            tags.ForEach(tag => row[joined.IndexOf(tag.Key)] = tag.Value);
            int[] targets = [.. table.Columns.Select(column => joined.IndexOf(column.Name))];
            for (var index = 0; index < table.RowCount; index++)
            {
                for (var column = 0; column < targets.Length; column++)
                {
                    row[targets[column]] = table[index, column];
                }

                joined.Add(row);
            }
        }

        return joined;
    }

    private string? WhyWithout(string? name, params OmissionKind[] kinds) =>
        Omissions.LastOrDefault(omission => omission.Name == name && kinds.Contains(omission.Kind))?.Reason;
}
