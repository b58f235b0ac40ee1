namespace PiHarness.Host.Scenarios;

/// <summary>A file of routes that a scenario takes as a table.</summary>
public sealed class RoutesSpec : Section
{
    [Parameter("Its path from the scenario's file")]
    public required Scalar File { get; init; }

    [Parameter("Whether each route is walked from its last point, as for routes that were recorded on the way home")]
    public bool Reversed { get; init; }

    /// <summary>With the columns route, x, y and t. A route without times has t = 0 throughout.</summary>
    public static Table TableOf(IEnumerable<Route> routes)
    {
        var points = new Table(new("route"), new("x", "m"), new("y", "m"), new("t", "s"));
        foreach (var (index, route) in routes.Index())
        {
            for (var point = 0; point < route.X.Length; point++)
            {
                points.Add(index, route.X[point], route.Y[point], route.T?[point] ?? 0);
            }
        }

        return points;
    }

    public Table ToTable(Workspace workspace) => TableOf(
        RouteFile.Read(Path.Combine(workspace.FolderOf(File), File.Text)).Select(route => Reversed ? route.Reversed() : route));
}
