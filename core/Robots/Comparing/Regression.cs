using MathNet.Numerics.LinearAlgebra;

namespace PiHarness.Robots.Comparing;

/// <summary>
/// Linear least squares through the origin, from sums, so that any number of observations takes the same memory.
/// </summary>
internal sealed class Regression(int width)
{
    private readonly double[,] _products = new double[width, width];
    private readonly double[] _withTarget = new double[width];
    private (Matrix<double> Inverse, Vector<double> Weights)? _solution;

    public long Count { get; private set; }

    /// <summary>The sum of the target's squares.</summary>
    public double Power { get; private set; }

    public double SquaredError => Math.Max(0, Power - Solution.Weights * Vector<double>.Build.Dense(_withTarget));

    /// <summary>The share of the target that the best weights leave, as a root mean square.</summary>
    public double Unexplained => Power > 0 ? Math.Sqrt(SquaredError / Power) : 1;

    private (Matrix<double> Inverse, Vector<double> Weights) Solution => _solution ??= Solve();

    /// <summary>The best weight of one feature.</summary>
    public double this[int feature] => Solution.Weights[feature];

    public double PowerOf(int feature) => _products[feature, feature];

    /// <summary>Of what the weights leave.</summary>
    /// <param name="least">The deviation below which the signals cannot be told apart.</param>
    public double Variance(double least) =>
        SquaredError / Math.Max(1, Count - width) + least * least + 1e-9 * Power / Math.Max(1, Count);

    public double StandardError(int feature, double least) =>
        Count > width + 2 ? Math.Sqrt(Variance(least) * Math.Abs(Solution.Inverse[feature, feature])) : double.PositiveInfinity;

    public void Add(ReadOnlySpan<double> features, double target)
    {
        for (var row = 0; row < width; row++)
        {
            _withTarget[row] += features[row] * target;
            for (var column = 0; column < width; column++)
            {
                _products[row, column] += features[row] * features[column];
            }
        }

        (Count, Power, _solution) = (Count + 1, Power + target * target, null);
    }

    /// <summary>The small ridge picks one answer where two features always move alike.</summary>
    private (Matrix<double>, Vector<double>) Solve()
    {
        var inverse = Matrix<double>.Build
            .Dense(width, width,
                (row, column) => row == column ? _products[row, row] * (1 + 1e-11) + 1e-100 : _products[row, column])
            .Inverse();
        return (inverse, inverse * Vector<double>.Build.Dense(_withTarget));
    }
}
