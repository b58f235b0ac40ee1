using System.Globalization;
using MathNet.Numerics.LinearAlgebra;
using PiHarness.Host.Plugins;
using PiHarness.Studies.Predicting;
using PiHarness.Studies.Statistics;

namespace PiHarness.Studies.Fitting;

/// <summary>One model, fitted to the data.</summary>
public sealed class ModelFit
{
    private const int MostFolds = 10;

    /// <summary>Two parameters whose effects on the predictions are this alike act as one.</summary>
    private const double Alike = 0.995;

    private readonly HomingData _data;
    private readonly List<string> _warnings = [];

    public ModelFit(Model model, IReadOnlyList<FreeParameter> free, HomingData data, Harness harness, Predictor predictor)
    {
        Model At(double[] values) => model.With(free.Select((parameter, index) => (parameter.Key, values[index])));
        double[] start = [.. free.Select(parameter => DefaultOf(parameter, model, harness.Catalog))];
        (_data, Free) = (data, free);
        IsNoisy = predictor.IsNoisy(At([.. free.Select(parameter => parameter.Scan.ElementAt(parameter.Scan.Count() / 2))]));
        var solver = new Solver(free, values => [.. predictor.Predict(At(values), data.Routes, IsNoisy).Select(route => route.Error)]);
        var best = solver.Solve(start, data.Observations);
        (Model, Predicted) = (At(best), solver.Predict(best));
        Values = free.Count == 0 ? [] : Intervals(best, solver.Slopes(best, data.Observations), solver.Residuals(best, data.Observations));

        // A route is held out with all its observations, so that repeats of it cannot vouch for each other.
        var folds = Math.Min(MostFolds, data.Routes.Count);
        var without = Enumerable.Range(0, folds < 2 ? 0 : folds)
            .Select(fold => solver.Predict(solver.Solve(start, [.. data.Observations.Where(seen => seen.Route % folds != fold)]))).ToList();
        HeldOut = folds < 2 ? [] : [.. data.Routes.Select((_, route) => without[route % folds][route])];
    }

    /// <summary>With its fitted values.</summary>
    public Model Model { get; }

    public string Name => Model.Name.Text;

    public bool IsNoisy { get; }

    public IReadOnlyList<FreeParameter> Free { get; }

    public IReadOnlyList<Estimate> Values { get; }

    /// <summary>The error on each route.</summary>
    public IReadOnlyList<double> Predicted { get; }

    /// <summary>Likewise, each from a fit that did not see the route. Empty if there is only one route.</summary>
    public IReadOnlyList<double> HeldOut { get; }

    /// <summary>What the data cannot say about the parameters.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    public IEnumerable<double> Residuals => Misses(Predicted, _data.Observations);

    public double Error => Angles.RootMeanSquare(Residuals);

    public double HeldOutError => HeldOut.Count == 0 ? double.NaN : Angles.RootMeanSquare(Misses(HeldOut, _data.Observations));

    public IReadOnlyList<double> HeldOutErrorByRoute =>
        HeldOut.Count == 0 ? [] : [.. _data.Observations.GroupBy(seen => seen.Route).Select(route => Angles.RootMeanSquare(Misses(HeldOut, route)))];

    private static IEnumerable<double> Misses(IReadOnlyList<double> predicted, IEnumerable<Observation> data) =>
        data.Select(seen => Angles.Between(seen.Error, predicted[seen.Route]));

    private static double DefaultOf(FreeParameter parameter, Model model, PluginCatalog catalog) => double.TryParse(
        ParameterText.Of(model.Neuron, catalog).First(described => described.Name == parameter.Key).Default,
        NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : parameter.Max;

    /// <summary>Wald's, from the slopes at the best fit.</summary>
    private List<Estimate> Intervals(double[] best, Matrix<double> slopes, Vector<double> residuals)
    {
        var lengths = slopes.ColumnNorms(2);
        var scaled = slopes.MapIndexed((_, column, slope) => lengths[column] > 0 ? slope / lengths[column] : 0);
        var inflation = (scaled.TransposeThisAndMultiply(scaled) + (1e-12 * Matrix<double>.Build.DenseIdentity(best.Length))).Inverse().Diagonal();
        var (freedom, open) = (residuals.Count - best.Length, Enumerable.Range(0, best.Length).Where(index => lengths[index] == 0).ToList());
        var tangled = Enumerable.Range(0, best.Length).Except(open).Where(index => inflation[index] > 1 / (1 - (Alike * Alike))).ToList();
        Warn(open, "these routes do not depend on {0}, so the data says nothing about it.");
        Warn(tangled, "the data cannot tell {0} apart: a change in one is undone by the rest. Fix one with --set, or add other routes.");
        Warn([.. Enumerable.Range(0, best.Length).Where(_ => freedom < 1)], "there are too few observations for an interval on {0}.");
        Warn(
            [.. Enumerable.Range(0, best.Length).Except(open).Where(index => best[index] == Free[index].Clamp(double.MinValue) || best[index] == Free[index].Clamp(double.MaxValue))],
            "{0} lies at an end of its range, so its interval is rough.");
        return [.. best.Select((value, index) =>
        {
            var wald = freedom < 1 || open.Contains(index) || tangled.Contains(index)
                ? new(value, double.NegativeInfinity, double.PositiveInfinity)
                : Estimates.Around(value, residuals.L2Norm() * Math.Sqrt(inflation[index] / freedom) / lengths[index], freedom);
            return wald with { Low = Math.Max(wald.Low, Free[index].Min), High = Math.Min(wald.High, Free[index].Max) };
        })];
    }

    private void Warn(List<int> parameters, string sentence)
    {
        if (parameters.Count > 0)
        {
            var names = string.Join(" and ", parameters.Select(index => $"'{Free[index].Key}'"));
            _warnings.Add($"{Name}: {string.Format(CultureInfo.InvariantCulture, sentence, names)}");
        }
    }
}
