using MathNet.Numerics.Distributions;
using PiHarness.Studies.Predicting;

namespace PiHarness.Studies.Fitting;

/// <param name="Excess">Its held-out error on a case, less the best model's.</param>
/// <param name="IsRuledOut">Whether the data tells it from the best.</param>
public sealed record Standing(ModelFit Fit, Estimate Excess, bool IsRuledOut);

/// <summary>Several models fitted to the same data, ranked by how well they predict what they were not fitted to.</summary>
/// <param name="Standings">The best first.</param>
/// <param name="Proposal">The predictions for the route to try next. Empty for a lone model.</param>
public sealed record FitStudy(HomingData Data, IReadOnlyList<Standing> Standings, IReadOnlyList<Prediction> Proposal)
{
    /// <summary>In degrees. Data without any scatter still cannot show a gap that is only the solver's rounding.</summary>
    private const double LeastScatter = 0.01;

    /// <summary>It is a second test beside the paired one, so it must add hardly any false alarms.</summary>
    private const double GrossLevel = 0.001;

    /// <summary>The models that the data cannot tell from the best, and that one first.</summary>
    public IReadOnlyList<ModelFit> InQuestion =>
        [.. Standings.Where(standing => !standing.IsRuledOut).Select(standing => standing.Fit)];

    /// <param name="free">The parameters to fit. A model that has none of them fits those that it marks.</param>
    public static FitStudy Run(
        Harness harness, HomingData data, IReadOnlyList<Model> models, IReadOnlyList<string> free, CancellationToken cancellation)
    {
        var known = models.SelectMany(model => model.Parameters).Select(parameter => parameter.Key).Distinct().ToList();
        if (free.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new Place($"--free {unknown}").Error(Spelling.Unknown("parameter", unknown, known));
        }

        // Every model's parameters are checked before the first is fitted.
        var parameters = models.Select(model => FreeParameter.Of(model, [.. free.Where(model.Has)])).ToList();
        var predictor = new Predictor(harness, data.Walking, cancellation);
        var fits = models.Zip(parameters, (model, own) => new ModelFit(model, own, data, predictor))
            .OrderBy(fit => double.IsNaN(fit.HeldOutError) ? fit.Error : fit.HeldOutError)
            .ToList();

        var study = new FitStudy(data, fits.ConvertAll(fit => Against(fits[0], fit, fits.Count - 1, data)), Proposal: []);
        var rivals = study.InQuestion.Count > 1 ? study.InQuestion : [.. fits.Take(2)];
        return rivals.Count < 2 ? study : study with { Proposal = NextRoute.Propose(rivals, data, predictor) };
    }

    private static Standing Against(ModelFit best, ModelFit other, int comparisons, HomingData data)
    {
        var excess = new PairedDifference(best.HeldOutErrorByCase.Zip(other.HeldOutErrorByCase), ValueKind.Plain, comparisons);

        // One curve may lie a hair further from every point than another. That counts only if the scatter lets it be seen.
        var gaps = data.Observations.Select(seen => Angles.Between(best.Predicted[seen.Route], other.Predicted[seen.Route]));
        var standardError = Math.Max(best.Error, LeastScatter) / Math.Sqrt(data.Observations.Count);
        var isVisible = Chords.RootMeanSquare(gaps) > 2 * standardError;

        // One gross miss widens the paired interval as much as it moves it. The ratio of the variances still shows it.
        var (cases, ratio) = (other.HeldOutErrorByCase.Count, other.HeldOutError / Math.Max(best.HeldOutError, LeastScatter));
        var isGross = cases > 1 && 1 - FisherSnedecor.CDF(cases, cases, ratio * ratio) < GrossLevel / comparisons;
        return new(other, excess.Estimate, IsRuledOut: (excess.Estimate.Low > 0 || isGross) && isVisible);
    }
}
