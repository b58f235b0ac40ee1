namespace PiHarness.Studies;

/// <summary>Distances along a route. Home is its first point.</summary>
internal static class RouteFacts
{
    public static double Distance(this Route route, Index first, Index second) =>
        double.Hypot(route.X[second] - route.X[first], route.Y[second] - route.Y[first]);

    /// <summary>Then no direction is the true one, and no miss can be a share of the true distance.</summary>
    public static bool EndsAtHome(this Route route) => route.Distance(0, ^1) <= 1e-9;
}
