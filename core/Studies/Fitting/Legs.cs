using System.Globalization;
using static System.FormattableString;

namespace PiHarness.Studies.Fitting;

/// <summary>Routes that are spelt as their parts: a length, a turn to the left in degrees, a length and so on.</summary>
internal static class Legs
{
    private const int MaxLegs = 6, FewestParts = 3;

    /// <summary>leg1, turn1, leg2 and so on. The last turn is there only so that a longer route is noticed.</summary>
    public static WantedColumn[] Columns { get; } = [.. Enumerable.Range(0, 2 * MaxLegs).Select(ColumnOf)];

    public static IEnumerable<double> Lengths(IEnumerable<double> parts) => parts.Where((_, part) => IsLeg(part));

    public static Route RouteOf(IReadOnlyList<double> parts)
    {
        List<double> x = [0], y = [0];
        var heading = 0.0;
        foreach (var (turn, length) in parts.Prepend(0).Chunk(2).Select(pair => (pair[0], pair[1])))
        {
            heading += turn;
            var (sin, cos) = double.SinCosPi(heading / 180);
            x.Add(x[^1] + (length * cos));
            y.Add(y[^1] + (length * sin));
        }

        return new(string.Join(", ", parts.Select(Spelt)), [.. x], [.. y], null);
    }

    /// <returns>The route of each row.</returns>
    public static IEnumerable<Route> Read(SavedTable table)
    {
        double[] Cells(WantedColumn column) => column.IsOptional ? table.Readings(column) : table.Numbers(column);
        var columns = Array.ConvertAll(Columns, column => table.Has(column) ? Cells(column) : null);
        List<Route> routes =
        [
            .. from row in Enumerable.Range(0, table.RowCount)
               let cells = Array.ConvertAll(columns, column => column?[row] ?? double.NaN)
               select RouteOf(PartsIn(cells, table.PlaceOf(row))),
        ];
        RefuseRadians(table, columns);
        RefuseOtherParts(table);
        return routes;
    }

    private static void RefuseRadians(SavedTable table, double[]?[] columns)
    {
        var turns = Columns.Zip(columns)
            .Where((column, part) => !IsLeg(part) && column.Second is not null && table.UnitOf(column.First) is null)
            .SelectMany(column => column.Second!).Where(double.IsFinite).ToList();
        if (turns.Exists(turn => turn != 0) && turns.TrueForAll(turn => Math.Abs(turn) < 6.3))
        {
            throw table.HeaderPlace.Error(
                "every turn is under 2π, so it is unclear whether the angles are radians or degrees. "
                + "Put the unit into the title of each angle, as in 'turn1 (rad)' and 'error (rad)', or 'turn1 (deg)'.");
        }
    }

    /// <summary>A column such as 'angle2' may be a part of the route, and a fit without it would be of another route.</summary>
    private static void RefuseOtherParts(SavedTable table)
    {
        var numbered = table.Others.Select(column => column.Name)
            .Where(title => title.Split('(', '[')[0].TrimEnd() is [_, .., >= '0' and <= '9']);
        if (numbered.ToList() is [_, ..] titles)
        {
            throw table.HeaderPlace.Error(
                $"these columns would not be used, and may be parts of the route: "
                + $"{string.Join(", ", titles.Select(title => Excerpt.Of(title)))}. "
                + "Name the parts leg1, turn1, leg2, turn2 and so on, and give other columns titles that end in no number.");
        }
    }

    private static bool IsLeg(int part) => part % 2 == 0;

    private static string Spelt(double value, int part) =>
        value.ToString("G10", CultureInfo.InvariantCulture) + (IsLeg(part) ? " m" : "°");

    private static WantedColumn ColumnOf(int part)
    {
        var (name, quantity) = IsLeg(part) ? ("leg", Quantity.Length) : ("turn", Quantity.Angle);
        return new(Invariant($"{name}{(part / 2) + 1}"), quantity)
        {
            IsOptional = part >= FewestParts,
            OtherNames = part == 1 ? ["turn"] : [],
        };
    }

    private static List<double> PartsIn(double[] cells, Place place)
    {
        var parts = cells.TakeWhile(double.IsFinite).ToList();
        if (parts.Count == cells.Length)
        {
            throw place.Error($"a row can spell {Wording.Count(MaxLegs, "leg")} at most. Give longer routes with --routes.");
        }

        if (IsLeg(parts.Count) || cells.Skip(parts.Count).Any(double.IsFinite))
        {
            var missing = Columns[parts.Count].Name;
            throw place.Error($"'{missing}' has no value. Give a turn between legs, and a leg after each turn.");
        }

        return Lengths(parts).Any(length => length < 0)
            ? throw place.Error("a leg is negative. To walk back, turn by 180.")
            : parts;
    }
}
