using PiHarness.Robots.Cleaning;
using static PiHarness.Robots.Findings;

namespace PiHarness.Robots.Comparing;

/// <summary>A time in which one wheel, or the reference, does not change at all. The times are that signal's own.</summary>
/// <param name="Wheel">Null for the reference.</param>
internal readonly record struct Standstill(int? Wheel, double From, double To);

/// <summary>Finds a signal that does not change while the other shows motion.</summary>
/// <param name="least">The travel that noise, backlash and a tick or two cannot account for.</param>
internal sealed class StandstillCheck(Windows windows, DriveModel model, double least)
{
    /// <summary>
    /// In a turn about one wheel, that wheel skids and the track is uncertain, by well under this share of the other's travel.
    /// </summary>
    private const double PivotShare = 0.2;

    private readonly Kinematics _kinematics = model.Kinematics;

    private readonly List<Standstill> _ofWheels =
    [
        .. from wheel in model.Kinematics.Wheels.DistinctBy(wheel => model.Kinematics.Sources[wheel])
           from run in Standstills(windows.Ticks, (before, after) => before[wheel] != after[wheel])
           select new Standstill(wheel, run.From, run.To),
    ];

    /// <summary>Where one wheel stands and another does not: a pivot, or a stuck encoder.</summary>
    public FaultyPeriods Pivots() => AsPeriods(_ofWheels.Where(run => windows.Rolled(run.From, run.To) > least));

    /// <summary>Where any wheel stands.</summary>
    public FaultyPeriods Halts() => AsPeriods(_ofWheels);

    /// <summary>Those that would be faults in a robot that is like this account.</summary>
    public List<Standstill> Stuck(FaultHypothesis account, double lag)
    {
        // A robot may be held or stopped against its commands, and one motor may start a little after another.
        var isTold = model.Source == ReferenceSource.Commands;
        var runs = _ofWheels.Where(run => !isTold || (run.To - run.From > 0.75 && windows.Rolled(run.From, run.To) > 10 * least));
        var frozen = model.Source.Shows == Shows.Nothing || isTold
            ? []
            : Standstills(windows.Reference, (before, after) => (after - before).Largest != 0);
        return
        [
            .. runs.Where(
                run => Parts(run.From - lag, run.To - lag, lag).Any(part => ShouldCount(run.Wheel!.Value, part, account))),
            .. frozen.Where(run => Parts(run.From, run.To, lag).Any(part => ShouldMove(part, account)))
                .Select(run => new Standstill(null, run.From, run.To)),
        ];
    }

    /// <summary>The same windows, without these times.</summary>
    public static void LeaveOut(IEnumerable<Standstill> stuck, Windows windows)
    {
        foreach (var (wheel, from, to) in stuck)
        {
            var travel = wheel is null ? windows.Reference : windows.Ticks;
            travel.FaultyPeriods.Add(from - travel.Interval, to + travel.Interval);
        }
    }

    /// <summary>Whether all of a signal stands, as it does when the robot rests.</summary>
    public bool MayBeARest(Standstill run) => run.Wheel is null || windows.Rolled(run.From, run.To) == 0;

    public void Report(List<Standstill> stuck, Findings findings)
    {
        var source = model.Source;
        foreach (var (wheel, from, to) in stuck)
        {
            var (name, when) = (wheel is { } known ? _kinematics.NameOf(known) : source.Name, $"from {At(from)} to {At(to)}");
            var other = source.Question == Question.Driver
                ? "the driver takes its poses from elsewhere"
                : "the robot was carried";
            var message = wheel is null
                ? $"Nothing changes in {source.Name} {when}, while the wheels roll. " + (source.Question == Question.World
                    ? "Either it lost the robot and repeats an old reading, or the robot was held while its wheels spun."
                    : "Check that the driver does not repeat an old pose.")
                : $"Nothing is counted by {name} {when}, while by {source.Name} it rolls. "
                    + (windows.Rolled(from, to) > 0 ? "" : $"No wheel counts then, so it may be that {other}. Else: ")
                    + $"Check its {(source == ReferenceSource.Commands ? "motor, its " : "")}encoder and cable, and that the "
                    + "driver does not repeat an old reading.";
            findings.Add(source.Finding(FindingKind.StuckSensor, from, message), name);
        }
    }

