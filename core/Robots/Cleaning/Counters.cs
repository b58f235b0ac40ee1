using PiHarness.Robots.Reading;
using static PiHarness.Robots.Findings;

namespace PiHarness.Robots.Cleaning;

/// <summary>Turns the wheels' readings into running totals of ticks, and takes out the jumps that no wheel could make.</summary>
/// <param name="wheels">Those that the readings have.</param>
internal sealed class Counters(TimedSignal readings, int[] wheels, RawTrace trace)
{
    /// <summary>A counter that stood still for so long may have been frozen, and may catch up at once.</summary>
    private const double MaxFreeze = 5;

    /// <summary>Among fewer steps, a jump or two would be the rule.</summary>
    private const int MinForAMedian = 8;

    private readonly RobotProfile _profile = trace.Profile;
    private readonly WheelReading _kind = trace.WheelReading;
    private readonly FaultyPeriods _explained = readings.FaultyPeriods.Copy();
    private readonly List<(double Time, Jump Jump, double Width)> _wraps = [];
    private readonly List<(Jump Jump, bool ComesBack)> _impossible = [];

    /// <summary>Each holds the ticks since the sample before, and its own time.</summary>
    private Spool<Sample> _steps = new();

    /// <summary>The fewest ticks by which a reading changes. A coarse encoder's angle changes by many.</summary>
    public double Grain { get; private set; } = 1;

    private double? Modulus =>
        _profile.CounterBits is { } bits ? 1L << bits : _profile.CounterWrap * trace.TicksPerUnit;

    /// <summary>A steering angle is totalled over time.</summary>
    public Spool<Sample> Totals()
    {
        TakeSteps();
        MeasureGrain();
        if (!IsMostlyImpossible())
        {
            var wraps = new Wraps(readings, wheels, trace, Grain);
            Array.ForEach(wheels, wheel => MendJumps(wheel, wraps));

            // A wrap where the speed changes is plain only once others have shown the width.
            if (wraps.Known is not null)
            {
                _wraps.Clear();
                _impossible.Clear();
                TakeSteps();
                Array.ForEach(wheels, wheel => MendJumps(wheel, wraps));
            }

            ReportWraps(wraps);
            _impossible.ForEach(each => ReportImpossible(each.Jump, each.ComesBack));
        }

        for (var index = 1; index < _steps.Count; index++)
        {
            _steps[index] = (_steps[index - 1] + _steps[index]) with { Time = _steps[index].Time };
        }

        return _steps;
    }

    private void TakeSteps()
    {
        _steps = new() { new(readings.Samples[0].Time) };
        var modulus = Modulus;
        foreach (var (before, after) in readings.Samples.Steps())
        {
            var step = Odometry.Gained(before, after) with { Time = after.Time };
            foreach (var wheel in _kind == WheelReading.Speeds ? [] : wheels)
            {
                step[wheel] = _kind == WheelReading.Increments ? after[wheel]
                    : modulus is { } width ? Math.IEEERemainder(after[wheel] - before[wheel], width)
                    : after[wheel] - before[wheel];
            }

            _steps.Add(step);
        }
    }

    private double MaxTicksIn(double time) =>
        _profile.TopSpeed * time * _profile.Resolution / (Math.PI * _profile.WheelDiameter) + Grain;

    /// <summary>The smallest step counts only if steps of several sizes are all whole numbers of it.</summary>
    private void MeasureGrain()
    {
        var sizes = _steps.Select(step => Math.Abs(step[wheels[0]])).Where(size => size > 1e-6).Thinned(2000);
        var smallest = sizes.DefaultIfEmpty(1).Min();
        var whole = sizes.Select(size => size / smallest).Where(count => Math.Abs(count - Math.Round(count)) < 0.01).ToList();
        var isGrain = whole.Count >= Math.Max(MinForAMedian, 0.95 * sizes.Count) && whole.Exists(count => count > 1.5);
        Grain = isGrain && _profile.TicksPerTurn is null ? Math.Max(1, smallest) : 1;
    }

    private bool IsMostlyImpossible()
    {
        var sizes = _steps.Select(step => trace.Kinematics.SizeOf(step)).Where(size => size > 0);
        var (usual, most) = (sizes.Skip(MinForAMedian).Any() ? sizes.ThinnedMedian() : 0, MaxTicksIn(readings.Interval));
        if (usual <= most || Wraps.UsualWidths.Any(width => Math.Abs(usual - width) <= Math.Min(most, width / 8)))
        {
            return false;
        }

        trace.Findings.Add(Question.Trace, FindingKind.Units, _steps[0].Time, "wheels",
            $"The wheels mostly read {Quantity(_profile.TopSpeed * usual / most, "m/s")}, past the top speed of "
            + $"{Quantity(_profile.TopSpeed, "m/s")}. "
            + "Check that 'wheelDiameter' is in metres, and check 'ticksPerTurn', 'wheelUnit' "
            + "and whether 'wheels' are counts, increments or speeds.");
        return true;
    }

