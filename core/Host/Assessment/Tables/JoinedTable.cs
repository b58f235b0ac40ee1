namespace PiHarness.Host.Assessment;

/// <param name="Tags">The further columns that tell its rows from those of other units.</param>
/// <param name="Routes">How many routes its trials take in turn.</param>
internal sealed record TablePart(List<(string Key, Entry Value)> Tags, Table Table, int Routes)
{
    public bool NeedsRoute => Routes > 1 && Table.Has(RowKeys.Trial) && !Table.Has(RowKeys.Route);
}

/// <summary>Makes one table of those that the units of work have made.</summary>
internal static class JoinedTable
{
    public static Table OneEmptyRow
    {
        get
        {
            var table = new Table();
            table.Add();
            return table;
        }
    }

    /// <summary>A column that a unit lacks is left without values.</summary>
    public static Table Of(List<TablePart> parts)
    {
        var tagColumns = parts.SelectMany(part => part.Tags).GroupBy(tag => tag.Key)
            .Select(same => new Column(same.Key) { IsText = same.Any(tag => tag.Value.Text is not null) });
        Column[] route = parts.Exists(part => part.NeedsRoute) ? [new(RowKeys.Route)] : [];
        var joined = new Table(
            tagColumns.Concat(parts.SelectMany(part => part.Table.Columns)).Concat(route).DistinctBy(column => column.Name));
        foreach (var part in parts)
        {
            Entry[] row = [.. joined.Columns.Select(column => column.IsText ? (Entry)"" : double.NaN)];
            part.Tags.ForEach(tag => row[joined.IndexOf(tag.Key)] = tag.Value);
            int[] targets = [.. part.Table.Columns.Select(column => joined.IndexOf(column.Name))];
            var trials = part.NeedsRoute ? part.Table.Numbers(RowKeys.Trial) : null;
            for (var index = 0; index < part.Table.RowCount; index++)
            {
                for (var column = 0; column < targets.Length; column++)
                {
                    row[targets[column]] = part.Table[index, column];
                }

                if (trials is not null)
                {
                    row[joined.IndexOf(RowKeys.Route)] = trials[index] % part.Routes;
                }

                joined.Add(row);
            }
        }

        return joined;
    }

    /// <summary>The rows of all trials but a part of them. None, if the table does not say which trial a row is of.</summary>
    public static Table Without(Table table, int part)
    {
        var (rest, row) = (new Table(table.Columns), new Entry[table.Columns.Count]);
        foreach (var (index, _) in (table.Has(RowKeys.Trial) ? table.Numbers(RowKeys.Trial) : []).Index()
            .Where(trial => trial.Item % TrialChecks.Parts != part))
        {
            for (var column = 0; column < row.Length; column++)
            {
                row[column] = table[index, column];
            }

            rest.Add(row);
        }

        return rest;
    }
}
