using static PiHarness.Robots.Findings;

namespace PiHarness.Robots.Checks;

/// <summary>Finds a signal that does not change while the other shows motion.</summary>
/// <param name="least">The travel that noise, backlash and a tick or two cannot account for.</param>
internal sealed class StandstillCheck(Travel wheels, Travel reference, double least)
{
    /// <summary>
    /// In a turn about one wheel, that wheel skids and the track is uncertain, by well under this share of the other's travel.
    /// </summary>
    private const double PivotShare = 0.25;

    /// <summary>Where one wheel stands and the other does not: a pivot, or a stuck encoder.</summary>
    public FaultyPeriods Pivots() => AsPeriods(WheelStandstills().Where(run => wheels.Between(run.From, run.To).Size > least));

    /// <summary>Where either wheel stands, or both.</summary>
    public FaultyPeriods Halts() => AsPeriods(WheelStandstills());

    /// <returns>Whether anything is stuck.</returns>
    public bool Report(ReferenceSource source, double lag, Findings findings)
    {
        // Found first and doubted afterwards, so that one stuck wheel does not hide the other.
        var stuck = (from side in Enum.GetValues<WheelSide>()
                     from run in Standstills(wheels, sample => (sample[side], 0))
                     where Parts(run.From, run.To).Any(part => ShouldCount(part.From, part.To, lag))
                     select (WheelSide: side, run.From, run.To)).ToList();
        var frozen = Standstills(reference, sample => (sample.Left, sample.Right))
            .Where(run => Parts(run.From + lag, run.To + lag).Any(part => Moves(wheels, part.From, part.To))).ToList();
        foreach (var (side, from, to) in stuck)
        {
            wheels.FaultyPeriods.Add(from - wheels.Interval, to + wheels.Interval);
            findings.Add(source.Question, FindingKind.StuckSensor, from, side.Word(),
                $"The {side.Word()} wheel counts nothing from {At(from)} to {At(to)}, while {source.Name} shows it rolling. "
                + "Check its encoder and cable, and that the driver does not repeat an old reading.");
        }

        foreach (var (from, to) in frozen)
        {
            reference.FaultyPeriods.Add(from - reference.Interval, to + reference.Interval);
            findings.Add(source.Question, FindingKind.StuckSensor, from, source.Name,
                $"The pose in {source.Name} is frozen from {At(from)} to {At(to)}, while the wheels roll. "
                + (source.Question == Question.World
                    ? "Check that the tracker saw the robot, and that the robot was not held."
                    : "Check that the driver does not repeat an old pose."));
        }

        return stuck.Count + frozen.Count > 0;
    }

    /// <summary>
    /// A signal that is logged more often than it is updated stands still all the time, so a run must be long for it.
    /// </summary>
    private static IEnumerable<(double From, double To)> Standstills(Travel travel, Func<Wheels, (double, double)> valueOf)
    {
        var changes =
            travel.Totals.Steps().Where(step => valueOf(step.Before) != valueOf(step.After)).Select(step => step.After.Time);
        var holds = changes.Steps().Select(pair => pair.After - pair.Before);
        var shortest = 2.5 * (holds.Skip(10).Any() ? holds.ThinnedMedian() : travel.Interval);
        var start = travel.Totals[0].Time;
        foreach (var (before, after) in travel.Totals.Append(new(double.NaN, double.NaN, double.NaN)).Steps())
        {
            if (valueOf(before) != valueOf(after))
            {
                if (before.Time - start >= shortest)
                {
                    yield return (start, before.Time);
                }

                start = after.Time;
            }
        }
    }

    private IEnumerable<(double From, double To)> WheelStandstills() =>
        Enum.GetValues<WheelSide>().SelectMany(side => Standstills(wheels, sample => (sample[side], 0)));

    private FaultyPeriods AsPeriods(IEnumerable<(double From, double To)> runs)
    {
        var faultyPeriods = new FaultyPeriods();
        foreach (var (from, to) in runs)
        {
            faultyPeriods.Add(from, to + wheels.Interval);
        }

        return faultyPeriods;
    }

    /// <summary>
    /// Ever longer parts of a run, from its start. Its ends are known no better than the two signals' times agree.
    /// </summary>
    private IEnumerable<(double From, double To)> Parts(double from, double to)
    {
        const int Count = 16;
        var margin = Math.Max(wheels.Interval, reference.Interval);
        var length = to - from - 2 * margin;
        return Enumerable.Range(1, length > 0 ? Count : 0).Select(part => (from + margin, from + margin + length * part / Count));
    }

    private bool Moves(Travel travel, double from, double to) => travel.Knows(from, to) && travel.Between(from, to).Size > least;

    /// <summary>Whether a wheel that counts nothing in this time was rolling.</summary>
    private bool ShouldCount(double from, double to, double lag)
    {
        if (!Moves(reference, from - lag, to - lag))
        {
            return false;
        }

        // A pivot shows in one wheel that stands, if the track is right, or in the forward travel, if the wheels' size is.
        // Which wheel stands is not asked, since they may be swapped.
        var (rolled, implied) = (wheels.Between(from, to), reference.Between(from - lag, to - lag));
        var oneStands = Math.Min(Math.Abs(implied.Left), Math.Abs(implied.Right)) <= Math.Max(least, PivotShare * implied.Size);
        var unaccounted = Math.Abs(Math.Abs(implied.Forward) - Math.Abs(rolled.Forward));
        var travelFits = unaccounted <= Math.Max(least / 2, PivotShare * Math.Abs(rolled.Forward));
        return rolled.Size == 0 || !(oneStands || travelFits);
    }
}
