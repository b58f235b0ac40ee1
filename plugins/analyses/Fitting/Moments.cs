using System.Numerics;

namespace PiHarness.Plugins.Analyses;

/// <summary>
/// The covariances of some variables, gathered sample by sample, and the linear regressions that follow from them.
/// </summary>
internal sealed class Moments(int variables)
{
    private readonly double[] _means = new double[variables], _offsets = new double[variables];
    private readonly double[][] _products = [.. Enumerable.Range(1, variables).Select(count => new double[count])];
    private long _count;

    private double this[int i, int j] => _products[Math.Max(i, j)][Math.Min(i, j)];

    /// <summary>Welford's update, since a memory may vary by a millionth of its mean.</summary>
    public void Add(ReadOnlySpan<double> sample)
    {
        _count++;
        for (var i = 0; i < variables; i++)
        {
            _offsets[i] = sample[i] - _means[i];
            _means[i] += _offsets[i] / _count;
            var (weighted, products, j) = (_offsets[i] * (_count - 1) / _count, _products[i], 0);
            for (; j + Vector<double>.Count <= products.Length; j += Vector<double>.Count)
            {
                (new Vector<double>(products, j) + weighted * new Vector<double>(_offsets, j)).CopyTo(products, j);
            }

            for (; j < products.Length; j++)
            {
                products[j] += weighted * _offsets[j];
            }
        }
    }

    public void Add(Trace trace)
    {
        for (var sample = 0; sample < trace.Count; sample++)
        {
            Add(trace[sample]);
        }
    }

    public double Slope(int of, int against) => this[of, against] / this[against, against];

    /// <summary>The share of the targets' variance that a linear readout of the predictors explains.</summary>
    public double Explained(IReadOnlyList<int> predictors, IReadOnlyList<int> targets)
    {
        int[] all = [.. predictors, .. targets];
        var left = Array.ConvertAll(all, i => Array.ConvertAll(all, j => this[i, j]));

        // Each predictor is taken out of all later columns in turn. What remains of the targets is what none explains.
        for (var pivot = 0; pivot < predictors.Count; pivot++)
        {
            var isNews = left[pivot][pivot] > 1e-10 * this[all[pivot], all[pivot]];
            for (var i = pivot + 1; isNews && i < all.Length; i++)
            {
                for (var j = pivot + 1; j < all.Length; j++)
                {
                    left[i][j] -= left[i][pivot] * left[pivot][j] / left[pivot][pivot];
                }
            }
        }

        return 1 - Enumerable.Range(predictors.Count, targets.Count).Sum(i => left[i][i]) / targets.Sum(i => this[i, i]);
    }
}
