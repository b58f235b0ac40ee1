using PiHarness.Studies.Predicting;

namespace PiHarness.Studies.Fitting;

/// <summary>Puts a fit into words and pictures.</summary>
public static class FitBrief
{
    private const int MostCurves = 6;

    public static Brief Of(FitStudy study)
    {
        var fits = study.Standings.Select(standing => standing.Fit).ToList();
        var table = new BriefSection("Fits")
        {
            Table =
            [
                ["model", "fitted, with 95% interval", "RMS error", "held out", "against the best"],
                .. study.Standings.Select(string[] (standing, rank) =>
                [
                    standing.Fit.Name, Parameters(standing.Fit), Degrees(standing.Fit.Error), Degrees(standing.Fit.HeldOutError),
                    rank == 0 ? "" : standing.IsRuledOut ? "worse" : "cannot be told apart",
                ]),
            ],
            Text =
            [
                .. fits.SelectMany(fit => fit.Warnings),
                "'Held out' is the RMS error on routes that the fit did not see. The intervals take the rows as independent.",
            ],
        };
        var shown = fits.Where((fit, rank) => rank < 2 || !study.Standings[rank].IsRuledOut).Take(MostCurves).ToList();
        return new(
            $"A fit to {Wording.Count(study.Data.Observations.Count, "homing error")} on {Wording.Count(study.Data.Routes.Count, "route")}",
            Lead(study), study.Proposal.Count == 0 ? [table] : [table, Next(study.Proposal)],
            [
                Predictions(study.Data, shown), Residuals(study.Data, shown),
                .. study.Proposal.Take(1).Select(first => PredictionBrief.Map(first.Route, study.Proposal, "next-route", "The route to try next")),
            ]);
    }

    private static string Degrees(double angle) => Wording.Quantity(Math.Round(angle, 2), "°");

    private static string Parameters(ModelFit fit) => string.Join(
        "; ", fit.Free.Zip(fit.Values, (parameter, value) => $"{parameter.Key} = {Wording.Quantity(value, parameter.Unit)}").DefaultIfEmpty("nothing"));

    private static string Lead(FitStudy study) => study.Standings.Where(standing => !standing.IsRuledOut).Select(standing => standing.Fit).ToList() switch
    {
        [var only] when study.Standings.Count == 1 => $"{only.Name} misses the data by {Degrees(only.Error)} (RMS).",
        [var best] => $"{best.Name} predicts held-out routes better than every other model.",
        var open => $"The data cannot tell these models apart: {string.Join(", ", open.Select(fit => fit.Name))}.",
    };

    private static BriefSection Next(IReadOnlyList<Prediction> proposal) => new("The experiment to run next")
    {
        Table = [["model", "predicted error"], .. proposal.Select(string[] (prediction) => [prediction.Model, Degrees(prediction.Error)])],
        Text = [$"Of the routes with two or three legs that were tried, the models disagree most after: {proposal[0].Route.Name}. A positive turn is to the left."],
    };

    /// <summary>Against the turn, where nothing else differs between the routes.</summary>
    private static (Axis Axis, double[] At, bool IsCurve) Abscissa(HomingData data)
    {
        static (double, double) Legs(Route route) =>
            (Math.Round(route.X[1], 6), Math.Round(double.Hypot(route.X[2] - route.X[1], route.Y[2] - route.Y[1]), 6));
        return data.Routes.All(route => route is { X: [0, > 0, _], Y: [0, 0, _] } && Legs(route) == Legs(data.Routes[0]))
            ? (new("turn", "°"), [.. data.Routes.Select(route => 180 * double.Atan2Pi(route.Y[2], route.X[2] - route.X[1]))], true)
            : (new("route, in the order of the data"), [.. data.Routes.Select((_, index) => index + 1.0)], false);
    }

    private static XyFigure Predictions(HomingData data, List<ModelFit> fits)
    {
        var (axis, at, isCurve) = Abscissa(data);
        return new(axis, new("homing error", "°"), [
            .. fits.Select(fit => new Series(
                fit.Name, isCurve ? SeriesStyle.Line : SeriesStyle.Points, [.. at.Zip(fit.Predicted, (x, y) => new XyPoint(x, y)).OrderBy(point => point.X)])),
            new("observed", SeriesStyle.Points, [.. data.Observations.Select(seen => new XyPoint(at[seen.Route], Statistics.Angles.Between(seen.Error, 0)))])])
        { Id = "predictions", Title = "Observed and fitted errors" };
    }

    private static XyFigure Residuals(HomingData data, List<ModelFit> fits)
    {
        var (axis, at, _) = Abscissa(data);
        return new(axis, new("observed less fitted", "°"), [
            .. fits.Select(fit => new Series(
                fit.Name, SeriesStyle.Points, [.. data.Observations.Zip(fit.Residuals, (seen, residual) => new XyPoint(at[seen.Route], residual))])),
            new("no residual", SeriesStyle.Dashed, [new(at.Min(), 0), new(at.Max(), 0)])])
        { Id = "residuals", Title = "Residuals" };
    }
}
