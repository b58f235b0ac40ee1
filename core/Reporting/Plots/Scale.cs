namespace PiHarness.Reporting.Plots;

/// <summary>The stretch of an axis that is shown, in positions: per cent for a share, and powers of ten on a log axis.</summary>
internal sealed record Scale(Axis Axis, double Min, double Max)
{
    /// <summary>Below this, a span could not be divided into pixels.</summary>
    public const double Smallest = 1e-290;

    /// <summary>Beyond this, the difference of two positions could overflow.</summary>
    private const double Largest = 1e300;

    public double Span => Max - Min;

    public string Title => Axis switch
    {
        { Unit: "", Log: false } => Axis.Label,
        { Unit: "" } => $"{Axis.Label} (log scale)",
        { Log: false } => $"{Axis.Label} ({Axis.Unit})",
        _ => $"{Axis.Label} ({Axis.Unit}, log scale)",
    };

    /// <summary>NaN for a value that has no place on the axis.</summary>
    public static double Position(Axis axis, double value)
    {
        var shown = axis.Unit == "%" ? 100 * value : value;
        var position = axis.Log ? Math.Log10(shown) : shown;
        return Math.Abs(position) <= Largest ? position : double.NaN;
    }

    public static bool Shows(Axis axis, double value) => !double.IsNaN(Position(axis, value));

    /// <param name="margin">The share of the span that is left free at each end.</param>
    public static Scale Around(Axis axis, IEnumerable<double> values, double margin = 0.05)
    {
        var positions = values.Select(value => Position(axis, value)).Where(double.IsFinite).DefaultIfEmpty(0).ToList();
        var (min, max) = (positions.Min(), positions.Max());
        var size = Math.Max(Math.Abs(min), Math.Abs(max));
        var room = max - min > Math.Max(1e-12 * size, Smallest) ? margin * (max - min)
            : axis.Log || size <= Smallest ? 1
            : 0.1 * size;
        return new Scale(axis, min - room, max + room);
    }

    public double Position(double value) => Position(Axis, value);

    /// <summary>The end of an interval, which runs off the edge if it is infinite, or 0 on a log axis.</summary>
    public double Bound(double value) => Shows(Axis, value) ? Position(value) : value > 0 ? Max : Min;

    public double Share(double position) => (position - Min) / Span;

    public Scale WithSpan(double span) => this with { Min = Min - ((span - Span) / 2), Max = Max + ((span - Span) / 2) };
}
