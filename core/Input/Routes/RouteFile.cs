namespace PiHarness.Input;

/// <summary>The routes in a table of points, a tracker's file, a GPX file or an array.</summary>
/// <param name="Routes">At least one, in order of first appearance.</param>
/// <param name="Notes">Sentences that say all that was dropped, assumed or converted.</param>
public sealed record RouteFile(string Path, IReadOnlyList<Route> Routes, IReadOnlyList<string> Notes)
{
    /// <summary>Multiply a position in the file's own units and axes by these, to get it as the routes have it.</summary>
    public (double X, double Y) Factors { get; init; } = (1, 1);

    /// <summary>Whether it had latitudes and longitudes, so that each route has a frame of its own.</summary>
    public bool IsFromDegrees => System.IO.Path.GetExtension(Path).Equals(".gpx", StringComparison.OrdinalIgnoreCase);

    /// <summary>What tables and pictures call it.</summary>
    public string Label { get; init; } = System.IO.Path.GetFileName(Path);

    public static RouteFile Open(string path, RouteOptions options)
    {
        var routes = new RouteCollector(path, options);
        if (ByExtension(path) is { } read)
        {
            read(routes);
        }
        else if (new LongTable(path) is var table && TrackerFormats.Of(table, path) is { } readTracker)
        {
            readTracker(routes);
        }
        else
        {
            PointTable.Read(table, routes);
        }

        return routes.Finish();
    }

    /// <summary>For a scenario, which takes no options and shows no notes. Points that only repeat are left out.</summary>
    public static IReadOnlyList<Route> Read(string path)
    {
        var routes = Open(path, new()).Routes;
        return routes.FirstOrDefault(route => route.Missing + route.Doubtful > 0) is { } gapped
            ? throw new Place(path).Error(
                $"the route {Excerpt.Of(gapped.Name)} has points that are missing or doubtful. Remove their rows.")
            : [.. routes.Select(route => route.WithoutRepeats())];
    }

    /// <summary>Whether a file holds paths, and not the given column. A pipe can be read only once, and counts as not.</summary>
    public static bool HoldsPathsWithout(string path, WantedColumn column) =>
        ByExtension(path) is not null
        || (File.Exists(path) && (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path))
            is FileInfo { Exists: true, Length: > 0 }
            && new LongTable(path) is var table && !table.Has(column)
            && (TrackerFormats.Of(table, path) is not null || PointColumns.AreIn(table, path)));

    private static Action<RouteCollector>? ByExtension(string path) => System.IO.Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".GPX" => GpxFile.Read,
        ".MAT" => PointArrays.ReadMat,
        ".NPY" => PointArrays.ReadNpy,
        ".NPZ" => routes => throw routes.Place.Error(
            "an .npz archive is not read. Let TRex export with 'output_format csv', or save one array with numpy.save."),
        _ => null,
    };
}
