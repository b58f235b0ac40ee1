using System.Globalization;
using PiHarness.Studies.Predicting;

namespace PiHarness.Studies.Fitting;

/// <summary>One model, fitted to the data.</summary>
public sealed class ModelFit
{
    private const int MaxFolds = 10;

    public ModelFit(Model model, IReadOnlyList<FreeParameter> free, HomingData data, Predictor predictor)
    {
        Model At(IEnumerable<double> values) => model.With(free.Select(parameter => parameter.Key).Zip(values));
        double[] Errors(double[] values) => [.. predictor.Predict(At(values), data.Routes, IsNoisy).Select(route => route.Error)];

        // A free parameter may be a noise, which its usual value of zero would hide.
        IsNoisy = predictor.IsNoisy(At(free.Select(parameter => parameter.Middle)));
        var solver = new Solver(free, Errors);
        double[] start = [.. free.Select(parameter => DefaultOf(parameter, model))];
        var best = solver.Solve(start, data.Observations);
        (Free, Model, Predicted) = (free, At(best), solver.Predict(best));
        Residuals = Misses(Predicted, data.Observations);
        Distances = data.IsTracked ? [.. predictor.Predict(Model, data.Routes, IsNoisy).Select(route => route.Distance)] : [];

        if (free.Count > 0)
        {
            var uncertainty = new Uncertainty(free, best, solver, data.Observations);
            Values = uncertainty.Intervals;
            Warnings = [.. uncertainty.Warnings.Select(warning => $"{Name}: {warning}")];
        }

        // The search has tried values at which the model runs away, and only the one that it found must be sound.
        Warnings = [.. Warnings, .. predictor.Check(Model, data.Routes).Select(doubt => $"{Name}: {doubt}")];
        var heldOut = CrossValidate(solver, start, data.Cases);
        HeldOutErrorByCase = heldOut.ConvertAll(Chords.RootMeanSquare);
        HeldOutError = heldOut.Count == 0 ? double.NaN : Chords.RootMeanSquare(heldOut.SelectMany(misses => misses));
    }

    /// <summary>With its fitted values.</summary>
    public Model Model { get; }

    public string Name => Model.Name.Text;

    public bool IsNoisy { get; }

    public IReadOnlyList<FreeParameter> Free { get; }

    public IReadOnlyList<Estimate> Values { get; } = [];

    /// <summary>What the data cannot say about the parameters.</summary>
    public IReadOnlyList<string> Warnings { get; } = [];

    /// <summary>The error on each route.</summary>
    public IReadOnlyList<double> Predicted { get; }

    /// <summary>The homing distance on each route. Empty unless the data has distances to set beside them.</summary>
    public IReadOnlyList<double> Distances { get; }

    /// <summary>Each observation less its prediction.</summary>
    public IReadOnlyList<double> Residuals { get; }

    public double Error => Chords.RootMeanSquare(Residuals);

    /// <summary>Likewise, but each case is predicted by a fit that did not see it. NaN if there is only one.</summary>
    public double HeldOutError { get; }

    public IReadOnlyList<double> HeldOutErrorByCase { get; }

    private static List<double> Misses(IReadOnlyList<double> predicted, IEnumerable<Observation> data) =>
        [.. data.Select(seen => seen.Miss(predicted))];

    /// <returns>The misses within each case.</returns>
    private static List<List<double>> CrossValidate(Solver solver, double[] start, IReadOnlyList<Observation[]> cases)
    {
        var folds = Math.Min(MaxFolds, cases.Count);
        if (folds < 2)
        {
            return [];
        }

        double[] PredictedWithout(int fold)
        {
            var kept = cases.Where((_, index) => index % folds != fold).SelectMany(observations => observations);
            return solver.Predict(solver.Solve(start, [.. kept]));
        }

        var byFold = Enumerable.Range(0, folds).Select(PredictedWithout).ToList();
        return [.. cases.Select((observations, index) => Misses(byFold[index % folds], observations))];
    }

    private static double DefaultOf(FreeParameter parameter, Model model)
    {
        var text = model.Parameters.First(described => described.Key == parameter.Key).Default;
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : parameter.Max;
    }
}
