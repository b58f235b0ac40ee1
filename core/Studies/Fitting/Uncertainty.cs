using MathNet.Numerics.LinearAlgebra;
using PiHarness.Studies.Statistics;

namespace PiHarness.Studies.Fitting;

/// <summary>Wald's intervals, from the slopes at the best fit, and what the data leaves open.</summary>
public sealed class Uncertainty
{
    /// <summary>Two parameters whose effects on the predictions are this alike act as one.</summary>
    private const double Alike = 0.995;

    private readonly IReadOnlyList<FreeParameter> _free;
    private readonly double[] _best;
    private readonly int _freedom;
    private readonly double _scatter;

    /// <summary>For each parameter: the size of its effect, and the factor by which the others inflate its variance.</summary>
    private readonly Vector<double> _effects, _inflation;

    /// <param name="slopes">A row for each observation, and a column for each parameter.</param>
    /// <param name="residuals">In degrees.</param>
    public Uncertainty(IReadOnlyList<FreeParameter> free, double[] best, Matrix<double> slopes, IReadOnlyList<double> residuals)
    {
        (_free, _best, _freedom) = (free, best, residuals.Count - best.Length);
        _scatter = Angles.ScatterOfAFit(residuals, _freedom);
        _effects = slopes.ColumnNorms(2);

        var scaled = slopes.MapIndexed((_, column, slope) => IsUnfelt(column) ? 0 : slope / _effects[column]);
        var ridge = 1e-12 * Matrix<double>.Build.DenseIdentity(best.Length);
        _inflation = (scaled.TransposeThisAndMultiply(scaled) + ridge).Inverse().Diagonal();
    }

    public IReadOnlyList<Estimate> Intervals => [.. Enumerable.Range(0, _best.Length).Select(IntervalOf)];

    public IEnumerable<string> Warnings =>
    [
        .. Warn(IsUnfelt, names => $"these routes do not depend on {names}, so the data says nothing about it."),
        .. Warn(IsTangled, names => $"the data cannot tell {names} apart: a change in one is undone by the rest. "
            + "Fit fewer with --free, or add other routes."),
        .. Warn(_ => _freedom < 1, names => $"there are too few observations for an interval on {names}."),
        .. Warn(IsAtAnEnd, names => $"{names} lies at an end of its range, so its interval is rough."),
    ];

    private bool IsUnfelt(int index) => _effects[index] == 0;

    private bool IsTangled(int index) => !IsUnfelt(index) && _inflation[index] > 1 / (1 - (Alike * Alike));

    private bool IsAtAnEnd(int index) => !IsUnfelt(index) && _free[index].IsAnEnd(_best[index]);

    private Estimate IntervalOf(int index)
    {
        var (value, parameter) = (_best[index], _free[index]);
        if (_freedom < 1 || IsUnfelt(index) || IsTangled(index))
        {
            return new(value, parameter.Min, parameter.Max);
        }

        var wald = Estimates.Around(value, _scatter * Math.Sqrt(_inflation[index]) / _effects[index], _freedom);
        return new(value, Math.Max(wald.Low, parameter.Min), Math.Min(wald.High, parameter.Max));
    }

    private string[] Warn(Func<int, bool> applies, Func<string, string> sentence)
    {
        var names = _free.Where((_, index) => applies(index)).Select(parameter => $"'{parameter.Key}'").ToList();
        return names.Count == 0 ? [] : [sentence(string.Join(" and ", names))];
    }
}
