namespace PiHarness.Input;

/// <summary>Reads paths from NumPy's and MATLAB's arrays, which have no titles: the first two columns are x and y.</summary>
internal static class PointArrays
{
    /// <summary>A matrix with no more rows than this, and more columns, has a point in each column.</summary>
    private const int MaxCoordinates = 3;

    public static void ReadNpy(RouteCollector routes) => Read([("1", NpyFile.Read(routes.Place.File, "points"))], routes);

    /// <summary>Each matrix is an animal, unless there are vectors named x and y.</summary>
    public static void ReadMat(RouteCollector routes)
    {
        var variables = MatFile.Read(routes.Place.File);
        (string Name, double[]? Values) Vector(params string[] names) => variables
            .Where(each => names.Contains(each.Name.ToLowerInvariant()) && each.Matrix is { Rows: 1 } or { Columns: 1 })
            .Select(each => (each.Name, each.Matrix?.Values)).FirstOrDefault();

        var (x, y, t) = (Vector("x"), Vector("y"), Vector("t", "time"));
        if (x.Values is null || y.Values is null)
        {
            Read(variables, routes);
            return;
        }

        if (y.Values.Length != x.Values.Length || (t.Values ?? x.Values).Length != x.Values.Length)
        {
            throw routes.Place.Error("the vectors x, y and any t differ in length. Give each one value for each point.");
        }

        AssumeMetres(routes);
        NoteUnused([.. variables.Select(each => each.Name).Except([x.Name, y.Name, t.Name])], routes);
        var points = routes.Add("1", isInSeconds: t.Values is not null, x.Values.Length);
        for (var point = 0; point < x.Values.Length; point++)
        {
            points.Add(x.Values[point], y.Values[point], t.Values?[point] ?? point, line: 0);
        }
    }

    private static void Read(List<(string Name, SavedMatrix? Matrix)> variables, RouteCollector routes)
    {
        var paths = variables.FindAll(each => each.Matrix is { Rows: > 1, Columns: > 1 });
        if (paths.Count == 0)
        {
            throw routes.Place.Error(
                "it holds no matrix of points. Save one with a row for each point, and x and y as its columns.");
        }

        AssumeMetres(routes);
        NoteUnused([.. variables.Except(paths).Select(each => each.Name)], routes);
        foreach (var layout in paths.Select(each => Add(each.Name, each.Matrix!, routes)).ToList().Distinct())
        {
            routes.Note(layout);
        }
    }

    /// <returns>How the matrix was read.</returns>
    private static string Add(string name, SavedMatrix matrix, RouteCollector routes)
    {
        var isOnItsSide = matrix is { Rows: <= MaxCoordinates, Columns: > MaxCoordinates };
        var (count, width) = isOnItsSide ? (matrix.Columns, matrix.Rows) : (matrix.Rows, matrix.Columns);
        var (toNextPoint, toY) = isOnItsSide ? (1, count) : (width, 1);
        var points = routes.Add(name, isInSeconds: false, count);
        for (var point = 0; point < count; point++)
        {
            points.Add(matrix.Values[point * toNextPoint], matrix.Values[point * toNextPoint + toY], point, line: 0);
        }

        return $"The first two {(isOnItsSide ? "rows" : "columns")} of a matrix are taken as x and y."
            + (width > 2 ? " The others are not used." : "");
    }

    private static void AssumeMetres(RouteCollector routes) =>
        routes.AssumeScale(1, "An array has no unit, so it is taken as metres.");

    private static void NoteUnused(List<string> names, RouteCollector routes)
    {
        if (names.Count > 0)
        {
            routes.Note($"These variables are not used: {RouteCollector.List(names)}.");
        }
    }
}
