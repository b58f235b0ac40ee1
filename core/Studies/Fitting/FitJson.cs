using System.Text.Json.Nodes;
using static PiHarness.Results.Json;

namespace PiHarness.Studies.Fitting;

/// <summary>fit.json. Scripts rely on it: add fields, but never rename one.</summary>
public static class FitJson
{
    private const int FormatVersion = 1;

    public static JsonObject Of(FitStudy study) => new()
    {
        ["formatVersion"] = FormatVersion,
        ["observations"] = study.Data.Observations.Count,
        ["unusedColumns"] = List(study.Data.UnusedColumns, title => title),
        ["routes"] = List(study.Data.Routes, route => route.Name),
        ["realTime"] = study.Data.Walking.IsInRealTime,
        ["tracks"] = List(study.Data.Observations.Where(seen => seen.Animal is not null), seen => new JsonObject
        {
            ["animal"] = seen.Animal,
            ["route"] = study.Data.Routes[seen.Route].Name,
            ["headingErrorDeg"] = Number(seen.Error),
            ["homingDistance"] = Number(seen.Distance),
            ["trueDistance"] = Number(study.Data.Routes[seen.Route].Distance(0, ^1)),
        }),
        ["models"] = List(study.Standings, standing => new JsonObject
        {
            ["model"] = standing.Fit.Name,
            ["parameters"] = List(standing.Fit.Free.Zip(standing.Fit.Values), fitted => new JsonObject
            {
                ["name"] = fitted.First.Key,
                ["value"] = Number(fitted.Second.Value),
                ["interval"] = new JsonArray(Number(fitted.Second.Low), Number(fitted.Second.High)),
                ["unit"] = study.Data.Walking.UnitOf(fitted.First.Unit),
            }),
            ["rmsErrorDeg"] = Number(standing.Fit.Error),
            ["heldOutErrorDeg"] = Number(standing.Fit.HeldOutError),
            ["excessDeg"] = Number(standing.Excess.Value),
            ["excessInterval"] = Interval(standing.Excess),
            ["ruledOut"] = standing.IsRuledOut,
            ["predictedDeg"] = List(standing.Fit.Predicted, error => Number(error)),
            ["residualsDeg"] = List(standing.Fit.Residuals, residual => Number(residual)),
            ["predictedDistances"] = List(standing.Fit.Distances, distance => Number(distance)),
            ["rmsDistanceError"] = Number(study.Data.DistanceError(standing.Fit.Distances)),
            ["warnings"] = List(standing.Fit.Warnings, warning => warning),
        }),
        ["nextRoute"] = Predicting.PredictionBrief.Json(study.Proposal),
    };
}
