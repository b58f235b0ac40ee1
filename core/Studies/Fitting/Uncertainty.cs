using MathNet.Numerics.LinearAlgebra;

namespace PiHarness.Studies.Fitting;

/// <summary>
/// Profile intervals, and what the data leaves open. An interval holds each value at which the model, with its other parameters
/// fitted again, is not significantly worse than at its best (Venzon and Moolgavkar 1988).
/// </summary>
public sealed class Uncertainty
{
    /// <summary>Two parameters whose effects on the predictions are this alike act as one.</summary>
    private const double Alike = 0.995;

    private readonly IReadOnlyList<FreeParameter> _free;
    private readonly double[] _best;
    private readonly int _freedom;
    private readonly Solver _solver;
    private readonly IReadOnlyList<Observation> _data;

    /// <summary>The greatest sum of squares that the data allows.</summary>
    private readonly double _limit;

    /// <summary>For each parameter: the size of its effect, and the factor by which the others inflate its variance.</summary>
    private readonly Vector<double> _effects, _inflation;

    public Uncertainty(IReadOnlyList<FreeParameter> free, double[] best, Solver solver, IReadOnlyList<Observation> data)
    {
        (_free, _best, _solver, _data, _freedom) = (free, best, solver, data, data.Count - best.Length);
        List<double> misses = [.. data.Select(seen => seen.Miss(solver.Predict(best)))];

        // Data without any scatter still has been rounded.
        var variance =
            Math.Max(Chords.Variance(misses, _freedom), Math.Pow(Sample.ResolutionOf(data.Select(seen => seen.Error)), 2) / 12);
        _limit = misses.Sum(miss => Math.Pow(Chords.Of(miss), 2)) + variance * Math.Pow(Quantiles.Student(_freedom), 2);
        var slopes = solver.Slopes(best, data);
        _effects = slopes.ColumnNorms(2);

        var scaled = slopes.MapIndexed((_, column, slope) => IsUnfelt(column) ? 0 : slope / _effects[column]);
        var ridge = 1e-12 * Matrix<double>.Build.DenseIdentity(best.Length);
        _inflation = (scaled.TransposeThisAndMultiply(scaled) + ridge).Inverse().Diagonal();
    }

    public IReadOnlyList<Estimate> Intervals => field ??= [.. Enumerable.Range(0, _best.Length).Select(IntervalOf)];

    public IEnumerable<string> Warnings =>
    [
        .. Warn(IsUnfelt, names => $"these routes do not depend on {names}, so the data says nothing about it."),
        .. Warn(IsTangled, names => $"the data cannot tell {names} apart: a change in one is undone by the rest. "
            + "Fit fewer with --free, or add other routes."),
        .. Warn(_ => _freedom < 1, names => $"there are too few observations for an interval on {names}."),
        .. Warn(IsAtAnEnd, names => $"{names} lies at an end of its range."),
        .. Warn(IsOpenAbove, names => $"the data sets no upper limit on {names}."),
    ];

    private bool IsUnfelt(int index) => _effects[index] == 0;

    private bool IsTangled(int index) => !IsUnfelt(index) && _inflation[index] > 1 / (1 - (Alike * Alike));

    private bool IsAtAnEnd(int index) => !IsUnfelt(index) && _free[index].IsAnEnd(_best[index]);

    private bool IsOpenAbove(int index) =>
        _freedom > 0 && !IsUnfelt(index) && !IsTangled(index) && double.IsPositiveInfinity(Intervals[index].High);

    private Estimate IntervalOf(int index)
    {
        var (value, parameter) = (_best[index], _free[index]);
        return _freedom < 1 || IsTangled(index)
            ? new(value, parameter.Bound(-1), parameter.Bound(1))
            : new(value, End(index, -1), End(index, 1));
    }

    /// <summary>Walks away from the best value in growing strides until the fit is too bad, and then closes in.</summary>
    private double End(int index, int direction)
    {
        var (best, parameter) = (_best[index], _free[index]);
        bool Fits(double value) => _solver.Profile(_best, index, value, _data) <= _limit;
        double Stride(double size) =>
            parameter.Clamp(parameter.Min > 0 ? best * Math.Pow(1 + size / best, direction) : best + direction * size);
        var (inside, size) = (best, Math.Max(parameter.StepAt(best), 1e-9));
        for (; Fits(Stride(size)); size *= 4)
        {
            inside = Stride(size);
            if (parameter.IsAnEnd(inside))
            {
                return parameter.Bound(direction);
            }
        }

        var outside = Stride(size);
        for (var halving = 0; halving < 30
            && Math.Abs(outside - inside) > 5e-4 * Math.Min(Math.Abs(inside - best), Math.Abs(inside)); halving++)
        {
            var middle = (inside + outside) / 2;
            (inside, outside) = Fits(middle) ? (middle, outside) : (inside, middle);
        }

        return outside;
    }

    private string[] Warn(Func<int, bool> applies, Func<string, string> sentence)
    {
        var names = _free.Where((_, index) => applies(index)).Select(parameter => $"'{parameter.Key}'").ToList();
        return names.Count == 0 ? [] : [sentence(string.Join(" and ", names))];
    }
}
