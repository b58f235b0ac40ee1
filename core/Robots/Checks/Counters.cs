using static PiHarness.Robots.Findings;

namespace PiHarness.Robots.Checks;

/// <summary>Turns the wheels' readings into running totals of ticks, and takes out the jumps that no wheel could make.</summary>
internal sealed class Counters(TimedSignal<Wheels> readings, WheelReading kind, RobotProfile profile, Findings findings)
{
    private const double NarrowestCounter = 256;

    /// <summary>A counter that stood still for so long may have been frozen, and may catch up at once.</summary>
    private const double MaxFreeze = 5;

    /// <summary>Among fewer steps, a jump or two would be the rule.</summary>
    private const int MinForAMedian = 8;

    private static readonly double[] DefaultWidths = [1L << 16, 1L << 24, 1L << 32];

    private readonly FaultyPeriods _explained = readings.FaultyPeriods.Copy();

    /// <summary>Each holds the ticks since the sample before, and its own time.</summary>
    private readonly Spool<Wheels> _steps = new();

    public Spool<Wheels> Totals()
    {
        _steps.Add(new(readings.Samples[0].Time, 0, 0));
        foreach (var (before, after) in readings.Samples.Steps())
        {
            var step = kind == WheelReading.Increments
                ? after
                : new(after.Time, Unwrap(after.Left - before.Left), Unwrap(after.Right - before.Right));
            _steps.Add(step);
        }

        if (!IsMostlyImpossible())
        {
            MendJumps(WheelSide.Left);
            MendJumps(WheelSide.Right);
        }

        for (var index = 1; index < _steps.Count; index++)
        {
            var (total, step) = (_steps[index - 1], _steps[index]);
            _steps[index] = new(step.Time, total.Left + step.Left, total.Right + step.Right);
        }

        return _steps;
    }

    private double Unwrap(double ticks) => profile.CounterBits is { } bits ? Math.IEEERemainder(ticks, 1L << bits) : ticks;

    private double MaxTicksIn(double time) =>
        profile.TopSpeed * time * profile.Resolution / (Math.PI * profile.WheelDiameter) + 1;

    private bool IsMostlyImpossible()
    {
        var sizes = _steps.Select(step => step.Size).Where(size => size > 0);
        var (usual, most) = (sizes.Skip(MinForAMedian).Any() ? sizes.ThinnedMedian() : 0, MaxTicksIn(readings.Interval));
        if (usual <= most || DefaultWidths.Any(width => Math.Abs(usual - width) <= Math.Min(most, width / 8)))
        {
            return false;
        }

        findings.Add(Question.Trace, FindingKind.Units, _steps[0].Time, "wheels",
            $"The wheels mostly read {Quantity(profile.TopSpeed * usual / most, "m/s")}, past the top speed of "
            + $"{Quantity(profile.TopSpeed, "m/s")}. "
            + "Check that 'wheelDiameter' is in metres, and check 'ticksPerTurn', 'wheelUnit' "
            + "and whether 'wheels' are counts or increments.");
        return true;
    }

    private void MendJumps(WheelSide side)
    {
        var changes = _steps.Steps().Where(pair => pair.After[side] != 0).Select(pair => pair.After[side] - pair.Before[side]);
        var roughness = changes.Skip(MinForAMedian).Any() ? changes.Scatter() : 0;
        var (rate, moved) = (0.0, _steps[0].Time);
        for (var index = 1; index < _steps.Count; index++)
        {
            var (time, ticks) = (_steps[index].Time, _steps[index][side]);
            var span = kind == WheelReading.Increments ? readings.Interval : time - _steps[index - 1].Time;
            var most = MaxTicksIn(Math.Max(Math.Max(span, readings.Interval), Math.Min(time - moved, MaxFreeze)));
            var jump = new Jump(index, side, ticks, rate * span, most, Slack: 4 + Math.Abs(rate * span) / 4 + 4 * roughness);
            if (Math.Abs(ticks) > most || Math.Abs(ticks - jump.Expected) > NarrowestCounter / 2)
            {
                ticks = Mended(jump);
                Set(index, side, ticks);
            }

            (rate, moved) = (ticks / span, ticks == 0 ? moved : time);
        }
    }

