using PiHarness.Studies.Predicting;

namespace PiHarness.Studies.Fitting;

/// <param name="Route">Its place among the data's routes.</param>
/// <param name="Error">The homing direction less the true one, in degrees anticlockwise.</param>
public sealed record Observation(int Route, double Error)
{
    /// <summary>Whose track it was measured on. Null if the error was typed.</summary>
    public string? Animal { get; init; }

    /// <summary>The length of that track's homing run.</summary>
    public double Distance { get; init; } = double.NaN;

    /// <param name="predicted">The error on each route.</param>
    public double Miss(IReadOnlyList<double> predicted) => Angles.Between(Error, predicted[Route]);
}

/// <summary>An observation before the routes are numbered.</summary>
internal sealed record HomingRow(Route Route, double Error, string? Animal = null, double Distance = double.NaN);

/// <summary>Observed homing errors, with the routes after which they were seen. A route may have many.</summary>
public sealed record HomingData(IReadOnlyList<Route> Routes, IReadOnlyList<Observation> Observations)
{
    /// <summary>Student's interval over fewer routes than this is too wide to rule out even an absurd model.</summary>
    private const int FewestRoutesToHoldOut = 4;

    private static readonly WantedColumn Error = new("error", Quantity.Angle) { OtherNames = ["homing error", "heading error"] };
    private static readonly WantedColumn Name = new("route", Quantity.Text) { OtherNames = ["route id", "route name"] };

    /// <summary>By their titles.</summary>
    public IReadOnlyList<string> UnusedColumns { get; init; } = [];

    public Walking Walking { get; init; } = new(IsInRealTime: false);

    public bool IsTracked => Observations.Any(seen => seen.Animal is not null);

    public bool HoldsOutRoutes => Routes.Count >= FewestRoutesToHoldOut;

    /// <summary>What is held out as one: a whole route where there are enough, so that its repeats cannot vouch for it.</summary>
    public IReadOnlyList<Observation[]> Cases => HoldsOutRoutes
        ? [.. Observations.GroupBy(seen => seen.Route, (_, repeats) => repeats.ToArray())]
        : [.. Observations.OrderBy(seen => seen.Route).Chunk(1)];

    /// <summary>Each tracked animal's homing distance, beside that predicted for its route.</summary>
    public List<(double Run, double Predicted)> Runs(IReadOnlyList<double> predicted) =>
        [.. from seen in Observations where seen.Animal is not null select (seen.Distance, predicted[seen.Route])];

    /// <summary>The root of the mean square by which those differ. NaN without tracks.</summary>
    public double DistanceError(IReadOnlyList<double> predicted) =>
        Math.Sqrt(Runs(predicted).Select(pair => Math.Pow(pair.Run - pair.Predicted, 2)).DefaultIfEmpty(double.NaN).Average());

    /// <summary>Whether a file has animals' paths, and not their errors.</summary>
    public static bool AreTracks(string file) => RouteFile.HoldsPathsWithout(file, Error);

    /// <param name="files">Tables of errors.</param>
    /// <param name="known">The routes that the files name. Without them, each row spells out its legs and turns.</param>
    /// <param name="notes">Gets what was assumed, left out or rescaled.</param>
    public static HomingData Read(
        IReadOnlyList<string> files, IReadOnlyList<RouteFile> tracks, IReadOnlyList<Route>? known, Walking walking,
        List<string> notes)
    {
        known = known is null ? null : walking.RoutesOf(known, notes);
        var tables = files.Select(
            file => SavedTable.ReadWithOthers(file, known is null ? [.. Legs.Columns, Error] : [Name, Error])).ToList();
        List<HomingRow> rows =
        [
            .. tables.SelectMany(table => known is null ? WithLegs(table) : WithNames(table, known)),
            .. tracks.Count == 0 ? [] : TrackedHoming.Of(tracks, known, notes),
        ];
        var routes = rows.Select(row => row.Route).DistinctBy(route => route.Name).ToList();
        var places = routes.Index().ToDictionary(route => route.Item.Name, route => route.Index);
        var seen = rows.ConvertAll(
            row => new Observation(places[row.Route.Name], row.Error) { Animal = row.Animal, Distance = row.Distance });
        return new(known is null ? walking.RoutesOf(routes, notes) : routes, seen)
        {
            UnusedColumns = [.. tables.SelectMany(table => table.Others).Select(column => column.Name).Distinct()],
            Walking = walking,
        };
    }

    private static IEnumerable<HomingRow> WithLegs(SavedTable table)
    {
        table.RefuseMixedUnits();
        return RowsOf(table, Legs.Read(table));
    }

    private static IEnumerable<HomingRow> WithNames(SavedTable table, IReadOnlyList<Route> known)
    {
        var byName = known.ToLookup(route => route.Name);
        Route Named(string name, int row) => byName[name].FirstOrDefault()
            ?? throw table.PlaceOf(row).Error(Spelling.Unknown("route", name, known.Select(route => route.Name)));
        return RowsOf(table, table.Texts(Name).Select(Named));
    }

    private static IEnumerable<HomingRow> RowsOf(SavedTable table, IEnumerable<Route> routes)
    {
        var errors = table.Numbers(Error);
        return routes.Select((route, row) => route.EndsAtHome()
            ? throw table.PlaceOf(row).Error("this route ends at home, where no direction is the true one. Remove the row.")
            : new HomingRow(route, errors[row]));
    }
}
