namespace PiHarness.Input;

/// <summary>Reads a table with a row for each point, of one animal or of many, as people and trajr keep them.</summary>
internal sealed class PointTable(PointColumns columns, RouteCollector routes, int capacity)
{
    private readonly List<double> x = new(capacity), y = new(capacity);
    private readonly List<int> lines = new(capacity);
    private readonly RouteNames names = new(columns.Name, capacity);
    private List<double>? times, frames, likelihoods;

    public static void Read(LongTable table, RouteCollector routes)
    {
        var (columns, header) = PointColumns.Find(table, routes);
        var points = new PointTable(columns, routes, table.ExpectedRows);
        foreach (var block in table.Below(header, withOthers: true))
        {
            points.Take(block);
        }

        if (points.times is null && header.MatchOf(PointColumns.Time) is { } unread)
        {
            routes.Note($"The column {Excerpt.Of(unread.Title)} holds no numbers of seconds, and is not used.");
        }

        points.Group();
    }

    private Place PlaceOf(int row) => routes.Place with { Line = lines[row] };

    private void Take(SavedTable block)
    {
        if (lines.Count == 0)
        {
            block.RefuseMixedUnits();
            columns.Declare(block, routes);
        }

        // A tracker loses a whole point. Half of one is a slip of the hand.
        var (east, north) = (block.Readings(columns.X), block.Readings(columns.Y));
        for (var row = 0; row < block.RowCount; row++)
        {
            if (double.IsNaN(east[row]) != double.IsNaN(north[row]))
            {
                var title = Excerpt.Of(block.TitleOf(double.IsNaN(east[row]) ? columns.X : columns.Y));
                throw block.PlaceOf(row).Error($"the column {title} has no value in this row. Fill it in, or remove the row.");
            }
        }

        Extend(ref times, PointColumns.Time, block);
        Extend(ref likelihoods, columns.Likelihood, block);
        if (times is null)
        {
            Extend(ref frames, PointColumns.Frame, block);
        }

        names.Take(block);
        x.AddRange(east);
        y.AddRange(north);
        lines.AddRange(Enumerable.Range(0, block.RowCount).Select(row => block.PlaceOf(row).Line));
        routes.RefuseTooMany(lines.Count, lines[^1]);
    }

    /// <summary>An optional column may be empty in some blocks, and filled in others.</summary>
    private void Extend(ref List<double>? values, WantedColumn column, SavedTable block)
    {
        values ??= block.Has(column) ? new(capacity) : null;
        values?.AddRange(Enumerable.Repeat(double.NaN, lines.Count - values.Count));
        values?.AddRange(block.ReadingsOrGaps(column));
    }

    private void Group()
    {
        if (likelihoods is not null)
        {
            routes.DoubtBelow(RouteCollector.DefaultMinLikelihood);
        }

        routes.UsesId = true;
        var (clock, phases) = (times ?? frames, Phases.Of(names, routes));
        var groups = names.OfRows(PlaceOf, x, y, phases) is { } named
            ? new RouteGrouping(PlaceOf, named, clock, areVouchedFor: routes.Options.Id is not null).Groups()
            : [(names.OfAll, Enumerable.Range(0, lines.Count))];
        foreach (var (name, rows, release) in groups.SelectMany(
            group => phases?.Trips(group.Name, [.. group.Rows]) ?? [(group.Name, group.Rows, null)]))
        {
            var points = routes.Add(name, isInSeconds: times is not null, rows.Count());
            foreach (var (index, row) in rows.Index())
            {
                if (row == release)
                {
                    points.BeginWayHome();
                }

                points.Add(x[row], y[row], clock?[row] ?? index, lines[row], likelihoods?[row] ?? double.NaN);
            }
        }
    }
}
