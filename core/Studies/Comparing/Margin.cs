namespace PiHarness.Studies.Comparing;

/// <summary>A difference that is too small to matter.</summary>
/// <param name="IsPercentage">Then it is in points for a share, and a part of the baseline for anything else.</param>
public sealed record Margin(double Size, bool IsPercentage, Place Place)
{
    /// <summary>As for the claims of no difference.</summary>
    public static Margin Default { get; } = new(0.05, IsPercentage: true, default);

    public static Margin Parse(string text, Place place)
    {
        var isPercentage = text.TrimEnd().EndsWith('%');
        var size = Numbers.Real(new(place, text.TrimEnd().TrimEnd('%').TrimEnd()));
        return size is >= 0 and < double.PositiveInfinity
            ? new(isPercentage ? size / 100 : size, isPercentage, place)
            : throw place.Error("give 0 or more, such as 0.02 or 2%.");
    }

    public double For(string unit, double baseline) => (unit, IsPercentage) switch
    {
        ("%", false) when Size > 1 => throw Place.Error(
            $"the metric is a share from 0 to 1, so nothing could pass this margin. Did you mean {Wording.Quantity(Size)}%?"),
        (not "%", true) => Size * Math.Abs(baseline),
        _ => Size,
    };
}
