namespace PiHarness.Studies.Fitting;

/// <param name="Route">Its place among the data's routes.</param>
/// <param name="Error">The homing direction less the true one, in degrees anticlockwise.</param>
public sealed record Observation(int Route, double Error)
{
    /// <param name="predicted">The error on each route.</param>
    public double Miss(IReadOnlyList<double> predicted) => Angles.Between(Error, predicted[Route]);
}

/// <summary>Observed homing errors, with the routes after which they were seen. A route may have many.</summary>
public sealed record HomingData(IReadOnlyList<Route> Routes, IReadOnlyList<Observation> Observations)
{
    /// <summary>Student's interval over fewer routes than this is too wide to rule out even an absurd model.</summary>
    private const int FewestRoutesToHoldOut = 4;

    private static readonly WantedColumn Error = new("error", Quantity.Angle) { OtherNames = ["homing error", "heading error"] };
    private static readonly WantedColumn Name = new("route", Quantity.Text) { OtherNames = ["route id", "route name"] };

    /// <summary>By their titles.</summary>
    public IReadOnlyList<string> UnusedColumns { get; init; } = [];

    public bool HoldsOutRoutes => Routes.Count >= FewestRoutesToHoldOut;

    /// <summary>What is held out as one: a whole route where there are enough, so that its repeats cannot vouch for it.</summary>
    public IReadOnlyList<Observation[]> Cases => HoldsOutRoutes
        ? [.. Observations.GroupBy(seen => seen.Route, (_, repeats) => repeats.ToArray())]
        : [.. Observations.OrderBy(seen => seen.Route).Chunk(1)];

    /// <param name="routesFile">The routes that the files name. Without it, each row spells out its legs and turns.</param>
    public static HomingData Read(IReadOnlyList<string> files, string? routesFile)
    {
        var known = routesFile is null ? null : RouteFile.Read(routesFile);
        var tables = files.Select(
            file => SavedTable.ReadWithOthers(file, known is null ? [.. Legs.Columns, Error] : [Name, Error])).ToList();
        var rows = tables.SelectMany(table => known is null ? WithLegs(table) : WithNames(table, known)).ToList();
        var routes = rows.Select(row => row.Route).DistinctBy(route => route.Name).ToList();
        var places = routes.Index().ToDictionary(route => route.Item.Name, route => route.Index);
        return new(routes, rows.ConvertAll(row => new Observation(places[row.Route.Name], row.Error)))
        {
            UnusedColumns = [.. tables.SelectMany(table => table.Others).Select(column => column.Name).Distinct()],
        };
    }

    private static IEnumerable<Row> WithLegs(SavedTable table)
    {
        table.RefuseMixedUnits();
        return RowsOf(table, Legs.Read(table));
    }

    private static IEnumerable<Row> WithNames(SavedTable table, IReadOnlyList<Route> known)
    {
        var byName = known.ToLookup(route => route.Name);
        Route Named(string name, int row) => byName[name].FirstOrDefault()
            ?? throw table.PlaceOf(row).Error(Spelling.Unknown("route", name, known.Select(route => route.Name)));
        return RowsOf(table, table.Texts(Name).Select(Named));
    }

    private static IEnumerable<Row> RowsOf(SavedTable table, IEnumerable<Route> routes)
    {
        var errors = table.Numbers(Error);
        return routes.Select((route, row) => route.EndsAtHome()
            ? throw table.PlaceOf(row).Error("this route ends at home, where no direction is the true one. Remove the row.")
            : new Row(route, errors[row]));
    }

    private sealed record Row(Route Route, double Error);
}
