using MathNet.Numerics.Statistics;

namespace PiHarness.Studies.Tracks;

/// <summary>One animal's path with its measures. All but its length are of its way home, if the file marks one.</summary>
public sealed class Track
{
    /// <param name="nest">In the route's frame. Without it, a route with a way out has its nest at its first point.</param>
    public Track(RouteFile file, Route route, double step, (double X, double Y)? nest)
    {
        var home = route.WayHome();
        (File, Route, Homing, Statistics) = (file, route, HomingRun.Of(home), PathStatistics.Of(home, step));
        Nest = nest ?? (route.Turn is not null ? (route.X[0], route.Y[0]) : null);
        if (Nest is var (x, y))
        {
            NestNearest = home.X.Zip(home.Y, (east, north) => double.Hypot(east - x, north - y)).Min();

            // An animal that was carried to its release knows nothing of that, so its way out says where it should head.
            var from = route.Turn ?? 0;
            HeadingError = Angles.Between(Homing.Bearing, RouteFacts.Bearing(x - route.X[from], y - route.Y[from]));
        }

        if (home.T is { } times)
        {
            (MeanSpeed, SpeedDeviation) = Enumerable.Range(1, times.Length - 1).Where(end => times[end] > times[end - 1])
                .Select(end => home.Distance(end - 1, end) / (times[end] - times[end - 1])).MeanStandardDeviation();
        }
    }

    public RouteFile File { get; }

    public Route Route { get; }

    /// <summary>In the route's frame.</summary>
    public HomingPath Homing { get; }

    public PathStatistics Statistics { get; }

    public (double X, double Y)? Nest { get; }

    /// <summary>The homing direction less the true one, in degrees anticlockwise.</summary>
    public double HeadingError { get; } = double.NaN;

    public double NestNearest { get; } = double.NaN;

    /// <summary>Over the steps from each point to the next.</summary>
    public double MeanSpeed { get; } = double.NaN;

    public double SpeedDeviation { get; } = double.NaN;

    public double Duration => Route.T is { } times ? times[^1] - times[0] : double.NaN;

    /// <summary>A place in metres from the first point.</summary>
    public XyPoint FromStart(double x, double y) => new(x - Route.X[0], y - Route.Y[0]);
}
