using System.Text.Json.Nodes;
using PiHarness.Studies.Statistics;
using static PiHarness.Results.Json;

namespace PiHarness.Studies.Predicting;

/// <summary>Shows where each model would head, for people and for scripts.</summary>
public static class PredictionBrief
{
    private const int MostMaps = 6, MostPoints = 2000;

    public static Brief Of(IReadOnlyList<Prediction> predictions)
    {
        var routes = predictions.GroupBy(prediction => prediction.Route).ToList();
        var isNoisy = predictions.Any(prediction => prediction.Spread > 0);
        var each = new BriefSection("Predictions")
        {
            Table =
            [
                ["route", "model", "heading error", "homing distance", "true distance"],
                .. predictions.Select(string[] (row) =>
                [
                    row.Route.Name, row.Model, Rounded(row.Error, "°") + (row.Spread > 0 ? $" ± {Rounded(row.Spread, "°")}" : ""),
                    Rounded(row.Distance, "m"), Rounded(row.TrueDistance, "m"),
                ]),
            ],
            Text = isNoisy ? [$"A noisy model shows the circular mean and deviation of {Wording.Count(Predictor.Repeats, "trial")}."] : [],
        };
        return new(
            "Where each model would head",
            "The heading error is the model's homing direction less the true one, anticlockwise positive.",
            routes.Count > MostMaps ? [each, OverAllRoutes(predictions)] : [each],
            [.. routes.Take(MostMaps).Select(route => Map(route.Key, [.. route], $"route-{route.Key.Name}", $"Route {route.Key.Name}"))]);
    }

    public static JsonArray Json(IReadOnlyList<Prediction> predictions) => List(predictions, prediction => new JsonObject
    {
        ["route"] = prediction.Route.Name,
        ["model"] = prediction.Model,
        ["headingErrorDeg"] = Number(prediction.Error),
        ["homingDistance"] = Number(prediction.Distance),
        ["trueDistance"] = Number(prediction.TrueDistance),
        ["headingSpreadDeg"] = Number(prediction.Spread),
    });

    /// <summary>The route, and from its end a line to where each model takes home to be.</summary>
    internal static XyFigure Map(Route route, IReadOnlyList<Prediction> predictions, string id, string title)
    {
        var (count, end) = (route.X.Length, new XyPoint(route.X[^1], route.Y[^1]));
        var path = Enumerable.Range(0, count).Where(point => point % (1 + (count / MostPoints)) == 0 || point == count - 1);
        IEnumerable<Series> Course(Prediction prediction)
        {
            var (sin, cos) = double.SinCos(Math.Atan2(route.Y[0] - end.Y, route.X[0] - end.X) + double.DegreesToRadians(prediction.Error));
            var aim = new XyPoint(end.X + (prediction.Distance * cos), end.Y + (prediction.Distance * sin));
            return double.IsNaN(aim.X) ? [] : [new(prediction.Model, SeriesStyle.Dashed, [end, aim]), new(prediction.Model, SeriesStyle.Points, [aim])];
        }

        return new(
            new("x", "m"), new("y", "m"),
            [new("the route", SeriesStyle.Line, [.. path.Select(point => new XyPoint(route.X[point], route.Y[point]))]), .. predictions.SelectMany(Course)])
        {
            Id = id,
            Title = $"{title}: where each model takes home to be",
            EqualScales = true,
            Landmarks = [new("home", route.X[0], route.Y[0])],
        };
    }

    private static string Rounded(double value, string unit) => Wording.Quantity(Math.Round(value, 6), unit);

    private static BriefSection OverAllRoutes(IReadOnlyList<Prediction> predictions) => new("Over all routes")
    {
        Table =
        [
            ["model", "circular mean error", "circular deviation", "homing distance / true"],
            .. from model in predictions.GroupBy(prediction => prediction.Model)
               let errors = Angles.Summary(model.Select(prediction => prediction.Error))
               let share = model.Sum(prediction => prediction.Distance) / model.Sum(prediction => prediction.TrueDistance)
               select new[] { model.Key, Rounded(errors.Mean, "°"), Rounded(errors.Deviation, "°"), Rounded(share, "%") },
        ],
    };
}
