using PiHarness.Studies.Predicting;

namespace PiHarness.Studies.Fitting;

/// <summary>Puts a fit into words.</summary>
public static class FitBrief
{
    public static Brief Of(FitStudy study)
    {
        var errors = Wording.Count(study.Data.Observations.Count, "homing error");
        var title = $"A fit to {errors} on {Wording.Count(study.Data.Routes.Count, "route")}";
        BriefSection[] sections = study.Proposal.Count == 0 ? [Fits(study)] : [Fits(study), Next(study.Proposal)];
        return new(title, Lead(study), sections, [.. FitFigures.Of(study)]);
    }

    private static string Degrees(double angle) => Wording.Quantity(Math.Round(angle, 2), "°");

    private static string HeldOut(HomingData data) => data.HoldsOutRoutes ? "routes" : "rows";

    private static string Lead(FitStudy study) => study.InQuestion switch
    {
        [var only] when study.Standings.Count == 1 => $"{only.Name} misses the data by {Degrees(only.Error)} (RMS).",
        [var best] => $"{best.Name} predicts held-out {HeldOut(study.Data)} better than every other model.",
        var open => $"The data cannot tell these models apart: {string.Join(", ", open.Select(fit => fit.Name))}.",
    };

    private static BriefSection Fits(FitStudy study) => new("Fits")
    {
        Table =
        [
            ["model", "fitted, with 95% interval", "RMS error", "held out", "against the best"],
            .. study.Standings.Select(Row),
        ],
        Text =
        [
            .. study.Standings.SelectMany(standing => standing.Fit.Warnings),
            .. study.Data.UnusedColumns is []
                ? []
                : new[] { $"These columns were not used: {string.Join(", ", study.Data.UnusedColumns)}." },
            $"'Held out' is the RMS error on {HeldOut(study.Data)} that the fit did not see. "
                + "The intervals are by profile, and take the rows as independent.",
        ],
    };

    private static string[] Row(Standing standing, int rank)
    {
        var fit = standing.Fit;
        var verdict = standing.IsRuledOut ? "worse" : "cannot be told apart";
        return [fit.Name, Parameters(fit), Degrees(fit.Error), Degrees(fit.HeldOutError), rank == 0 ? "" : verdict];
    }

    private static string Parameters(ModelFit fit)
    {
        var fitted = fit.Free.Zip(fit.Values, (free, value) => $"{free.Key} = {Wording.Quantity(value, free.Unit)}");
        return string.Join("; ", fitted.DefaultIfEmpty("nothing"));
    }

    private static BriefSection Next(IReadOnlyList<Prediction> proposal) => new("The experiment to run next")
    {
        Table =
        [
            ["model", "predicted error"],
            .. proposal.Select(string[] (prediction) => [prediction.Model, Degrees(prediction.Error)]),
        ],
        Text =
        [
            $"Of the routes with two or three legs that were tried, the models disagree most after: {proposal[0].Route.Name}. "
                + "A positive turn is to the left.",
        ],
    };
}
