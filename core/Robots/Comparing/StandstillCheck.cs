using PiHarness.Robots.Cleaning;
using static PiHarness.Robots.Findings;

namespace PiHarness.Robots.Comparing;

/// <summary>A time in which one wheel, or the reference, does not change at all. The times are that signal's own.</summary>
/// <param name="Wheel">Null for the reference.</param>
internal readonly record struct Standstill(int? Wheel, double From, double To)
{
    /// <summary>Whether the wheel should have rolled so little that it may have skidded in a turn about itself.</summary>
    public bool IsSlight { get; init; }

    /// <summary>Whether a wrong dimension would look the same in a turn about that wheel.</summary>
    public bool MayBeAPivot { get; init; }
}

/// <summary>Finds a signal that does not change while the other shows motion.</summary>
/// <param name="least">The travel that noise, backlash and a tick or two cannot account for.</param>
internal sealed class StandstillCheck(Windows windows, DriveModel model, double least)
{
    /// <summary>
    /// In a turn about one wheel, that wheel skids and the track is uncertain, by well under this share of the other's travel.
    /// </summary>
    private const double PivotShare = 0.2;

    /// <summary>Ordinary errors of calibration give a wheel that stands up to this share of the other's travel.</summary>
    private const double OrdinaryShare = 2 * ReferenceSource.Calibration;

    private readonly Kinematics _kinematics = model.Kinematics;

    private readonly List<Standstill> _ofWheels =
    [
        .. from wheel in model.Kinematics.Wheels.DistinctBy(wheel => model.Kinematics.Sources[wheel])
           from run in Standstills(windows.Ticks, (before, after) => before[wheel] != after[wheel])
           select new Standstill(wheel, run.From, run.To),
    ];

    private bool IsRough => model.Source == ReferenceSource.Commands || model.Source == ReferenceSource.Compass;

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
            .. from run in runs
               let shares = Parts(run.From - lag, run.To - lag, lag).Select(part => Missing(run.Wheel!.Value, part, account))
                   .DefaultIfEmpty().ToList()
               let travel = shares.Max(share => share.Travel)
               where travel > (IsRough ? PivotShare : OrdinaryShare)
               select run with { IsSlight = travel <= PivotShare, MayBeAPivot = shares.Max(share => share.Error) <= PivotShare },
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
        foreach (var run in stuck)
        {
            var (wheel, from, to) = run;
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
                    + (run.IsSlight ? "That is by so little that it may have skidded in a turn about itself. Else: " : "")
                    + $"Check its {(source == ReferenceSource.Commands ? "motor, its " : "")}encoder and cable, and that the "
                    + "driver does not repeat an old reading.";
            var severity = run.IsSlight ? Severity.Warning : Severity.Error;
            findings.Add(source.Finding(FindingKind.StuckSensor, from, message) with { Severity = severity }, name);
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
    /// Ever longer parts of a run, from its start or from the last doubt. Its ends are known no better than the two signals'
    /// times agree.
    /// </summary>
    private IEnumerable<Window> Parts(double from, double to, double lag)
    {
        const int Count = 16;
        var (ticks, reference) = (windows.Ticks, windows.Reference);
        var margin = Math.Max(ticks.Interval, reference.Interval);
        var (length, start) = (to - from - 2 * margin, (double?)null);
        foreach (var end in Enumerable.Range(0, length > 0 ? Count + 1 : 0).Select(part => from + margin + length * part / Count)
            .Where(reference.IsSharpAt))
        {
            if (start is { } time && reference.Knows(time, end) && ticks.Knows(time + lag, end + lag))
            {
                yield return windows.Between(reference.At(time), reference.At(end), lag);
            }
            else
            {
                start = end;
            }
        }
    }

    private bool ShouldMove(Window part, FaultHypothesis account) =>
        DriveModel.SizeOf(model.Predict(part, account).AsSpan(0, DriveModel.Spare))
            > Math.Max(least, PivotShare * account.MeanScale * windows.Rolled(part));

    /// <summary>How far off the account is in this part, and how far the wheel must have rolled for it to fit.</summary>
    /// <returns>Shares of the robot's travel. They are 0 if it fits, or if no travel of that wheel would mend it.</returns>
    private (double Error, double Travel) Missing(int wheel, Window part, FaultHypothesis account)
    {
        var (errors, rolled) = (model.Errors(part, account), windows.Rolled(part));
        var size = Math.Max(DriveModel.SizeOf(model.Seen(part)), account.MeanScale * rolled);

        // A gyro drifts, so it alone cannot show that a robot moves whose wheels all stand.
        var drift = model.Source.Shows == Shows.Turns ? 2 * Maths.Degree * part.Steps.Sum(step => step.Time) * part.Lever : 0;
        if (DriveModel.SizeOf(errors) <= least + drift || rolled == 0)
        {
            return DriveModel.SizeOf(errors) > least + drift ? (1, 1) : default;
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
        var (along, power) = (Math.Abs(Dot(errors, change)), Dot(change, change));

        // Positions or turns alone show only half of one wheel's travel. Commands and compasses are too rough to make up for it.
        var travel = power > 0 && !IsRough ? along / power * account.MeanScale * rolled / 10 : 0;
        return along * along >= 0.6 * Dot(errors, errors) * power
            ? (DriveModel.SizeOf(errors) / size, Math.Max(DriveModel.SizeOf(errors), travel) / size)
            : default;
    }
}
