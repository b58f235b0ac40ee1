using MathNet.Numerics.LinearAlgebra;
using PiHarness.Studies.Statistics;

namespace PiHarness.Studies.Fitting;

/// <summary>
/// Least squares on the chords between observed and predicted directions. A scan finds the valley, and damped Gauss–Newton steps
/// its floor: a model may be flat, stepped or undefined over most of a range.
/// </summary>
/// <param name="predict">From the parameters' values to the error on each route.</param>
public sealed class Solver(IReadOnlyList<FreeParameter> free, Func<double[], double[]> predict)
{
    private const int MostSteps = 40, MostHalvings = 6;
    private const double Settled = 1e-4;

    private readonly Dictionary<string, double[]> _known = [];

    public double[] Predict(double[] values)
    {
        var key = string.Join(' ', values.Select(BitConverter.DoubleToInt64Bits));
        return _known.GetValueOrDefault(key) ?? (_known[key] = predict(values));
    }

    /// <param name="start">The model's own values.</param>
    public double[] Solve(double[] start, IReadOnlyList<Observation> data)
    {
        double[] best = [.. start.Select((value, index) => free[index].Clamp(value))];
        foreach (var index in Enumerable.Repeat(Enumerable.Range(0, free.Count), Math.Min(free.Count, 2)).SelectMany(pass => pass))
        {
            best = free[index].Scan.Select(value => With(best, index, value)).Prepend(best).MinBy(values => Loss(values, data))!;
        }

        for (var step = 0; step < MostSteps && free.Count > 0 && Improve(best, data) is { } better; step++)
        {
            var isSettled = best.Zip(better).All(value => Math.Abs(value.First - value.Second) <= Settled * Math.Abs(value.First));
            best = better;
            if (isSettled)
            {
                break;
            }
        }

        return best;
    }

    public Vector<double> Residuals(double[] values, IReadOnlyList<Observation> data)
    {
        var predicted = Predict(values);
        return Vector<double>.Build.DenseOfEnumerable(data.Select(seen => Angles.Chord(Angles.Between(seen.Error, predicted[seen.Route]))));
    }

    /// <summary>How each observation's prediction changes with each parameter.</summary>
    public Matrix<double> Slopes(double[] values, IReadOnlyList<Observation> data) =>
        Matrix<double>.Build.DenseOfColumns(free.Select((parameter, index) =>
        {
            var step = parameter.StepAt(values[index]);
            var (low, high) = (parameter.Clamp(values[index] - step), parameter.Clamp(values[index] + step));
            var (below, above) = (Predict(With(values, index, low)), Predict(With(values, index, high)));
            return data.Select(seen => Angles.Between(above[seen.Route], below[seen.Route]))
                .Select(change => Math.Abs(change) > 1e-9 ? change / (high - low) : 0);
        }));

    private static double[] With(double[] values, int index, double value) => [.. values[..index], value, .. values[(index + 1)..]];

    private double Loss(double[] values, IReadOnlyList<Observation> data) => Residuals(values, data).L2Norm();

    private double[]? Improve(double[] values, IReadOnlyList<Observation> data)
    {
        // With columns of one length, the ridge holds back only what the data cannot tell apart.
        var slopes = Slopes(values, data);
        var lengths = slopes.ColumnNorms(2).Map(length => length > 0 ? length : 1);
        var scaled = slopes.MapIndexed((_, column, slope) => slope / lengths[column]);
        var normal = scaled.TransposeThisAndMultiply(scaled) + (1e-6 * Matrix<double>.Build.DenseIdentity(free.Count));
        var move = normal.Solve(scaled.TransposeThisAndMultiply(Residuals(values, data))).PointwiseDivide(lengths);
        return Enumerable.Range(0, MostHalvings)
            .Select(halvings => values.Select((value, index) => free[index].Clamp(value + Math.ScaleB(move[index], -halvings))).ToArray())
            .FirstOrDefault(moved => Loss(moved, data) < Loss(values, data));
    }
}
