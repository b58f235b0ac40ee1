using MathNet.Numerics.LinearAlgebra;

namespace PiHarness.Robots.Calibration;

/// <summary>A sum of squares, as its derivatives show it near one point.</summary>
/// <param name="Normal">JᵀJ, where J holds the derivatives of the residuals r.</param>
/// <param name="Gradient">Jᵀr.</param>
public sealed record NormalEquations(Matrix<double> Normal, Vector<double> Gradient);

/// <summary>
/// Least squares by damped Gauss–Newton steps. It asks only for sums, so the residuals may be streamed, and takes only steps
/// that lower the loss, so the loss may be flat or stepped.
/// </summary>
/// <param name="tolerance">From a value to the change in it that no longer counts.</param>
public sealed class GaussNewton(int maxSteps, Func<double, double> tolerance)
{
    private const int MaxHalvings = 6;
    private const double Ridge = 1e-6;

    /// <param name="move">From a point and a step to where that step may lead.</param>
    public double[] Minimise(
        double[] best, Func<double[], double> loss, Func<double[], NormalEquations> linearise,
        Func<double[], Vector<double>, double[]> move)
    {
        var isSettled = false;
        for (var count = 0; count < maxSteps && !isSettled; count++)
        {
            var (from, step, before) = (best, StepOf(linearise(best)), loss(best));
            best = Enumerable.Range(0, MaxHalvings)
                .Select(halvings => move(from, step / (1 << halvings)))
                .FirstOrDefault(moved => loss(moved) < before, from);
            isSettled = from.Zip(best).All(value => Math.Abs(value.First - value.Second) <= tolerance(value.First));
        }

        return best;
    }

    // In proportion to the diagonal, the ridge holds back only what the data cannot tell apart.
    private static Vector<double> StepOf(NormalEquations sums)
    {
        var lengths = sums.Normal.Diagonal().Map(square => square > 0 ? Math.Sqrt(square) : 1);
        var scaled = sums.Normal.PointwiseDivide(lengths.OuterProduct(lengths));
        var damped = scaled + (Ridge * Matrix<double>.Build.DenseIdentity(lengths.Count));
        return -damped.Solve(sums.Gradient.PointwiseDivide(lengths)).PointwiseDivide(lengths);
    }
}
