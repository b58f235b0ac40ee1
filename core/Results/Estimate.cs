namespace PiHarness.Results;

/// <summary>
/// A value with its 95% interval. All three are NaN where there was no data, and equal where nothing was sampled.
/// </summary>
public readonly record struct Estimate(double Value, double Low, double High)
{
    public static Estimate None => Exact(double.NaN);

    public bool IsKnown => !double.IsNaN(Value);

    public static Estimate Exact(double value) => new(value, value, value);

    public Estimate Plus(double shift) => new(Value + shift, Low + shift, High + shift);

    public Estimate Times(double factor) =>
        factor < 0 ? new(Value * factor, High * factor, Low * factor) : new(Value * factor, Low * factor, High * factor);

    /// <summary>With its interval widened to hold another's.</summary>
    public Estimate Covering(Estimate other) => new(Value, Math.Min(Low, other.Low), Math.Max(High, other.High));
}

/// <param name="Unit">"%" marks a share from 0 to 1, which is shown as a percentage.</param>
public sealed record Metric(string Name, Estimate Estimate, string Unit)
{
    /// <summary>The name of the metric that stands for its scenario.</summary>
    public const string Headline = "returnRate";

    public Direction Better { get; init; }

    public SamplingUnit SampledBy { get; init; }

    public ValueKind Kind { get; init; }

    /// <summary>What it rests on, such as "40 trials".</summary>
    public string Sample { get; init; } = "";

    /// <summary>The rows that had no value.</summary>
    public int Missing { get; init; }

    /// <summary>Its value in each trial, route or replicate.</summary>
    public IReadOnlyList<double> Samples { get; init; } = [];

    /// <summary>The number of each of those, by which two runs are paired.</summary>
    public IReadOnlyList<double> Keys { get; init; } = [];
}

/// <summary>What sort of numbers a statistic is made of, which decides how they are averaged.</summary>
public enum ValueKind
{
    Plain,

    /// <summary>Flags of 0 or 1, or shares of such flags.</summary>
    Share,
    DifferenceOfShares,
    Degrees,
    Radians,
}

public static class ValueKinds
{
    public static bool IsAngle(this ValueKind kind) => kind is ValueKind.Degrees or ValueKind.Radians;

    /// <summary>A whole circle.</summary>
    public static double Turn(this ValueKind kind) => kind == ValueKind.Radians ? Math.Tau : 360;

    public static ValueKind OfDifferences(this ValueKind kind) => kind == ValueKind.Share ? ValueKind.DifferenceOfShares : kind;
}

public enum Direction
{
    Neither,
    Higher,
    Lower,
}

/// <summary>What is drawn independently, and so what an interval may count.</summary>
public enum SamplingUnit
{
    /// <summary>The metric is no mean of trials, so a whole run gives one value.</summary>
    Seed,
    Trial,
    Route,
    Replicate,
}
