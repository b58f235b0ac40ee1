using MathNet.Numerics.LinearAlgebra;
using PiHarness.Robots;

namespace PiHarness.Studies.Fitting;

/// <summary>
/// Least squares on the chords between observed and predicted directions. A scan finds the valley, and damped Gauss–Newton
/// steps its floor: a model may be flat, stepped or undefined over most of a range.
/// </summary>
/// <param name="predict">From the parameters' values to the error on each route.</param>
public sealed class Solver(IReadOnlyList<FreeParameter> free, Func<double[], double[]> predict)
{
    /// <summary>In degrees. A smaller change in a prediction is rounding.</summary>
    private const double MinChange = 1e-9;

    private static readonly GaussNewton Descent = new(maxSteps: 40, tolerance: value => 1e-4 * Math.Abs(value));

    private readonly Dictionary<string, double[]> _known = [];

    public double[] Predict(double[] values)
    {
        var key = string.Join(' ', values.Select(BitConverter.DoubleToInt64Bits));
        return _known.GetValueOrDefault(key) ?? (_known[key] = predict(values));
    }

    /// <param name="start">The model's own values.</param>
    public double[] Solve(double[] start, IReadOnlyList<Observation> data) =>
        free.Count == 0 ? [] : Descend(Scan(Clamped(start), data), data);

    /// <summary>The least sum of squares with one parameter held at a value, and the others fitted again from nearby.</summary>
    public double Profile(double[] near, int held, double value, IReadOnlyList<Observation> data)
    {
        double[] Whole(double[] others) => [.. others[..held], value, .. others[held..]];
        var rest = new Solver([.. free.Where((_, index) => index != held)], others => Predict(Whole(others)));
        double[] start = [.. near[..held], .. near[(held + 1)..]];
        return Math.Pow(rest.Loss(start.Length == 0 ? start : rest.Descend(start, data), data), 2);
    }

    /// <summary>How each observation's prediction changes with each parameter.</summary>
    public Matrix<double> Slopes(double[] values, IReadOnlyList<Observation> data) =>
        Matrix<double>.Build.DenseOfColumns(free.Select((_, index) => SlopesOf(index, values, data)));

    private static double[] With(double[] values, int index, double value) =>
        [.. values[..index], value, .. values[(index + 1)..]];

    private double[] Descend(double[] start, IReadOnlyList<Observation> data) => Descent.Minimise(
        start,
        values => Loss(values, data),
        values => Linearise(values, data),
        (values, step) => Clamped(values.Zip(step, (value, change) => value + change)));

    private double[] Clamped(IEnumerable<double> values) => [.. free.Zip(values, (parameter, value) => parameter.Clamp(value))];

    private Vector<double> Misses(double[] values, IReadOnlyList<Observation> data)
    {
        var predicted = Predict(values);
        return Vector<double>.Build.DenseOfEnumerable(data.Select(seen => seen.Miss(predicted)));
    }

    private double Loss(double[] values, IReadOnlyList<Observation> data) => Misses(values, data).Map(Chords.Of).L2Norm();

    /// <summary>One parameter at a time. Several get a second pass, since each may move the others' valleys.</summary>
    private double[] Scan(double[] best, IReadOnlyList<Observation> data)
    {
        for (var pass = 0; pass < Math.Min(free.Count, 2); pass++)
        {
            foreach (var (index, parameter) in free.Index())
            {
                double[][] tried = [best, .. parameter.Scan.Select(value => With(best, index, value))];
                best = tried.MinBy(values => Loss(values, data))!;
            }
        }

        return best;
    }

    private IEnumerable<double> SlopesOf(int index, double[] values, IReadOnlyList<Observation> data)
    {
        var (parameter, value) = (free[index], values[index]);
        var (low, high) = (parameter.Clamp(value - parameter.StepAt(value)), parameter.Clamp(value + parameter.StepAt(value)));
        var (below, above) = (Predict(With(values, index, low)), Predict(With(values, index, high)));
        return from seen in data
               let change = Angles.Between(above[seen.Route], below[seen.Route])
               select Math.Abs(change) > MinChange ? change / (high - low) : 0;
    }

    private NormalEquations Linearise(double[] values, IReadOnlyList<Observation> data)
    {
        var misses = Misses(values, data);
        var slopes = Slopes(values, data).MapIndexed((row, _, slope) => slope * Chords.Slope(misses[row]));
        return new(slopes.TransposeThisAndMultiply(slopes), -slopes.TransposeThisAndMultiply(misses.Map(Chords.Of)));
    }
}
