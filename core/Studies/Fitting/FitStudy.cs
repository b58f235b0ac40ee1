using PiHarness.Studies.Predicting;
using PiHarness.Studies.Statistics;

namespace PiHarness.Studies.Fitting;

/// <param name="Excess">Its held-out error on a route, less the best model's.</param>
/// <param name="IsRuledOut">Whether the data tells it from the best.</param>
public sealed record Standing(ModelFit Fit, Estimate Excess, bool IsRuledOut);

/// <summary>Several models fitted to the same data, ranked by how well they predict routes that they were not fitted to.</summary>
/// <param name="Standings">The best first.</param>
/// <param name="Proposal">The predictions for the route to try next. Empty for a lone model.</param>
public sealed record FitStudy(HomingData Data, IReadOnlyList<Standing> Standings, IReadOnlyList<Prediction> Proposal)
{
    /// <param name="free">The parameters to fit; empty for those that each model marks.</param>
    public static FitStudy Run(Harness harness, HomingData data, IReadOnlyList<Model> models, IReadOnlyList<string> free, CancellationToken cancellation)
    {
        var known = models.SelectMany(model => model.Neuron.Parameters).Select(parameter => parameter.Key).Distinct().ToList();
        if (free.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new Place($"--free {unknown}").Error(Spelling.Unknown("parameter", unknown, known));
        }

        var predictor = new Predictor(harness, cancellation);
        var fits = models.Select(model => (model, Free: FreeParameter.Of(model, [.. free.Where(model.Has)]))).ToList()
            .Select(each => new ModelFit(each.model, each.Free, data, harness, predictor))
            .OrderBy(fit => double.IsNaN(fit.HeldOutError) ? fit.Error : fit.HeldOutError).ToList();
        var standings = fits.ConvertAll(fit => Against(fits[0], fit, fits.Count - 1, data));
        var open = standings.Where(standing => !standing.IsRuledOut).Select(standing => standing.Fit).ToList();
        return new(data, standings, fits.Count < 2 ? [] : NextRoute.Propose(open.Count > 1 ? open : fits[..2], data, predictor));
    }

    private static Standing Against(ModelFit best, ModelFit other, int comparisons, HomingData data)
    {
        var excess = new PairedDifference(best.HeldOutErrorByRoute, other.HeldOutErrorByRoute, ofShares: false, comparisons).Estimate;

        // One curve may lie a hair further from every point than another. That tells them apart only if the scatter lets it be seen.
        var gap = Angles.RootMeanSquare(data.Observations.Select(seen => Angles.Between(best.Predicted[seen.Route], other.Predicted[seen.Route])));
        return new(other, excess, excess.Low > 0 && gap * Math.Sqrt(data.Observations.Count) > 2 * Math.Max(best.Error, 0.01));
    }
}
