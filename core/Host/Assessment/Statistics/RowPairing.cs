using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>Some rows of a table, as one side of a difference.</summary>
internal sealed record PickedRows(Table Table, IReadOnlyList<int> Rows)
{
    public IEnumerable<Entry> ValuesOf(string column)
    {
        var index = Table.IndexOf(column);
        return Rows.Select(row => Table[row, index]);
    }
}

/// <summary>Finds for each row the one that is to be subtracted from it: that with the same trial, run or other key.</summary>
internal sealed class RowPairing(StatisticSpec spec, ScenarioTables tables, PickedRows from, PickedRows taken, Place place)
{
    private static readonly string[] KnownKeys = [RowKeys.Replicate, RowKeys.Route, RowKeys.Trial, "time", "generation"];

    /// <summary>The keys of <c>from</c>'s rows, and then those of <c>taken</c>'s.</summary>
    private int[] _keys = new int[from.Rows.Count + taken.Rows.Count];

    private bool AreUnique => IsUnique(_keys);

    /// <returns>For each row of <c>from</c> a position in <c>taken</c>, or −1 if it has no partner.</returns>
    /// <exception cref="InputException">No key tells which rows belong together.</exception>
    public int[] Partners()
    {
        var isForAll = taken.Rows.Count == 1 && !IsOneOfSeveralTrials();
        if (isForAll || from.Rows.Count == 0 || taken.Rows.Count == 0)
        {
            return [.. from.Rows.Select(_ => isForAll ? 0 : -1)];
        }

        FindKeys();
        var positions = _keys[from.Rows.Count..].Index().DistinctBy(key => key.Item)
            .ToDictionary(key => key.Item, key => key.Index);
        int[] partners = [.. _keys[..from.Rows.Count].Select(key => positions.GetValueOrDefault(key, -1))];
        return AreUnique && (partners.Max() >= 0 || tables.IsSimulated(spec.Table)) ? partners : throw Unpaired();
    }

    private bool IsOneOfSeveralTrials() =>
        IsShared(RowKeys.Trial) && RowKeys.Varies(taken.Table, Enumerable.Range(0, taken.Table.RowCount), RowKeys.Trial);

    private void FindKeys()
    {
        if (spec.PairBy.Count > 0)
        {
            _keys = spec.PairBy is [StatisticSpec.Row]
                ? ByPosition()
                : spec.Blaming("pairBy", () => spec.PairBy.Aggregate(_keys, With));
            return;
        }

        // A key that is the same in all that is subtracted, such as one ancestor's replicate, serves every row.
        string[] ignored = spec.Where?[RowKeys.Best] is null ? [] : [RowKeys.Replicate];
        foreach (var column in tables.PointColumns.Concat(KnownKeys).Concat(spec.Per).Distinct().Except(ignored).Where(IsShared))
        {
            var isKey = RowKeys.Varies(taken.Table, taken.Rows, column) || (column == RowKeys.Trial && IsOneOfSeveralTrials());
            _keys = !isKey ? _keys : spec.Minus?[column] is null ? With(_keys, column) : ByRank(column);
        }

        if (tables.IsSimulated(spec.Table) && HasSeveralRowsForAKey())
        {
            ByPlaceInTheirUnit();
        }
        else if (!AreUnique)
        {
            ByColumnsThatAgree();
        }
    }

    /// <summary>Judged on the whole table, so that a filter on a value cannot shift the rows against each other.</summary>
    private bool HasSeveralRowsForAKey() => PlacesIn(taken).Concat(PlacesIn(from)).Any(position => position > 0) || !AreUnique;

    private void ByPlaceInTheirUnit()
    {
        int[] places = [.. PlacesIn(from), .. PlacesIn(taken)];
        var labels = from.Table.Columns.Where(column => column.IsText && spec.Minus?[column.Name] is null)
            .Select(column => column.Name).Where(name => IsShared(name) && RowKeys.Varies(taken.Table, taken.Rows, name));
        _keys = RowKeys.Refined(labels.Aggregate(_keys, With), index => places[index]);
    }

    /// <summary>How many earlier rows of the table have the same keys and labels.</summary>
    private IEnumerable<int> PlacesIn(PickedRows side)
    {
        var labels = side.Table.Columns.Where(column => column.IsText).Select(column => column.Name);
        var columns = tables.PointColumns.Concat(KnownKeys).Concat(labels)
            .Concat(spec.Minus?.Fields.Select(field => field.Key) ?? []);
        var known = columns.Distinct().Where(name => CanPair(side.Table, name));
        var keys = RowKeys.Of(side.Table, [.. Enumerable.Range(0, side.Table.RowCount)], known);
        var seen = new int[RowKeys.Count(keys)];
        var places = Array.ConvertAll(keys, key => seen[key]++);
        return side.Rows.Select(row => places[row]);
    }

    /// <summary>
    /// In typed data, a column is a key if both sides have the same values in it, such as the names of the ants.
    /// </summary>
    private void ByColumnsThatAgree()
    {
        var others = from.Table.Columns.Select(column => column.Name)
            .Where(name => IsShared(name) && name != spec.Column && name != spec.MinusColumn && spec.Minus?[name] is null)
            .Where(name => RowKeys.Varies(taken.Table, taken.Rows, name)).ToList();
        static IEnumerable<string> Sorted(IEnumerable<Entry> entries) =>
            entries.Select(entry => $"{entry}").Order(StringComparer.Ordinal);
        var agreeing = others.FindAll(name => Sorted(from.ValuesOf(name)).SequenceEqual(Sorted(taken.ValuesOf(name))));
        var enough = agreeing.Select(name => With(_keys, name)).Where(IsUnique).ToList();
        _keys = enough.Exists(keys => !keys.SequenceEqual(enough[0])) ? throw Unpaired()
            : enough.Count > 0 ? enough[0]
            : others.Count == 0 ? ByPosition()
            : agreeing.Aggregate(_keys, With);
    }

    private int[] ByPosition() => from.Rows.Count == taken.Rows.Count
        ? RowKeys.Refined(_keys, index => index % from.Rows.Count)
        : throw Unpaired();

    /// <summary>For a column that 'minus' changes: the first of one side's values goes with the first of the other's.</summary>
    private int[] ByRank(string column)
    {
        int[] ranks = [.. RowKeys.Of(from.Table, from.Rows, [column]), .. RowKeys.Of(taken.Table, taken.Rows, [column])];
        return RowKeys.Refined(_keys, index => ranks[index]);
    }

    private int[] With(int[] keys, string column)
    {
        // Times that were added up in other steps differ in their last bits.
        Entry[] entries = [.. from.ValuesOf(column), .. taken.ValuesOf(column)];
        return RowKeys.Refined(keys, index => (entries[index].Text, Math.Round(entries[index].Number, 9)));
    }

    private bool IsUnique(int[] keys) => keys.Skip(from.Rows.Count).Distinct().Count() == taken.Rows.Count;

    private bool IsShared(string column) => CanPair(from.Table, column) && CanPair(taken.Table, column);

    private static bool CanPair(Table table, string name) => table.Columns.Any(column => column.Name == name && !column.IsLabel);

    private InputException Unpaired() => place.Error(
        $"{Wording.Count(from.Rows.Count, "row")} cannot be paired with {Wording.Count(taken.Rows.Count, "row")}. "
        + $"Name the columns that say which rows belong together in 'pairBy', or write 'pairBy: {StatisticSpec.Row}' "
        + "to take them in their order.");
}
