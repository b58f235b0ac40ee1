using PiHarness.Robots.Reading;
using static PiHarness.Robots.Findings;

namespace PiHarness.Robots.Cleaning;

/// <summary>A signal whose values are finite, and whose times only go forwards.</summary>
/// <param name="Interval">The median time between samples.</param>
/// <param name="Jitter">The usual departure from that.</param>
internal sealed record TimedSignal(
    RawSignal Raw, Spool<Sample> Samples, double Interval, double Jitter, FaultyPeriods FaultyPeriods)
{
    public IEnumerable<Pose> Poses => Samples.Select(sample => sample.Pose);

    /// <summary>The same signal, with each sample changed.</summary>
    public TimedSignal Changed(Func<Sample, Sample> change) => this with { Samples = Samples.Select(change).ToSpool() };
}

/// <summary>Checks one signal's values and times, in the order in which they were written, and mends what it can.</summary>
/// <param name="scale">Turns its times into seconds.</param>
internal sealed class Timeline(RawSignal signal, Findings findings, double scale, double latency)
{
    /// <summary>Halfway between a sample that is on time and one that comes in the next one's place.</summary>
    private const double Late = 1.5;

    /// <summary>How far back a sample that was delivered late may find its place.</summary>
    private const int FarthestBack = 1000;

    /// <summary>The most rows that are put in order of time, which is done in memory.</summary>
    private const int MaxSorted = 1_000_000;

    private readonly Spool<Sample> _mended = new();
    private readonly FaultyPeriods _faultyPeriods = new();
    private double _interval;

    /// <summary>Whether each sample gives the change since the last, so that a lost one is travel lost for good.</summary>
    public bool LosesTravel { get; init; }

    /// <summary>Tells two interleaved runs of samples apart, where their values can.</summary>
    public Interleaving? Interleaving { get; init; }

    public TimedSignal Mend(Spool<Sample> raw)
    {
        raw = scale == 1 && latency == 0 ? raw : raw.Select(each => each with { Time = each.Time * scale - latency }).ToSpool();
        var valid = raw.All(sample => sample.IsSane) ? raw : WithoutBadValues(raw).ToSpool();
        valid = Interleaving?.Separate(valid, Where, findings, _faultyPeriods) ?? valid;
        var reversals = Gaps(valid).Count(gap => gap <= 0);
        valid = reversals > 0 && Gaps(valid).Count(gap => gap < 0) > Math.Max(4, valid.Count / 4) ? Sorted(valid) : valid;
        _interval = Gaps(valid).Select(Math.Abs).Where(gap => gap > 0).ThinnedMedian();
        var samples = reversals == 0 ? valid : InOrder(valid);
        var jitter = Gaps(samples).Select(gap => gap - _interval).Scatter();
        FindDropouts(samples, Math.Max(Late * _interval, _interval + 6 * jitter));
        return new(signal, samples, _interval, jitter, _faultyPeriods);
    }

    private static IEnumerable<double> Gaps(Spool<Sample> samples) =>
        samples.Select(sample => sample.Time).Steps().Select(step => step.After - step.Before);

    /// <summary>Such as "9.013 s (line 183)", with the time as the file has it.</summary>
    private string Where(Sample sample) => $"{At(sample.Time + latency + signal.Origin)} ({signal.RowName} {sample.Row})";

    private IEnumerable<Sample> WithoutBadValues(Spool<Sample> raw)
    {
        var time = 0.0;
        foreach (var sample in raw)
        {
            time = Math.Abs(sample.Time) < 1e20 ? sample.Time : time;
            if (sample.IsSane)
            {
                yield return sample;
                continue;
            }

            _faultyPeriods.Add(time - 1e-6, time + 1e-6);
            findings.Add(Question.Trace, FindingKind.BadValue, time, signal.Name,
                $"A sample of {signal.Name} ({signal.RowName} {sample.Row}) has a value that is missing, not finite, or no unit "
                + "quaternion. It is left out. Have its source send nothing when it has no reading.");
        }
    }

