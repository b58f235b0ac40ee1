namespace PiHarness.Plugins.Selection;

/// <summary>
/// The Gaussian that CMA-ES samples from, with the usual weights and learning rates. A Cholesky factor stands in for the
/// root of the covariance: it takes plain arithmetic alone, and so gives the same bits everywhere.
/// </summary>
internal sealed class SearchDistribution
{
    /// <summary>Added to each variance, as a share, so that rounding cannot make the covariance singular.</summary>
    private const double Ridge = 1e-12;

    private const double LeastStep = 1e-14, LargestDeviation = 0.3;

    private readonly double[] _stepPath, _shapePath;

    /// <summary>The lower triangles, by row.</summary>
    private readonly double[][] _covariance, _factor;
    private double _step;

    public SearchDistribution(double[] mean, double step)
        : this(mean, [step, .. new double[2 * mean.Length], .. Enumerable.Range(0, mean.Length).SelectMany(row => new double[row].Append(1))])
    {
    }

    private SearchDistribution(double[] mean, double[] saved)
    {
        var size = mean.Length;
        (Mean, _step, _stepPath, _shapePath) = (mean, saved[0], saved[1..(1 + size)], saved[(1 + size)..(1 + 2 * size)]);
        _covariance = [.. Enumerable.Range(0, size).Select(row => saved.AsSpan(1 + 2 * size + row * (row + 1) / 2, row + 1).ToArray())];
        _factor = Cholesky(_covariance);
    }

    public double[] Mean { get; }

    private int Size => Mean.Length;

    /// <summary>Null if the numbers are not those of a distribution of this size.</summary>
    public static SearchDistribution? Load(double[] mean, IReadOnlyList<double> saved) =>
        saved.Count == 1 + 2 * mean.Length + mean.Length * (mean.Length + 1) / 2 ? new(mean, [.. saved]) : null;

    public double[] Save() => [_step, .. _stepPath, .. _shapePath, .. _covariance.SelectMany(row => row)];

    public double[] Sample(RandomSource random)
    {
        var draw = Array.ConvertAll(Mean, _ => random.Gaussian());
        return [.. Mean.Select((centre, row) => centre + _step * Dot(_factor[row], draw, row + 1))];
    }

    /// <param name="ranked">A generation's samples, the best first.</param>
    public void Learn(double[][] ranked)
    {
        double[] weights = [.. Enumerable.Range(1, ranked.Length / 2).Select(rank => Log((ranked.Length + 1) / 2.0) - Log(rank))];
        var total = weights.Sum();
        weights = Array.ConvertAll(weights, weight => weight / total);
        var parents = 1 / Dot(weights, weights, weights.Length);

        var moves = Array.ConvertAll(ranked[..weights.Length], MoveTo);
        double[][] worst = [.. ranked.Reverse().Take(weights.Length).Select(MoveTo)];
        double[] move = [.. Enumerable.Range(0, Size).Select(axis => moves.Select((each, rank) => weights[rank] * each[axis]).Sum())];
        for (var axis = 0; axis < Size; axis++)
        {
            Mean[axis] += _step * move[axis];
        }

        var surplus = AdaptStep(move, parents);
        AdaptScales(moves, worst, weights, parents);
        AdaptShape(surplus < 0.4 + 2.0 / (Size + 1) ? move : new double[Size], moves, weights, parents);
        _step = Math.Clamp(_step, LeastStep, Math.Max(LeastStep, LargestDeviation / Sqrt(_covariance.Max(row => row[^1]))));
    }

    private static double Dot(double[] a, double[] b, int count)
    {
        var sum = 0.0;
        for (var index = 0; index < count; index++)
        {
            sum += a[index] * b[index];
        }

        return sum;
    }

    private static double[][] Cholesky(double[][] covariance)
    {
        var factor = Array.ConvertAll(covariance, row => new double[row.Length]);
        for (var row = 0; row < factor.Length; row++)
        {
            for (var column = 0; column < row; column++)
            {
                factor[row][column] = (covariance[row][column] - Dot(factor[row], factor[column], column)) / factor[column][column];
            }

            factor[row][row] = Sqrt(Math.Max(covariance[row][row] - Dot(factor[row], factor[row], row), 0) + Ridge * covariance[row][row] + 1e-300);
        }

        return factor;
    }

