namespace PiHarness.Host.Assessment;

/// <summary>Finite values, with what an interval must know of how they came about.</summary>
public sealed record Sample(IReadOnlyList<double> Values, ValueKind Kind = ValueKind.Plain)
{
    private const int MaxDecimals = 6;

    /// <summary>
    /// For each value, the number of the trial, route or run that it belongs to, counted from 0. Those are what was drawn
    /// independently. Null if each value is a unit of its own.
    /// </summary>
    public IReadOnlyList<int>? Units { get; init; }

    /// <summary>Whether nothing in it depends on the seed, so that values which agree would agree for ever.</summary>
    public bool IsFixed { get; init; }

    /// <summary>The smallest step that its values can take: 1 for counts, and 0 for what is measured on a continuum.</summary>
    public double? Resolution { get; init; }

    /// <summary>The chance on either side of its intervals.</summary>
    public double Tail { get; init; } = Quantiles.Tail;

    public int Count => Values.Count;

    public int UnitCount => Units is [_, ..] ? Units.Max() + 1 : Count;

    /// <summary>Taken about the first value, so that equal values have exactly no spread and no slope.</summary>
    public double Mean => Values[0] + Values.Average(value => value - Values[0]);

    public static bool IsFlag(double value) => value is 0 or 1;

    /// <summary>The last decimal place that any of these values uses.</summary>
    public static double ResolutionOf(IEnumerable<double> values)
    {
        var scale = 1.0;
        for (var decimals = 0; decimals <= MaxDecimals; decimals++, scale *= 10)
        {
            if (values.All(value => Math.Abs(value * scale - Math.Round(value * scale)) <= 1e-13 * Math.Abs(value * scale)))
            {
                return 1 / scale;
            }
        }

        return 0;
    }

    /// <summary>Other values of the same units.</summary>
    public Sample With(IEnumerable<double> values) => this with { Values = [.. values], Kind = ValueKind.Plain };

    /// <summary>For each unit, the sum of a term over the positions of its values.</summary>
    public double[] Totals(Func<int, double> term)
    {
        var totals = new double[UnitCount];
        for (var index = 0; index < Count; index++)
        {
            totals[Units?[index] ?? index] += term(index);
        }

        return totals;
    }

    /// <summary>The variance of a statistic, from its values with each unit left out in turn (Tukey 1958).</summary>
    public static double Jackknife(IReadOnlyList<double> leftOut)
    {
        var mean = new Sample(leftOut).Mean;
        return leftOut.Sum(value => (value - mean) * (value - mean)) * (leftOut.Count - 1) / leftOut.Count;
    }

    /// <summary>The variance of its mean. Where each value is a unit, this is the usual s²/n.</summary>
    public double VarianceOfMean()
    {
        var mean = Mean;
        return Jackknife([.. Totals(index => Values[index] - mean).Zip(Totals(_ => 1), (sum, count) => sum / (Count - count))]);
    }

    /// <summary>
    /// The half-width of an interval on its mean. Units that all agree do not show that the next will: as large a share as n
    /// draws can miss may be one step off.
    /// </summary>
    public double Margin(double standardError, int freedom)
    {
        var size = Values.Max(Math.Abs);
        return freedom < 1 ? IsFixed ? 0 : double.PositiveInfinity
            : standardError > 1e-14 * size || IsFixed ? standardError * Quantiles.Student(freedom, Tail)
            : (Resolution ?? ResolutionOf(Values)) * (1 - Maths.Exp(Maths.Log(Tail) / UnitCount));
    }
}