    private Spool<Sample> Sorted(Spool<Sample> samples)
    {
        var (before, after) = samples.Steps().First(step => step.After.Time < step.Before.Time);
        var sorted = samples.Count <= MaxSorted ? samples.OrderBy(sample => sample.Time).ToSpool() : samples;
        findings.Add(Question.Trace, FindingKind.TimeReversal, sorted[0].Time, signal.Name,
            $"The samples of {signal.Name} are not in order of time: the first to go back is {Where(after)}, after "
            + $"{Where(before)}. {(sorted == samples ? "" : "They are read in order of time. ")}Save them in that order.");
        return sorted;
    }

    private Spool<Sample> InOrder(Spool<Sample> samples)
    {
        _interval = _interval > 0 ? _interval : 1;
        _mended.Add(samples[0]);
        var offset = 0.0;
        for (var index = 1; index < samples.Count; index++)
        {
            var (last, time) = (_mended[^1].Time, samples[index].Time + offset);
            var next = index + 1 < samples.Count ? samples[index + 1].Time + offset : double.PositiveInfinity;
            var sample = samples[index] with { Time = time };
            var isAheadOfItsPlace = next < time && next - last > Late * _interval;
            if (time > last && !isAheadOfItsPlace)
            {
                _mended.Add(sample);
                continue;
            }

            var later = isAheadOfItsPlace ? index + 1 : index;
            Report(samples[later - 1], samples[later], last);
            var isDuplicate = time == last && (sample - _mended[^1]).Largest == 0
                && (next - last < Late * _interval || double.IsInfinity(next));
            if (isDuplicate || (time < last && next > last && FillsGap(sample)))
            {
                continue;
            }

            // If the next sample is behind too, the clock itself was set back.
            var mended = next > last ? Math.Min(last + _interval, (last + next) / 2) : last + _interval;
            offset += next > last ? 0 : mended - time;
            _mended.Add(sample with { Time = mended });
        }

        return _mended;
    }

    private void Report(Sample from, Sample to, double when)
    {
        _faultyPeriods.Add(when - _interval, when + 3 * _interval);
        var fault = from.Time == to.Time ? $"repeats at {Where(to)}"
            : from.Time > to.Time ? $"goes back from {Where(from)} to {Where(to)}"
            : $"is still behind at {Where(to)}";
        findings.Add(Question.Trace, FindingKind.TimeReversal, when, signal.Name,
            $"The time of {signal.Name} {fault}. Stamp samples from a steady clock, and write each once, in order.");
    }

    /// <summary>Puts a sample that was merely delivered late where it belongs.</summary>
    private bool FillsGap(Sample sample)
    {
        var place = _mended.Count - 1;
        while (place > 0 && _mended.Count - place < FarthestBack && _mended[place - 1].Time >= sample.Time)
        {
            place--;
        }

        var (before, after) = (_mended[Math.Max(0, place - 1)].Time, _mended[place].Time);
        if (before >= sample.Time || after == sample.Time || after - before < Late * _interval)
        {
            return false;
        }

        _mended.Add(sample);
        for (var index = _mended.Count - 1; index > place; index--)
        {
            _mended[index] = _mended[index - 1];
        }

        _mended[place] = sample;
        return true;
    }

    /// <summary>
    /// Most links lose a sample now and then. That costs running counts or poses only the shape of the path in the gap.
    /// </summary>
    private void FindDropouts(Spool<Sample> samples, double longestGap)
    {
        var explained = _faultyPeriods.Copy();
        foreach (var (from, to) in samples.Steps().Where(step => step.After.Time - step.Before.Time > longestGap))
        {
            var (gap, isExplained) = (to.Time - from.Time, explained.Touch(from.Time, to.Time));
            if (LosesTravel || isExplained || gap > Math.Max(0.3, 2.5 * _interval))
            {
                _faultyPeriods.Add(from.Time, to.Time);
            }

            var finding = new Finding(Question.Trace, FindingKind.Dropout, from.Time,
                $"Nothing comes from {signal.Name} for {Quantity(gap, "s")} after {Where(from)}: about "
                + $"{Count((long)Math.Round(gap / _interval) - 1, "sample")} lost{(LosesTravel ? ", with their travel" : "")}. "
                + "Check the link, and the recorder's queue.");
            var isSerious = LosesTravel || (gap > Math.Max(0.75, 5.5 * _interval) && signal.Kind != SignalKind.Truth);
            if (!isExplained)
            {
                findings.Add(isSerious ? finding : finding.AsRemark(), signal.Name);
            }
        }
    }
}