    /// <summary>An exponential mean of moves, scaled so that random ones leave it with the length of one move.</summary>
    private static void Follow(double[] path, double[] move, double rate, double parents)
    {
        for (var axis = 0; axis < path.Length; axis++)
        {
            path[axis] = (1 - rate) * path[axis] + Sqrt(rate * (2 - rate) * parents) * move[axis];
        }
    }

    /// <summary>A sample that was pushed back into its range may lie far off a narrow distribution, so its move is shortened.</summary>
    private double[] MoveTo(double[] sample)
    {
        double[] move = [.. sample.Zip(Mean, (to, from) => (to - from) / _step)];
        var draw = Whitened(move);
        var share = Math.Min(1, (Sqrt(Size) + 2.0 * Size / (Size + 2)) / Sqrt(Dot(draw, draw, Size)));
        return Array.ConvertAll(move, length => share * length);
    }

    private double[] Whitened(double[] move)
    {
        var draw = new double[Size];
        for (var row = 0; row < Size; row++)
        {
            draw[row] = (move[row] - Dot(_factor[row], draw, row)) / _factor[row][row];
        }

        return draw;
    }

    /// <returns>By what share the recent moves add up to more than random ones would.</returns>
    private double AdaptStep(double[] move, double parents)
    {
        var rate = (parents + 2) / (Size + parents + 5);
        var damping = 1 + rate + 2 * Math.Max(0, Sqrt((parents - 1) / (Size + 1)) - 1);
        Follow(_stepPath, Whitened(move), rate, parents);

        var atRandom = Sqrt(Size) * (1 - 1.0 / (4 * Size) + 1.0 / (21 * Size * Size));
        var surplus = Sqrt(Dot(_stepPath, _stepPath, Size)) / atRandom - 1;
        _step *= Exp(Math.Min(1, rate / damping * surplus));
        return surplus;
    }

    private double LearningRate(double parents) => Math.Min(0.5, 2 * (parents - 1.75 + 1 / parents) / ((Size + 2.0) * (Size + 2) + parents));

    /// <summary>
    /// Widens each column of the factor that the best samples used more than the worst. One number for each axis can be
    /// learnt far sooner than a whole matrix, and a network's parameters differ in their sensitivity by a factor of thousands.
    /// </summary>
    private void AdaptScales(double[][] best, double[][] worst, double[] weights, double parents)
    {
        var rate = Math.Min(0.25, LearningRate(parents) * (Size + 2) / 4);
        var (good, bad) = (Array.ConvertAll(best, Whitened), Array.ConvertAll(worst, Whitened));
        double[] scales = [.. Enumerable.Range(0, Size).Select(axis =>
            Exp(rate * weights.Select((weight, rank) => weight * (good[rank][axis] * good[rank][axis] - bad[rank][axis] * bad[rank][axis])).Sum()))];
        for (var row = 0; row < Size; row++)
        {
            double[] scaled = [.. _factor[row].Select((entry, column) => entry * scales[column])];
            for (var column = 0; column <= row; column++)
            {
                _covariance[row][column] = Dot(scaled, _factor[column], column + 1);
            }
        }
    }

    /// <summary>The rank-one update along the path, and the rank-μ update from the generation's best moves.</summary>
    private void AdaptShape(double[] move, double[][] moves, double[] weights, double parents)
    {
        Follow(_shapePath, move, (4 + parents / Size) / (Size + 4 + 2 * parents / Size), parents);
        var fromPath = 2 / ((Size + 1.3) * (Size + 1.3) + parents);
        var fromMoves = LearningRate(parents);
        for (var row = 0; row < Size; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                var spread = 0.0;
                for (var rank = 0; rank < moves.Length; rank++)
                {
                    spread += weights[rank] * moves[rank][row] * moves[rank][column];
                }

                _covariance[row][column] +=
                    fromPath * (_shapePath[row] * _shapePath[column] - _covariance[row][column]) + fromMoves * (spread - _covariance[row][column]);
            }
        }
    }
}
