using System.Text.Json.Nodes;
using static PiHarness.Results.Json;

namespace PiHarness.Studies.Predicting;

/// <summary>Shows where each model would head, for people and for scripts.</summary>
public static class PredictionBrief
{
    private const int MaxMaps = 6;

    public static Brief Of(IReadOnlyList<Prediction> predictions)
    {
        var routes = predictions.GroupBy(prediction => prediction.Route).ToList();
        var maps = from route in routes.Take(MaxMaps)
                   select RouteMap.Of([.. route], $"route-{route.Key.Name}", $"Route {route.Key.Name}");
        return new(
            "Where each model would head",
            $"{Finding(predictions)} The heading error is the model's homing direction less the true one, anticlockwise "
            + "positive.",
            routes.Count > MaxMaps ? [EachRoute(predictions), OverAllRoutes(predictions)] : [EachRoute(predictions)],
            [.. maps]);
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

    private static string Finding(IReadOnlyList<Prediction> predictions)
    {
        static string Off(Prediction prediction) => Wording.Quantity(Math.Round(Math.Abs(prediction.Error), 1), "°");
        return predictions.Where(each => double.IsFinite(each.Error)).OrderBy(each => Math.Abs(each.Error)).ToList() switch
        {
            [] => "No model gives a homing direction.",
            [var only] => $"After route {only.Route.Name}, {only.Model} would head {Off(only)} off the true way home.",
            var all => $"Half of the {Wording.Count(all.Count, "prediction")} are within {Off(all[(all.Count - 1) / 2])} of the "
                + $"true way home. At worst, {all[^1].Model} would head {Off(all[^1])} off, after route {all[^1].Route.Name}.",
        };
    }

    private static string Rounded(double value, string unit) => Wording.Quantity(Math.Round(value, 6), unit);

    private static BriefSection EachRoute(IReadOnlyList<Prediction> predictions) => new("Predictions")
    {
        Table = [["route", "model", "heading error", "homing distance", "true distance"], .. predictions.Select(Row)],
        Text = predictions.Any(prediction => prediction.Spread > 0)
            ? [$"A noisy model shows the circular mean and deviation of {Wording.Count(Predictor.Repeats, "trial")}."]
            : [],
    };

    private static string[] Row(Prediction row)
    {
        var error = Rounded(row.Error, "°") + (row.Spread > 0 ? $" ± {Rounded(row.Spread, "°")}" : "");
        return [row.Route.Name, row.Model, error, Rounded(row.Distance, "m"), Rounded(row.TrueDistance, "m")];
    }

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
