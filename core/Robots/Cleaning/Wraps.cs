using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Cleaning;

/// <summary>A step of one wheel that is far from the one before.</summary>
/// <param name="Next">The ticks of the step after it.</param>
/// <param name="AtNextSpeed">The ticks of this step at the speed of the next.</param>
/// <param name="Expected">The ticks if the wheel had kept its speed.</param>
/// <param name="Most">The ticks at top speed.</param>
/// <param name="Slack">How far from the expected a healthy step may be.</param>
internal readonly record struct Jump(
    int Index, int Wheel, double Ticks, double Next, double AtNextSpeed, double Expected, double Most, double Slack)
{
    public bool IsImpossible => Math.Abs(Ticks) > Most;

    public double Excess => Math.Abs(Ticks - Expected);
}

/// <summary>Tells a counter that wraps round from one that was reset, or from a wheel that sped up.</summary>
/// <param name="grain">The fewest ticks by which a reading changes.</param>
internal sealed class Wraps(TimedSignal readings, int[] wheels, RawTrace trace, double grain)
{
    private readonly List<double> _widths = [];
    private readonly double?[] _reach = new double?[wheels.Max() + 1];
    private (double Low, double High)? _range;

    public static IReadOnlyList<double> UsualWidths { get; } = [1L << 16, 1L << 24, 1L << 32];

    public double Narrowest => 256 * grain;

    /// <summary>Without the profile's ticks, a counter's own are known only if the readings change by a steady grain.</summary>
    private bool KnowsTicks => trace.Profile.TicksPerTurn is not null || grain > 1;

    /// <summary>Of the readings of all the wheels.</summary>
    private (double Low, double High) Range => _range ??= (
        readings.Samples.Min(sample => wheels.Min(wheel => sample[wheel])),
        readings.Samples.Max(sample => wheels.Max(wheel => sample[wheel])));

    /// <summary>The width of an earlier wrap, if it holds all the readings and so is the counters' own.</summary>
    public double? Known => _widths.Find(width => width >= Range.High - Range.Low) is > 0 and var known ? known : null;

    /// <summary>Whether a counter of the known width would give this jump, however much the wheel's speed changes.</summary>
    public bool IsByKnownWidth(Jump jump) => Known is { } width && Math.Min(Math.Abs(jump.Ticks), jump.Excess) > width / 2
        && width - Math.Abs(jump.Ticks) <= jump.Most;

    /// <returns>Null if the jump is no wrap.</returns>
    public double? WidthOf(Jump jump) => IsByKnownWidth(jump) ? Known
        : RoughWidthOf(jump) is not { } rough || IsResetOfAll(jump, rough) ? null
        : trace.WheelReading == WheelReading.Counts ? Exact(rough) : rough;

    /// <returns>The jump's size, and what a profile would say to expect it.</returns>
    public (string Size, string Key) InWords(double width)
    {
        var own = FormattableString.Invariant($"{width / trace.TicksPerUnit:0.######}");
        return width == trace.Profile.Resolution ? ("one whole turn", $"counterWrap: {own}")
            : double.IsPow2(width) && grain == 1 ? ($"2^{Math.ILogB(width)} ticks", $"counterBits: {Math.ILogB(width)}")
            : ($"about {own}", $"counterWrap: {own}");
    }

    /// <summary>A wrap is a jump by a whole turn, a power of two or the readings' range, after which the wheel goes on.</summary>
    private double? RoughWidthOf(Jump jump)
    {
        var goesOn = jump.IsImpossible || Math.Abs(jump.AtNextSpeed - jump.Expected) < Math.Abs(jump.AtNextSpeed - jump.Ticks)
            || Math.Abs(jump.AtNextSpeed - jump.Ticks) > jump.Excess;
        bool Fits(double width) =>
            goesOn && width >= 4 * Math.Max(jump.Slack, Math.Abs(jump.Expected)) && Math.Abs(jump.Excess - width) <= jump.Slack
            && (trace.WheelReading != WheelReading.Counts || Holds(width, jump));

        var (turn, power) = (trace.Profile.Resolution, Math.Pow(2, Math.Round(Math.Log2(jump.Excess / grain))));
        var isUsual = jump.IsImpossible && UsualWidths.Contains(power)
            && Math.Abs(jump.Excess - power * grain) <= Math.Min(jump.Most, power * grain / 8);
        return turn >= Narrowest && Fits(turn) ? turn
            : KnowsTicks && (isUsual || (power * grain >= Narrowest && Fits(power * grain))) ? power * grain
            : trace.WheelReading == WheelReading.Counts && OfTheRange(jump) is { } width && width >= Narrowest && Fits(width)
                ? width
            : null;
    }

