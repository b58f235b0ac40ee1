namespace PiHarness.Input;

/// <summary>Converts to metres, seconds or degrees.</summary>
/// <param name="PowerOfTen">
/// Applied to the digits before they are rounded, so that 630.357 cm gives the very double of 6.30357 m.
/// </param>
public sealed record Unit(Quantity Quantity, int PowerOfTen, double Factor, params string[] Spellings)
{
    public static readonly Unit Standard = new(Quantity.Number, 0, 1);

    private static readonly Unit[] Known =
    [
        new(Quantity.Length, 0, 1, "m", "metre", "metres", "meter", "meters"),
        new(Quantity.Length, -2, 1, "cm", "centimetre", "centimetres", "centimeter", "centimeters"),
        new(Quantity.Length, -3, 1, "mm", "millimetre", "millimetres", "millimeter", "millimeters"),
        new(Quantity.Length, -6, 1, "µm", "μm", "um"),
        new(Quantity.Length, 3, 1, "km", "kilometre", "kilometres", "kilometer", "kilometers"),
        new(Quantity.Length, 0, 0.0254, "in", "inch", "inches"),
        new(Quantity.Length, 0, 0.3048, "ft", "foot", "feet"),
        new(Quantity.Time, 0, 1, "s", "sec", "secs", "second", "seconds"),
        new(Quantity.Time, -3, 1, "ms", "msec", "millisecond", "milliseconds"),
        new(Quantity.Time, -6, 1, "µs", "μs", "us", "usec", "microseconds"),
        new(Quantity.Time, -9, 1, "ns", "nsec", "nanoseconds"),
        new(Quantity.Time, 0, 60, "min", "mins", "minute", "minutes"),
        new(Quantity.Time, 0, 3600, "h", "hr", "hour", "hours"),
        new(Quantity.Angle, 0, 1, "deg", "°", "degree", "degrees"),
        new(Quantity.Angle, 0, 180 / Math.PI, "rad", "radian", "radians"),
        new(Quantity.Speed, 0, 1, "m s", "mps"),
        new(Quantity.Speed, -2, 1, "cm s"),
        new(Quantity.Speed, -3, 1, "mm s"),
        new(Quantity.Speed, 0, 1 / 3.6, "km h"),
        new(Quantity.TurnRate, 0, 1, "deg s", "° s", "dps"),
        new(Quantity.TurnRate, 0, 180 / Math.PI, "rad s"),
        new(Quantity.TurnRate, 0, 6, "rpm"),
        new(Quantity.Ticks, 0, 1, "ticks", "counts", "pulses"),
        new(Quantity.TickRate, 0, 1, "ticks s", "counts s", "pulses s"),
    ];

    /// <summary>Such as "mm/s".</summary>
    public string Symbol => Spellings[0].Replace(' ', '/');

    /// <param name="words">As <see cref="HeaderMatch.Words"/> gives them.</param>
    public static Unit? Find(Quantity quantity, string words)
    {
        var spelling = words.StartsWith("in ", StringComparison.Ordinal) ? words[3..] : words;
        return Known.FirstOrDefault(unit => unit.Measures(quantity) && unit.Spellings.Contains(spelling));
    }

    public static string Symbols(Quantity quantity) =>
        string.Join(", ", Known.Where(unit => unit.Measures(quantity)).Select(unit => unit.Symbol));

    private bool Measures(Quantity quantity) => quantity == Quantity.Rolling ? Quantity != Quantity.Time : Quantity == quantity;
}
