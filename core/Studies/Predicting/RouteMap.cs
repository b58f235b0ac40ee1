namespace PiHarness.Studies.Predicting;

/// <summary>A route, and from its end a line to where each model takes home to be.</summary>
internal static class RouteMap
{
    private const int MaxPoints = 2000;

    /// <param name="predictions">All for one route.</param>
    public static XyFigure Of(IReadOnlyList<Prediction> predictions, string id, string title)
    {
        var route = predictions[0].Route;

        // The models come first, so that each has the colour that it has in the figures of a fit.
        return new(new("x", "m"), new("y", "m"), [.. predictions.SelectMany(Course), Path(route)])
        {
            Id = id,
            Title = $"{title}: where each model takes home to be",
            EqualScales = true,
            Landmarks = [new("home", route.X[0], route.Y[0])],
        };
    }

    private static Series Path(Route route) =>
        new("the route", SeriesStyle.Line, [.. route.Thinned(0, route.X.Length - 1, 1 + (route.X.Length / MaxPoints))]);

    private static Series[] Course(Prediction prediction)
    {
        var route = prediction.Route;
        var end = new XyPoint(route.X[^1], route.Y[^1]);
        var homeward = Math.Atan2(route.Y[0] - end.Y, route.X[0] - end.X);
        var (sin, cos) = double.SinCos(homeward + double.DegreesToRadians(prediction.Error));
        var aim = new XyPoint(end.X + (prediction.Distance * cos), end.Y + (prediction.Distance * sin));
        return double.IsNaN(aim.X)
            ? []
            : [new(prediction.Model, SeriesStyle.Dashed, [end, aim]), new(prediction.Model, SeriesStyle.Points, [aim])];
    }
}