    /// <summary>
    /// A signal that is logged more often than it is updated stands still all the time, so a run must be long for it.
    /// </summary>
    private static IEnumerable<(double From, double To)> Standstills(Travel travel, Func<Sample, Sample, bool> differ)
    {
        var changes = travel.Totals.Steps().Where(step => differ(step.Before, step.After))
            .Select(step => (Last: step.Before.Time, Next: step.After.Time)).ToSpool();
        var holds = changes.Steps().Select(pair => pair.After.Next - pair.Before.Next);
        var shortest = 2.5 * (changes.Count > 11 ? holds.ThinnedMedian() : travel.Interval);
        return changes.Prepend((Last: 0, Next: travel.Totals[0].Time)).Append((Last: travel.Totals[^1].Time, Next: 0)).Steps()
            .Select(pair => (From: pair.Before.Next, To: pair.After.Last)).Where(run => run.To - run.From >= shortest);
    }

    private FaultyPeriods AsPeriods(IEnumerable<Standstill> runs)
    {
        var faultyPeriods = new FaultyPeriods();
        foreach (var (_, from, to) in runs)
        {
            faultyPeriods.Add(from, to + windows.Ticks.Interval);
        }

        return faultyPeriods;
    }

    /// <summary>
    /// Ever longer parts of a run, from its start. Its ends are known no better than the two signals' times agree.
    /// </summary>
    private IEnumerable<Window> Parts(double from, double to, double lag)
    {
        const int Count = 16;
        var (ticks, reference) = (windows.Ticks, windows.Reference);
        var margin = Math.Max(ticks.Interval, reference.Interval);
        var (start, length) = (from + margin, to - from - 2 * margin);
        return from part in Enumerable.Range(1, length > 0 ? Count : 0)
               let end = start + length * part / Count
               where reference.Knows(start, end) && reference.IsSharpAt(start) && reference.IsSharpAt(end)
                   && ticks.Knows(start + lag, end + lag)
               select windows.Between(reference.At(start), reference.At(end), lag);
    }

    private bool ShouldMove(Window part, FaultHypothesis account) =>
        DriveModel.SizeOf(model.Predict(part, account).AsSpan(0, DriveModel.Spare))
            > Math.Max(least, PivotShare * account.MeanScale * windows.Rolled(part));

    /// <summary>Whether the account is far off in this part, and would not be if the wheel had rolled.</summary>
    private bool ShouldCount(int wheel, Window part, FaultHypothesis account)
    {
        var (errors, rolled) = (model.Errors(part, account), windows.Rolled(part));
        var size = Math.Max(DriveModel.SizeOf(model.Seen(part)), account.MeanScale * rolled);

        // A gyro drifts, so it alone cannot show that a robot moves whose wheels all stand.
        var drift = model.Source.Shows == Shows.Turns ? 2 * Maths.Degree * part.Steps.Sum(step => step.Time) * part.Lever : 0;
        if (DriveModel.SizeOf(errors) <= Math.Max(least + drift, PivotShare * size) || rolled == 0)
        {
            return rolled == 0 && DriveModel.SizeOf(errors) > least + drift;
        }

        Sample Rolling(Sample step)
        {
            var more = _kinematics.SizeOf(step) / 10;
            foreach (var joint in _kinematics.Wheels.Where(joint => _kinematics.Sources[joint] == _kinematics.Sources[wheel]))
            {
                step[joint] += more;
            }

            return step;
        }

        var change = model.Errors(part with { Steps = Array.ConvertAll(part.Steps, Rolling) }, account)
            .Zip(errors, (now, then) => now - then).ToArray();
        static double Dot(double[] one, double[] other) => one.Zip(other, (a, b) => a * b).Sum();
        return Math.Pow(Dot(errors, change), 2) >= 0.6 * Dot(errors, errors) * Dot(change, change);
    }
}