    /// <summary>A counter never reads more than its width. A step that a wheel could make is held to all its readings.</summary>
    private bool Holds(double width, Jump jump) => Math.Abs(readings.Samples[jump.Index][jump.Wheel]) <= width
        && (jump.IsImpossible || Reach(jump.Wheel) <= width);

    /// <summary>The farthest from zero that three readings in a row lie. Fewer may be corrupt.</summary>
    private double Reach(int wheel) => _reach[wheel] ??= readings.Samples.Select(sample => Math.Abs(sample[wheel]))
        .Steps().Steps()
        .Select(three => Math.Min(three.Before.Before, Math.Min(three.After.Before, three.After.After))).DefaultIfEmpty().Max();

    /// <summary>Counters that drop to zero together from unlike counts were reset, even if one matches a width.</summary>
    private bool IsResetOfAll(Jump jump, double width)
    {
        var (before, after) = (readings.Samples[jump.Index - 1], readings.Samples[jump.Index]);
        return trace.WheelReading == WheelReading.Counts
            && Array.TrueForAll(wheels, wheel => Math.Abs(after[wheel]) <= Math.Abs(jump.Expected) + jump.Slack)
            && Array.Exists(wheels, wheel => Math.Abs(after[wheel] - before[wheel]) is var drop && wheel != jump.Wheel
                && drop > jump.Most && Math.Abs(drop - width) > jump.Most);
    }

    /// <summary>The simplest width that fits all the wraps of about this size, and holds all the readings.</summary>
    private double Exact(double rough)
    {
        if (_widths.Find(width => Math.Abs(width - rough) < rough / 8) is > 0 and var known)
        {
            return known;
        }

        var (measured, error) = WrapWidth.Measure(readings, wheels, rough) ?? (rough, 0);
        var (range, slack) = (Range.High - Range.Low, error + grain);

        // A corrupt reading spoils the range.
        bool HasRoom(double width) => width > range || range > measured + slack;
        var usual = Array.Find([trace.Profile.Resolution, grain * Math.Pow(2, Math.Round(Math.Log2(measured / grain)))],
            width => Math.Abs(width - measured) <= 2 * slack && HasRoom(width));
        _widths.Add(usual > 0 ? usual : WrapWidth.Roundings(measured, KnowsTicks ? grain : trace.TicksPerUnit, trace.TicksPerUnit)
            .FirstOrDefault(width => Math.Abs(width - measured) <= slack && HasRoom(width), range + grain));
        return _widths[^1];
    }

    /// <summary>
    /// A reset, too, jumps from the top of the range to its foot. But it is seldom from a round number, and does not come
    /// twice from the same one.
    /// </summary>
    private double? OfTheRange(Jump jump)
    {
        var least = Range.High - Range.Low + grain;
        double Rounded(double unit) => unit * Math.Pow(10, Math.Ceiling(Math.Log10(20 * jump.Slack / unit))) is var spacing
            ? Math.Round(jump.Excess / spacing) * spacing
            : 0;
        double[] round = [Rounded(KnowsTicks ? grain : trace.TicksPerUnit), Rounded(trace.TicksPerUnit)];
        return Array.Find(round, width => width >= least && Math.Abs(jump.Excess - width) <= jump.Slack) is > 0 and var found
            ? found
            : least <= jump.Excess + jump.Slack && Recurs(jump) ? Math.Max(least, Math.Round(jump.Excess / grain) * grain)
            : null;
    }

    private bool Recurs(Jump jump) => readings.Samples.Steps().Index().Any(step => Math.Abs(step.Index + 1 - jump.Index) > 1
        && wheels.Any(
            wheel => Math.Abs(Math.Abs(step.Item.After[wheel] - step.Item.Before[wheel]) - jump.Excess) <= 5 * jump.Slack));
}
