using MathNet.Numerics.LinearAlgebra;

namespace PiHarness.Robots;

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
        Func<double[], Vector<double>, double[]> move) => Descend(best, loss, point => StepOf(linearise(point)), move);

    /// <param name="reach">From a point to the least and the most that each of its values may become in one step.</param>
    public double[] MinimiseWithin(
        double[] best, Func<double[], double> loss, Func<double[], NormalEquations> linearise,
        Func<double[], (double Low, double High)[]> reach) => Descend(
            best,
            loss,
            point => StepWithin(linearise(point), [.. reach(point).Zip(point, (to, from) => (to.Low - from, to.High - from))]),
            (point, step) => [.. point.Zip(step, (value, by) => value + by)]);

    /// <summary>
    /// Walks towards the free minimum, holds each value at the bound that it meets, and lets go where that gains.
    /// </summary>
    private static Vector<double> StepWithin(NormalEquations sums, (double Low, double High)[] room)
    {
        var (step, held) = (Vector<double>.Build.Dense(room.Length), new bool[room.Length]);
        var all = Enumerable.Range(0, room.Length).ToList();
        for (var round = 0; round < 3 * room.Length; round++)
        {
            var slope = sums.Gradient + sums.Normal * step;
            var way = StepOf(new(
                sums.Normal.MapIndexed((row, column, value) => held[row] || held[column] ? 0 : value),
                slope.MapIndexed((row, value) => held[row] ? 0 : value)));
            double Share(int index) =>
                way[index] == 0 ? 1 : ((way[index] < 0 ? room[index].Low : room[index].High) - step[index]) / way[index];
            var first = all.MinBy(Share);
            var share = Math.Clamp(Share(first), 0, 1);
            step += share * way;
            if (share < 1)
            {
                held[first] = true;
                continue;
            }

            slope = sums.Gradient + sums.Normal * step;
            var pulledIn = all.FindIndex(index =>
                held[index] && slope[index] * (2 * step[index] - room[index].Low - room[index].High) > 0);
            if (pulledIn < 0)
            {
                break;
            }

            held[pulledIn] = false;
        }

        return step;
    }

    private double[] Descend(
        double[] best, Func<double[], double> loss, Func<double[], Vector<double>> stepFrom,
        Func<double[], Vector<double>, double[]> move)
    {
        var isSettled = false;
        for (var count = 0; count < maxSteps && !isSettled; count++)
        {
            var (from, step, before) = (best, stepFrom(best), loss(best));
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