    private double Mended(Jump jump)
    {
        var (time, wheel) = (_steps[jump.Index].Time, $"the {jump.Side.Word()} wheel");
        var next = jump.Index + 1 < _steps.Count ? _steps[jump.Index + 1][jump.Side] : jump.Expected;
        var isImpossible = Math.Abs(jump.Ticks) > jump.Most;
        var comesBack = kind == WheelReading.Counts && Math.Abs(next) > jump.Most && Math.Abs(jump.Ticks + next) <= 2 * jump.Most;
        if (WrapIn(jump, next, isImpossible) is { } width)
        {
            var size = width == profile.Resolution ? "one whole turn" : $"2^{Math.ILogB(width)} ticks";
            findings.Add(Question.Trace, FindingKind.CounterWrap, time, wheel,
                $"The count of {wheel} jumps by {size} at {At(time)}: a counter wrapped round. The jump is taken out. "
                + $"Take differences modulo {size} in the "
                + $"driver{(kind == WheelReading.Counts ? ", or give 'counterBits' in the profile" : "")}.");
            return jump.Ticks - Math.CopySign(width, jump.Ticks - jump.Expected);
        }

        if (!isImpossible)
        {
            return jump.Ticks;
        }

        if (!_explained.Touch(_steps[jump.Index - 1].Time, time))
        {
            findings.Add(Question.Trace, FindingKind.ImpossibleReading, time, wheel,
                $"The count of {wheel} jumps by {Quantity(jump.Ticks, "ticks")} at {At(time)}, past the top speed, "
                + "and is not integrated. "
                + (comesBack || kind == WheelReading.Increments
                    ? "One reading is corrupt: check the link, and have the driver drop what is impossible."
                    : "It stays there, so the counter was reset: have the driver take a new baseline then."));
        }

        readings.FaultyPeriods.Add(_steps[jump.Index - 1].Time, time + readings.Interval);
        if (comesBack && isImpossible && jump.Index + 1 < _steps.Count)
        {
            Set(jump.Index + 1, jump.Side, (jump.Ticks + next) / 2);
            return (jump.Ticks + next) / 2;
        }

        return jump.Expected;
    }

    /// <summary>A wrap is a jump by a power of two or by a whole turn, after which the wheel goes on as before.</summary>
    private double? WrapIn(Jump jump, double next, bool isImpossible)
    {
        var excess = Math.Abs(jump.Ticks - jump.Expected);
        var goesOn = isImpossible || Math.Abs(next - jump.Expected) < Math.Abs(next - jump.Ticks)
            || Math.Abs(next - jump.Ticks) > excess;
        foreach (var width in (ReadOnlySpan<double>)[profile.Resolution, Math.Pow(2, Math.Round(Math.Log2(excess)))])
        {
            var standsOut = width >= Math.Max(NarrowestCounter, 4 * jump.Slack) && Math.Abs(excess - width) <= jump.Slack;
            var isUsual = isImpossible && DefaultWidths.Contains(width)
                && Math.Abs(excess - width) <= Math.Min(jump.Most, width / 8);
            if ((standsOut && goesOn) || isUsual)
            {
                return width;
            }
        }

        return null;
    }

    private void Set(int index, WheelSide side, double ticks) =>
        _steps[index] = side == WheelSide.Left ? _steps[index] with { Left = ticks } : _steps[index] with { Right = ticks };

    /// <param name="Expected">The ticks if the wheel had kept its speed.</param>
    /// <param name="Most">The ticks at top speed.</param>
    /// <param name="Slack">How far from the expected a healthy step may be.</param>
    private readonly record struct Jump(int Index, WheelSide Side, double Ticks, double Expected, double Most, double Slack);
}
