using PiHarness.Host.Claims;

namespace PiHarness.Host.Scenarios;

/// <summary>What one unit of work made.</summary>
/// <param name="Tables">By analysis.</param>
internal sealed record UnitTables(Variant Variant, IReadOnlyDictionary<string, Table> Tables)
{
    /// <summary>Further columns that tell its rows from other units', such as the replicate.</summary>
    public IReadOnlyList<(string Key, Entry Value)> Tags { get; init; } = [];
}

/// <summary>All the tables of a scenario: its data, its units' tables joined, and what is derived from those.</summary>
internal sealed class Tables
{
    public const string VariantColumn = "variant";

    private readonly Scenario _scenario;
    private readonly Dictionary<string, Table> _tables;
    private readonly Omissions _omitted;

    public Tables(Scenario scenario, IReadOnlyList<UnitTables> units, Omissions omitted)
    {
        (_scenario, _omitted) = (scenario, omitted);
        _tables = new(scenario.Data);
        foreach (var name in units.SelectMany(unit => unit.Tables.Keys).Distinct())
        {
            _tables[name] = Join(
                [.. units.Where(unit => unit.Tables.ContainsKey(name)).Select(unit => (unit, unit.Tables[name]))]);
        }

        foreach (var analysis in scenario.Analyses.Where(analysis => !_tables.ContainsKey(analysis.Name)))
        {
            var inputs = analysis.Plugin.Values.Fields.Select(field => field.Value).OfType<Scalar>();
            var lacking = inputs.Select(input => omitted.Tables.GetValueOrDefault(input.Text))
                .FirstOrDefault(reason => reason is not null);
            if (analysis.ReadsTrials || lacking is not null)
            {
                omitted.Tables.TryAdd(analysis.Name, lacking ?? $"No variant made the table '{analysis.Name}'.");
            }
            else
            {
                Derive(analysis);
            }
        }
    }

    /// <exception cref="RefusalException">There is no such table.</exception>
    public Table this[string name] =>
        _tables.GetValueOrDefault(name) ?? throw new RefusalException(Spelling.Unknown("table", name, _tables.Keys));

    public Table? Find(string name) => _tables.GetValueOrDefault(name);

    /// <summary>Whether the rows that a filter picks come from an evolution.</summary>
    public bool IsEvolved(Mapping? filter) =>
        _scenario.VariantsIn(filter).Any(variant => variant.Experiment.Spec.Evolution is not null);

    /// <summary>Why the rows that these filters pick were not made, if they were not.</summary>
    public string? WhyNotRun(string table, IEnumerable<Mapping?> filters)
    {
        var variants = filters.SelectMany(RowFilter.Variants).ToList();
        var known = _scenario.Variants.Select(variant => variant.Name).Concat(_scenario.LeftOut.Keys).ToList();
        return variants.Find(variant => !known.Contains(variant.Text)) is { } unknown
            ? throw unknown.Place.Error(Spelling.Unknown("variant", unknown.Text, known))
            : variants.Select(variant => _omitted.WhyWithout(variant.Text))
                .Prepend(_omitted.Tables.GetValueOrDefault(table)).FirstOrDefault(reason => reason is not null);
    }

    /// <summary>Why a claim on the rows that these filters pick cannot be judged, though they are there.</summary>
    public string? WhyUnfinished(IEnumerable<Mapping?> filters)
    {
        var named = filters.SelectMany(RowFilter.Variants).Select(variant => variant.Text).ToList();
        return _omitted.Unfinished
            .Where(variant => named.Count == 0 || named.Contains(variant.Key))
            .Select(variant => variant.Value)
            .FirstOrDefault();
    }

    /// <summary>A column that a unit lacks is left without values.</summary>
    private static Table Join(List<(UnitTables Unit, Table Table)> parts)
    {
        static IEnumerable<(string Key, Entry Value)> Tags(UnitTables unit) =>
            unit.Variant.Swept.Prepend((VariantColumn, unit.Variant.Name)).Concat(unit.Tags);

        var tags = parts.SelectMany(part => Tags(part.Unit)).GroupBy(tag => tag.Key)
            .Select(same => new Column(same.Key) { IsText = same.Any(tag => tag.Value.Text is not null) });
        var joined = new Table(tags.Concat(parts.SelectMany(part => part.Table.Columns)).DistinctBy(column => column.Name));
        foreach (var (unit, table) in parts)
        {
            Entry[] row = [.. joined.Columns.Select(column => column.IsText ? (Entry)"" : double.NaN)];
            foreach (var (key, value) in Tags(unit))
            {
                row[joined.IndexOf(key)] = value;
            }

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

    private void Derive(Analysis analysis)
    {
        try
        {
            analysis.Plugin.Create<ITableAnalysis>(_tables).SetUp(plugin => _tables[analysis.Name] = plugin.Analyse());
        }
        catch (MisfitException misfit)
        {
            throw analysis.Plugin.Place.Error(misfit.Message);
        }
    }
}
