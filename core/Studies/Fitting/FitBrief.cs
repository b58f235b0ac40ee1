using PiHarness.Studies.Predicting;

namespace PiHarness.Studies.Fitting;

/// <summary>Puts a fit into words.</summary>
public static class FitBrief
{
    private const string NextHeading = "The experiment to run next";

    /// <summary>In degrees. No experiment could measure less.</summary>
    private const double LeastGap = 0.1;

    public static Brief Of(FitStudy study)
    {
        var errors = Wording.Count(study.Data.Observations.Count, "homing error");
        var title = $"A fit to {errors} on {Wording.Count(study.Data.Routes.Count, "route")}";
        BriefSection?[] sections =
        [
            study.Data.IsTracked ? Tracked(study.Data) : null,
            Fits(study),
            study.Data.IsTracked ? Distances(study) : null,
            study.Proposal.Count > 0 ? Next(study.Proposal) : null,
        ];
        var lead = Lead(study) + (study.Data.IsTracked && study.Standings.Count > 1 ? OnDistances(study) : "");
        return new(title, lead, [.. sections.OfType<BriefSection>()], [.. FitFigures.Of(study)]);
    }

    private static string Degrees(double angle) => Wording.Quantity(Math.Round(angle, 2), "°");

    private static string HeldOut(HomingData data) => data.HoldsOutRoutes ? "routes" : "rows";

    private static string Lead(FitStudy study) => study.InQuestion switch
    {
        [var only] when study.Standings.Count == 1 => $"{only.Name} misses the data by {Degrees(only.Error)} (RMS).",
        [var best] => $"{best.Name} predicts held-out {HeldOut(study.Data)} better than every other model.",
        var open => $"The {(study.Data.IsTracked ? "directions" : "data")} cannot tell these models apart: "
            + $"{string.Join(", ", open.Select(fit => fit.Name))}.",
    };

    private static string OnDistances(FitStudy study)
    {
        var misses = study.Standings.Select(each => (each.Fit.Name, Miss: study.Data.DistanceError(each.Fit.Distances)))
            .OrderBy(each => each.Miss).ToList();
        return $" {misses[0].Name} misses the distances least, by {Metres(misses[0].Miss)} against {Metres(misses[1].Miss)} "
            + $"for {misses[1].Name}.";
    }

    private static string Metres(double length) => Wording.Quantity(length, "m");

    private static BriefSection Tracked(HomingData data) => new("Measured on the tracks")
    {
        Table =
        [
            ["animal", "way out", "true distance", "homing run", "heading error"],
            .. from seen in data.Observations
               let route = data.Routes[seen.Route]
               where seen.Animal is not null
               select new[]
               {
                   seen.Animal, Metres(route.Length()), Metres(route.Distance(0, ^1)), Metres(seen.Distance), Degrees(seen.Error),
               },
        ],
    };

    private static BriefSection Distances(FitStudy study) => new("Homing distances")
    {
        Table =
        [
            ["model", "mean run", "mean predicted", "RMS miss"],
            .. from standing in study.Standings
               let pairs = study.Data.Runs(standing.Fit.Distances)
               select new[]
               {
                   standing.Fit.Name, Metres(pairs.Average(pair => pair.Run)), Metres(pairs.Average(pair => pair.Predicted)),
                   Metres(study.Data.DistanceError(standing.Fit.Distances)),
               },
        ],
        Text = ["The fits use directions alone, so the distances are a second test of each model."],
    };

    private static BriefSection Fits(FitStudy study) => new("Fits")
    {
        Table =
        [
            ["model", "fitted, with 95% interval", "RMS error", "held out", "against the best"],
            .. study.Standings.Select((standing, rank) => Row(standing, rank, study.Data.Walking)),
        ],
        Text =
        [
            .. study.Standings.SelectMany(standing => standing.Fit.Warnings),
            .. study.Standings.SelectMany(standing => standing.Fit.Free)
                .Where(free => study.Data.Walking.UnitOf(free.Unit) != free.Unit)
                .Select(free => study.Data.Walking.Explain(free.Key, free.Unit)).Distinct(),
            .. study.Data.UnusedColumns is []
                ? []
                : new[] { $"These columns were not used: {string.Join(", ", study.Data.UnusedColumns)}." },
            $"'Held out' is the RMS error on {HeldOut(study.Data)} that the fit did not see. "
                + "The intervals are by profile, and take the rows as independent.",
        ],
    };

    private static string[] Row(Standing standing, int rank, Walking walking)
    {
        var fit = standing.Fit;
        var verdict = standing.IsRuledOut ? "worse" : "cannot be told apart";
        return [fit.Name, Parameters(fit, walking), Degrees(fit.Error), Degrees(fit.HeldOutError), rank == 0 ? "" : verdict];
    }

    private static string Parameters(ModelFit fit, Walking walking)
    {
        var fitted =
            fit.Free.Zip(fit.Values, (free, value) => $"{free.Key} = {Wording.Quantity(value, walking.UnitOf(free.Unit))}");
        return string.Join("; ", fitted.DefaultIfEmpty("nothing"));
    }

    private static BriefSection Next(IReadOnlyList<Prediction> proposal) =>
        proposal.All(each => Math.Abs(Angles.Between(each.Error, proposal[0].Error)) < LeastGap)
            ? new(NextHeading) { Text = ["These models head the same way after every route that was tried."] }
            : Proposed(proposal);

    private static BriefSection Proposed(IReadOnlyList<Prediction> proposal) => new(NextHeading)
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
