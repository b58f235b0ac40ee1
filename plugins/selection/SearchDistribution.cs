namespace PiHarness.Plugins.Selection;

/// <summary>
/// The Gaussian that CMA-ES samples from, with the usual weights and learning rates. A Cholesky factor stands in for the
/// root of the covariance: it takes plain arithmetic alone, and so gives the same bits everywhere.
/// </summary>
internal sealed class SearchDistribution
{
    /// <summary>Added to each variance, as a share, so that rounding cannot make the covariance singular.</summary>
    private const double Ridge = 1e-12;

    /// <summary>Limits on the largest deviation of any position.</summary>
    private const double LeastStep = 1e-14, LargestStep = 0.3;

    private readonly double[] _stepPath, _shapePath;

    /// <summary>The lower triangles, by row. The largest variance is kept at 1, and the step carries the scale.</summary>
    private readonly double[][] _covariance, _factor;
    private double _step;

    public SearchDistribution(double[] mean, double step)
        : this(
            mean.Length,
            [step, .. mean, .. new double[2 * mean.Length], .. mean.SelectMany((_, row) => new double[row].Append(1))])
    {
    }

    private SearchDistribution(int size, double[] saved)
    {
        double[] Part(int start, int length) => saved.AsSpan(1 + start, length).ToArray();
        (_step, Mean, _stepPath, _shapePath) = (saved[0], Part(0, size), Part(size, size), Part(2 * size, size));
        _covariance = [.. Enumerable.Range(0, size).Select(row => Part(3 * size + row * (row + 1) / 2, row + 1))];
        _factor = Cholesky(_covariance);
    }

    public double[] Mean { get; }

    private int Size => Mean.Length;

    /// <summary>Null if the numbers are not those of a distribution of this size.</summary>
    public static SearchDistribution? Load(int size, IReadOnlyList<double> saved) =>
        saved.Count == 1 + 3 * size + size * (size + 1) / 2 ? new(size, [.. saved]) : null;

    public double[] Save() => [_step, .. Mean, .. _stepPath, .. _shapePath, .. _covariance.SelectMany(row => row)];

    public double[] Draw(RandomSource random) => Array.ConvertAll(Mean, _ => random.Gaussian());

    public double[] PointOf(double[] draw) => [.. MoveOf(draw).Select((move, axis) => Mean[axis] + _step * move)];

    /// <param name="ranked">A generation's draws, the best first.</param>
    public void Learn(double[][] ranked)
    {
        double[] weights = [.. Enumerable.Range(1, ranked.Length / 2).Select(rank => Log((ranked.Length + 1) / 2.0) - Log(rank))];
        var total = weights.Sum();
        weights = Array.ConvertAll(weights, weight => weight / total);
        var parents = 1 / Dot(weights, weights, weights.Length);

        double[] draw =
            [.. Enumerable.Range(0, Size).Select(axis => weights.Select((weight, rank) => weight * ranked[rank][axis]).Sum())];
        PointOf(draw).CopyTo(Mean, 0);

        var isRacing = AdaptStep(draw, parents) >= 0.4 + 2.0 / (Size + 1);
        AdaptScales(ranked, weights, parents);
        AdaptShape(
            isRacing ? new double[Size] : MoveOf(draw), Array.ConvertAll(ranked[..weights.Length], MoveOf), weights, parents);
        Normalise();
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
                var rest = covariance[row][column] - Dot(factor[row], factor[column], column);
                factor[row][column] = rest / factor[column][column];
            }

            var left = Math.Max(covariance[row][row] - Dot(factor[row], factor[row], row), 0);
            factor[row][row] = Sqrt(left + Ridge * covariance[row][row] + 1e-300);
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

    private double[] MoveOf(double[] draw) => Array.ConvertAll(_factor, row => Dot(row, draw, row.Length));

    private double LearningRate(double parents) =>
        Math.Min(0.5, 2 * (parents - 1.75 + 1 / parents) / ((Size + 2.0) * (Size + 2) + parents));

    /// <returns>By what share the recent moves add up to more than random ones would.</returns>
    private double AdaptStep(double[] draw, double parents)
    {
        var rate = (parents + 2) / (Size + parents + 5);
        var damping = 1 + rate + 2 * Math.Max(0, Sqrt((parents - 1) / (Size + 1)) - 1);
        Follow(_stepPath, draw, rate, parents);

        var atRandom = Sqrt(Size) * (1 - 1.0 / (4 * Size) + 1.0 / (21.0 * Size * Size));
        var surplus = Sqrt(Dot(_stepPath, _stepPath, Size)) / atRandom - 1;
        _step *= Exp(Math.Min(1, rate / damping * surplus));
        return surplus;
    }

    /// <summary>
    /// Widens each column of the factor that the best draws used more than the worst. One number for each axis can be
    /// learnt far sooner than a whole matrix, and a network's parameters differ in their sensitivity by a factor of thousands.
    /// </summary>
    private void AdaptScales(double[][] ranked, double[] weights, double parents)
    {
        double Lead(int rank, int axis) =>
            ranked[rank][axis] * ranked[rank][axis] - ranked[^(rank + 1)][axis] * ranked[^(rank + 1)][axis];
        var rate = Math.Min(0.25, LearningRate(parents) * (Size + 2) / 4);
        double[] scales =
        [
            .. Enumerable.Range(0, Size)
                .Select(axis => Exp(rate * weights.Select((weight, rank) => weight * Lead(rank, axis)).Sum())),
        ];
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
        var (fromPath, fromMoves) = (2 / ((Size + 1.3) * (Size + 1.3) + parents), LearningRate(parents));
        for (var row = 0; row < Size; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                var (old, spread) = (_covariance[row][column], 0.0);
                for (var rank = 0; rank < moves.Length; rank++)
                {
                    spread += weights[rank] * moves[rank][row] * moves[rank][column];
                }

                _covariance[row][column] += fromPath * (_shapePath[row] * _shapePath[column] - old) + fromMoves * (spread - old);
            }
        }
    }

    /// <summary>Otherwise the step and the covariance may drift apart until one overflows.</summary>
    private void Normalise()
    {
        var largest = _covariance.Max(row => row[^1]);
        for (var row = 0; row < Size; row++)
        {
            _covariance[row] = Array.ConvertAll(_covariance[row], entry => entry / largest);
            _shapePath[row] /= Sqrt(largest);
        }

        _step = Math.Clamp(_step * Sqrt(largest), LeastStep, LargestStep);
    }
}