    private void MendJumps(int wheel, Wraps wraps)
    {
        var changes = _steps.Select(step => step[wheel]).Steps().Where(pair => pair.After != 0)
            .Select(pair => pair.After - pair.Before);
        var roughness = changes.Skip(MinForAMedian).Any() ? changes.Scatter() : 0;
        var (rate, moved, before) = (0.0, _steps[0].Time, _steps[0].Time);
        for (var index = 1; index < _steps.Count; index++)
        {
            var step = _steps[index];
            var (time, ticks) = (step.Time, step[wheel]);
            var span = _kind == WheelReading.Increments ? readings.Interval : time - before;
            var most = MaxTicksIn(Math.Max(Math.Max(span, readings.Interval), Math.Min(time - moved, MaxFreeze)));

            var next = index + 1 < _steps.Count ? _steps[index + 1][wheel] : rate * span;
            var slack = 4 * Grain + Math.Abs(rate * span) / 4 + 4 * roughness;

            // A late reading is followed by an early one, whose few ticks do not mean that the wheel has slowed.
            var nextSpan = index + 1 < _steps.Count && _kind != WheelReading.Increments ? _steps[index + 1].Time - time : span;
            var jump = new Jump(index, wheel, ticks, next, next * span / nextSpan, rate * span, most, slack);

            // In a gap, a wheel may have done anything that is possible.
            if (jump.IsImpossible || (jump.Excess > wraps.Narrowest / 2 && time - before < 3.5 * readings.Interval)
                || wraps.IsByKnownWidth(jump))
            {
                ticks = Mended(jump, wraps);
                Set(index, wheel, ticks);
            }

            (rate, moved, before) = (ticks / span, ticks == 0 ? moved : time, time);
        }
    }

    private double Mended(Jump jump, Wraps wraps)
    {
        var comesBack = _kind != WheelReading.Increments && Math.Abs(jump.Next) > jump.Most
            && Math.Abs(jump.Ticks + jump.Next) <= 2 * jump.Most;
        if (_kind != WheelReading.Speeds && wraps.WidthOf(jump) is { } width)
        {
            _wraps.Add((_steps[jump.Index].Time, jump, width));
            return jump.Ticks - Math.CopySign(width, jump.Ticks - jump.Expected);
        }

        if (!jump.IsImpossible)
        {
            return jump.Ticks;
        }

        _impossible.Add((jump, comesBack));
        if (comesBack && jump.Index + 1 < _steps.Count)
        {
            Set(jump.Index + 1, jump.Wheel, (jump.Ticks + jump.Next) / 2);
            return (jump.Ticks + jump.Next) / 2;
        }

        return jump.Expected;
    }

    private string PlaceOf(Jump jump) =>
        $"{At(_steps[jump.Index].Time)} ({readings.Raw.RowName} {readings.Samples[jump.Index].Row})";

    /// <summary>All the wraps of one width have one cause and one remedy.</summary>
    private void ReportWraps(Wraps wraps)
    {
        foreach (var same in _wraps.OrderBy(wrap => wrap.Time).GroupBy(wrap => wrap.Width))
        {
            var ((time, jump, _), (size, key), more) = (same.First(), wraps.InWords(same.Key), same.Count() - 1);
            var wheel = trace.Kinematics.NameOf(jump.Wheel);
            trace.Findings.Add(Question.Trace, FindingKind.CounterWrap, time, wheel,
                $"The count of {wheel} jumps by {size} at {PlaceOf(jump)}: a counter wrapped round. "
                + (more > 0
                    ? $"The wheels do so {Count(more, "more time")}, last at {At(same.Last().Time)}. The jumps are taken out. "
                    : "The jump is taken out. ")
                + "Take differences modulo the counter's width in the driver"
                + (_kind == WheelReading.Counts ? $", and if it does, give '{key}' in the profile." : "."));
        }
    }

    private void ReportImpossible(Jump jump, bool comesBack)
    {
        var (before, time, wheel) = (_steps[jump.Index - 1].Time, _steps[jump.Index].Time, trace.Kinematics.NameOf(jump.Wheel));
        var size = trace.TicksPerUnit == 1
            ? Quantity(jump.Ticks, "ticks")
            : $"{Quantity(jump.Ticks * trace.Kinematics.Tick(jump.Wheel), "m")} of travel";
        if (!_explained.Touch(before, time))
        {
            trace.Findings.Add(Question.Trace, FindingKind.ImpossibleReading, time, wheel,
                $"The count of {wheel} jumps by {size} at {PlaceOf(jump)}, past the top speed, and is not integrated. "
                + (comesBack || _kind != WheelReading.Counts
                    ? "One reading is corrupt: check the link, and have the driver drop what is impossible."
                    : "It stays there, so either the counter was reset, and the driver must take a new baseline then, "
                        + "or it wraps round, and the profile needs 'counterWrap'."));
        }

        readings.FaultyPeriods.Add(before, time + readings.Interval);
    }

    private void Set(int index, int wheel, double ticks)
    {
        var step = _steps[index];
        step[wheel] = ticks;
        _steps[index] = step;
    }
}
