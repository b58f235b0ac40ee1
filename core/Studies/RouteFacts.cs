namespace PiHarness.Studies;

/// <summary>Distances along a route. Home is its first point.</summary>
internal static class RouteFacts
{
    public static double Distance(this Route route, Index first, Index second) =>
        double.Hypot(route.X[second] - route.X[first], route.Y[second] - route.Y[first]);

    public static double Length(this Route route) =>
        Enumerable.Range(1, route.X.Length - 1).Sum(end => route.Distance(end - 1, end));

    /// <summary>How far it gets from one of its points, after that point.</summary>
    public static double Reach(this Route route, int from = 0) =>
        Enumerable.Range(from, route.X.Length - from).Max(point => route.Distance(from, point));

    /// <summary>Then no direction is the true one, and no miss can be a share of the true distance.</summary>
    public static bool EndsAtHome(this Route route) => route.Distance(0, ^1) <= 1e-9;

    /// <summary>Every so many points of a stretch, and its last.</summary>
    public static IEnumerable<XyPoint> Thinned(this Route route, int first, int last, int stride) =>
        from point in Enumerable.Range(first, last - first + 1)
        where (point - first) % stride == 0 || point == last
        select new XyPoint(route.X[point], route.Y[point]);

    /// <summary>In degrees anticlockwise from east. NaN for no distance.</summary>
    public static double Bearing(double east, double north) =>
        (east, north) is (0, 0) ? double.NaN : 180 * double.Atan2Pi(north, east);

    public static double ToOneDigit(double length)
    {
        var power = Math.Floor(Math.Log10(length));
        return power < 0
            ? Math.Round(length * Math.Pow(10, -power)) / Math.Pow(10, -power)
            : Math.Round(length / Math.Pow(10, power)) * Math.Pow(10, power);
    }
}
