using System.Globalization;

namespace PiHarness.Studies.Fitting;

/// <param name="Route">Its place among the data's routes.</param>
/// <param name="Error">The homing direction less the true one, in degrees anticlockwise.</param>
public sealed record Observation(int Route, double Error);

/// <summary>Observed homing errors, with the routes after which they were seen. A route may have many.</summary>
public sealed record HomingData(IReadOnlyList<Route> Routes, IReadOnlyList<Observation> Observations)
{
    private const int MostLegs = 6;

    private static readonly WantedColumn Error = new("error", Quantity.Angle) { OtherNames = ["homing error", "heading error"] };
    private static readonly WantedColumn Name = new("route", Quantity.Text) { OtherNames = ["route id", "route name"] };

    /// <summary>leg1, turn1, leg2, turn2 and so on.</summary>
    private static readonly WantedColumn[] Parts =
    [
        .. Enumerable.Range(0, (2 * MostLegs) - 1).Select(part => new WantedColumn(
            FormattableString.Invariant($"{(part % 2 == 0 ? "leg" : "turn")}{(part / 2) + 1}"), part % 2 == 0 ? Quantity.Length : Quantity.Angle)
        {
            IsOptional = part > 2,
            OtherNames = part == 1 ? ["turn"] : [],
        }),
    ];

    /// <param name="routesFile">The routes that the files name. Without it, each row spells out its legs and turns.</param>
    public static HomingData Read(IReadOnlyList<string> files, string? routesFile)
    {
        var known = routesFile is null ? null : RouteFile.Read(routesFile);
        var rows = files.SelectMany(file => known is null ? WithLegs(file) : WithNames(file, known)).ToList();
        var routes = rows.Select(row => row.Route).DistinctBy(route => route.Name).ToList();
        var places = routes.Index().ToDictionary(route => route.Item.Name, route => route.Index);
        return new(routes, rows.ConvertAll(row => new Observation(places[row.Route.Name], row.Error)));
    }

    /// <param name="parts">A length, a turn to the left in degrees, a length and so on.</param>
    public static Route RouteOf(IReadOnlyList<double> parts)
    {
        List<double> x = [0], y = [0];
        var heading = 0.0;
        foreach (var leg in parts.Prepend(0).Chunk(2))
        {
            var (sin, cos) = double.SinCosPi((heading += leg[0]) / 180);
            x.Add(x[^1] + (leg[1] * cos));
            y.Add(y[^1] + (leg[1] * sin));
        }

        var name = parts.Select((part, index) => part.ToString("G10", CultureInfo.InvariantCulture) + (index % 2 == 0 ? " m" : "°"));
        return new(string.Join(", ", name), [.. x], [.. y], null);
    }

    private static IEnumerable<(Route Route, double Error)> WithLegs(string file)
    {
        var table = SavedTable.Read(file, [.. Parts, Error]);
        var columns = Parts.Select(part => !table.Has(part) ? null : part.IsOptional ? table.Readings(part) : table.Numbers(part)).ToList();
        return table.Numbers(Error).Select((error, row) =>
        {
            var cells = columns.ConvertAll(column => column?[row] ?? double.NaN);
            var parts = cells.TakeWhile(double.IsFinite).ToList();
            if (parts.Count % 2 == 0 || cells.Skip(parts.Count).Any(double.IsFinite))
            {
                throw table.PlaceOf(row).Error($"'{Parts[parts.Count].Name}' has no value. Give a turn between legs, and a leg after each turn.");
            }

            return parts.Where((_, index) => index % 2 == 0).Any(length => length < 0)
                ? throw table.PlaceOf(row).Error("a leg is negative. To walk back, turn by 180.")
                : (AwayFromHome(RouteOf(parts), table.PlaceOf(row)), error);
        });
    }

    private static IEnumerable<(Route Route, double Error)> WithNames(string file, IReadOnlyList<Route> known)
    {
        var table = SavedTable.Read(file, Name, Error);
        var routes = known.ToLookup(route => route.Name);
        return table.Texts(Name).Zip(table.Numbers(Error)).Select((cells, row) => routes[cells.First].FirstOrDefault() is { } route
            ? (AwayFromHome(route, table.PlaceOf(row)), cells.Second)
            : throw table.PlaceOf(row).Error(Spelling.Unknown("route", cells.First, known.Select(route => route.Name))));
    }

    private static Route AwayFromHome(Route route, Place place) => double.Hypot(route.X[^1] - route.X[0], route.Y[^1] - route.Y[0]) > 1e-9
        ? route
        : throw place.Error("this route ends at home, where no direction is the true one. Remove the row.");
}
