namespace PiHarness.Results;

/// <summary>
/// A value with its 95% interval. All three are NaN where there was no data, and equal where nothing was sampled.
/// </summary>
public readonly record struct Estimate(double Value, double Low, double High)
{
    public static Estimate None => Exact(double.NaN);

    public bool IsKnown => !double.IsNaN(Value);

    public static Estimate Exact(double value) => new(value, value, value);
}

/// <param name="Unit">"%" marks a share from 0 to 1, which is shown as a percentage.</param>
public sealed record Metric(string Name, Estimate Estimate, string Unit)
{
    /// <summary>The name of the metric that stands for its scenario.</summary>
    public const string Headline = "returnRate";

    public Direction Better { get; init; }

    public SamplingUnit SampledBy { get; init; }

    /// <summary>Its value in each trial or replicate, in their order, so that two runs can be paired.</summary>
    public IReadOnlyList<double> Samples { get; init; } = [];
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
    Replicate,
}
