using MathNet.Numerics.LinearAlgebra;

namespace PiHarness.Robots.Comparing;

/// <summary>Fits an account's dimensions to some windows, by least squares within bounds.</summary>
/// <param name="Targets">What the windows' predictions are held against, one after another.</param>
/// <param name="Variances">Of each part of a prediction. The wheels' disagreement with each other is one part.</param>
internal sealed record WindowFit(DriveModel Model, IReadOnlyList<Window> Windows, double[] Targets, double[] Variances)
{
    private const double Widest = 1e7;

    public int MaxSteps { get; init; } = 15;

    /// <param name="variance">Of every part, until better is known.</param>
    public static WindowFit Of(DriveModel model, IReadOnlyList<Window> windows, double variance) =>
        new(model, windows, [.. windows.SelectMany(model.Seen)], [variance, variance, variance, variance]);

    /// <summary>The same windows, as a perfect reference would have seen a robot that is like this.</summary>
    public WindowFit AsIf(FaultHypothesis robot) =>
        this with { Targets = [.. Windows.SelectMany(window => Model.Predict(window, robot))] };

    /// <summary>The sum of the squares of each part.</summary>
    public double[] Power(double[] parts)
    {
        var sums = new double[DriveModel.Spare + 1];
        for (var index = 0; index < parts.Length; index++)
        {
            sums[Math.Min(index % Model.Width, DriveModel.Spare)] += parts[index] * parts[index];
        }

        return sums;
    }

    public double[] Errors(FaultHypothesis account)
    {
        var (errors, width) = (new double[Targets.Length], Model.Width);
        for (var index = 0; index < Windows.Count; index++)
        {
            var parts = errors.AsSpan(index * width, width);
            Model.Predict(Windows[index], account, parts);
            Model.Subtract(parts, Targets.AsSpan(index * width, width), Windows[index]);
        }

        return errors;
    }

    /// <summary>Lets the faulty dimensions go anywhere, and the others as far as is ordinary.</summary>
    /// <param name="tolerance">An ordinary error, as a share.</param>
    /// <param name="bounds">Other ranges, for some dimensions.</param>
    public FaultHypothesis Fit(
        Wiring wiring, IReadOnlyList<Dimension> faulty, double tolerance, params (Dimension Of, double Low, double High)[] bounds)
    {
        (double Low, double High)[] ranges =
            Model.Dimensions.Select(dimension => Array.Find(bounds, bound => bound.Of == dimension) is { Of: not null } given
            ? (given.Low, given.High)
            : faulty.Contains(dimension) ? (1 / Widest, dimension.Kind == DimensionKind.Imbalance ? 1.9 : Widest)
            : (Math.Max(0.1, 1 - dimension.Ordinary * tolerance), 1 + dimension.Ordinary * tolerance)).ToArray();
        var account = Model.Account(wiring, faulty);
        var start =
            Starts(account).Select(gains => gains.Zip(ranges, (gain, range) => Math.Clamp(gain, range.Low, range.High)).ToArray())
            .MinBy(gains => CostOf(account.With(gains)))!;
        var free = Enumerable.Range(0, ranges.Length).Where(index => ranges[index].Low < ranges[index].High).ToArray();
        FaultHypothesis At(double[] values)
        {
            var gains = start.ToArray();
            Array.ForEach([.. free.Index()], each => gains[each.Item] = values[each.Index]);
            return account.With(gains);
        }

        var best = At(free.Length == 0 ? [] : new GaussNewton(MaxSteps, gain => 2e-6 * gain).MinimiseWithin(
            Array.ConvertAll(free, index => start[index]),
            values => CostOf(At(values)),
            values => Linearise(values, At),
            values => [.. free.Zip(
                values, (index, value) => (Math.Max(ranges[index].Low, value / 4), Math.Min(ranges[index].High, 4 * value)))]));
        best.Cost = CostOf(best);
        return best;
    }

    /// <summary>A drive may give NaN far from any real robot.</summary>
    private double CostOf(FaultHypothesis account) =>
        Power(Errors(account)).Zip(Variances, (sum, variance) => sum / variance).Sum() is var cost && cost < 1e300 ? cost : 1e300;

    /// <summary>
    /// From dimensions in the wrong unit, small steps would not find the way. So the wheels are first scaled to the reference's
    /// travel, and the chassis to its turns.
    /// </summary>
    private IEnumerable<double[]> Starts(FaultHypothesis account)
    {
        var kinds = account.Faulty.Select(dimension => dimension.Kind).ToList();
        if (kinds.Count == 0)
        {
            return [account.Gains];
        }

        var (seen, predicted) = (Power(Targets), Power([.. Windows.SelectMany(window => Model.Predict(window, account))]));
        static double Ratio(double one, double other) => one > 0 && other > 0 ? Math.Sqrt(one / other) : 1;
        var (travel, turn) = (Ratio(seen[0] + seen[1], predicted[0] + predicted[1]), Ratio(seen[2], predicted[2]));
        double[] scales = kinds.Contains(DimensionKind.Scale) || kinds.Contains(DimensionKind.Wheels) ? [1, travel, turn] : [1];
        double[] widths = !kinds.Contains(DimensionKind.Track) && !kinds.Contains(DimensionKind.Wheelbase) ? []
            : Model.Source.Shows == Shows.Positions ? [0.25, 0.5, 0.7, 1, 1.4, 2, 4, 1e-3, 1e-2]
            : [1, 1 / turn];
        var scaled = kinds.Contains(DimensionKind.Scale) ? DimensionKind.Scale : DimensionKind.Wheels;
        return from scale in scales
               from width in widths.Select(width => width * scale).Prepend(1)
               select Model.Dimensions.Select(dimension => !account.Faulty.Contains(dimension) ? 1
                   : dimension.Kind == scaled ? scale
                   : dimension.Kind is DimensionKind.Track or DimensionKind.Wheelbase ? width
                   : 1).ToArray();
    }

    private NormalEquations Linearise(double[] values, Func<double[], FaultHypothesis> at)
    {
        const double Nudge = 1e-7;
        var weights =
            Enumerable.Range(0, Model.Width).Select(part => 1 / Math.Sqrt(Variances[Math.Min(part, DriveModel.Spare)])).ToArray();
        double[] Weighted(double[] point)
        {
            var errors = Errors(at(point));
            for (var index = 0; index < errors.Length; index++)
            {
                errors[index] = double.IsFinite(errors[index]) ? errors[index] * weights[index % weights.Length] : 0;
            }

            return errors;
        }

        var here = Weighted(values);
        var changes = values.Select(
            (_, moved) => Weighted([.. values.Select((each, index) => index == moved ? each * (1 + Nudge) : each)])).ToArray();
        double Product(int row, int column)
        {
            var sum = 0.0;
            for (var index = 0; index < here.Length; index++)
            {
                sum += (changes[row][index] - here[index]) * (column < 0 ? here[index] : changes[column][index] - here[index]);
            }

            return sum / (Nudge * values[row]) / (column < 0 ? 1 : Nudge * values[column]);
        }

        var normal = Matrix<double>.Build.Dense(values.Length, values.Length);
        for (var row = 0; row < values.Length; row++)
        {
            for (var column = 0; column <= row; column++)
            {
                normal[row, column] = normal[column, row] = Product(row, column);
            }
        }

        return new(normal, Vector<double>.Build.Dense([.. values.Select((_, row) => Product(row, -1))]));
    }
}
