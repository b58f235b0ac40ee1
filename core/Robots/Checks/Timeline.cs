using static PiHarness.Robots.Findings;

namespace PiHarness.Robots.Checks;

/// <summary>A signal whose values are finite, and whose times only go forwards.</summary>
/// <param name="Interval">The median time between samples.</param>
/// <param name="Jitter">The usual departure from that.</param>
internal sealed record TimedSignal<T>(Spool<T> Samples, double Interval, double Jitter, FaultyPeriods FaultyPeriods)
    where T : unmanaged
{
    /// <summary>The same signal, with each sample changed.</summary>
    public TimedSignal<T> Changed(Func<T, T> change) => this with { Samples = Samples.Select(change).ToSpool() };
}

/// <summary>Checks one signal's values and times, in the order in which they were written, and mends what it can.</summary>
internal sealed class Timeline<T>(string signal, Findings findings, Func<T, double> timeOf, Func<T, double, T> withTime)
    where T : unmanaged, IEquatable<T>
{
    /// <summary>Halfway between a sample that is on time and one that comes in the next one's place.</summary>
    private const double Late = 1.5;

    /// <summary>How far back a sample that was delivered late may find its place.</summary>
    private const int FarthestBack = 1000;

    private readonly Spool<T> _mended = new();
    private readonly FaultyPeriods _faultyPeriods = new();
    private double _interval;

    /// <param name="scale">Turns its times into seconds.</param>
    public TimedSignal<T> Mend(Spool<T> raw, double scale, double latency, Func<T, bool> isFinite)
    {
        raw = scale == 1 && latency == 0 ? raw : raw.Select(each => withTime(each, timeOf(each) * scale - latency)).ToSpool();
        var valid = raw.All(isFinite) ? raw : WithoutBadValues(raw, isFinite).ToSpool();
        _interval = Gaps(valid).Select(Math.Abs).Where(gap => gap > 0).ThinnedMedian();
        var samples = Gaps(valid).All(gap => gap > 0) ? valid : InOrder(valid);
        var jitter = Gaps(samples).Select(gap => gap - _interval).Scatter();
        FindDropouts(samples, Math.Max(Late * _interval, _interval + 6 * jitter));
        return new(samples, _interval, jitter, _faultyPeriods);
    }

    private IEnumerable<double> Gaps(Spool<T> samples) =>
        samples.Steps().Select(step => timeOf(step.After) - timeOf(step.Before));

    private IEnumerable<T> WithoutBadValues(Spool<T> raw, Func<T, bool> isFinite)
    {
        var time = 0.0;
        foreach (var sample in raw)
        {
            time = double.IsFinite(timeOf(sample)) ? timeOf(sample) : time;
            if (isFinite(sample))
            {
                yield return sample;
                continue;
            }

            _faultyPeriods.Add(time - 1e-6, time + 1e-6);
            findings.Add(Question.Trace, FindingKind.BadValue, time, signal,
                $"A sample of {signal} at {At(time)} has a value that is missing, not finite, or no unit quaternion. "
                + "It is left out. Have its source send nothing when it has no reading.");
        }
    }

    private Spool<T> InOrder(Spool<T> samples)
    {
        _interval = _interval > 0 ? _interval : 1;
        _mended.Add(samples[0]);
        var offset = 0.0;
        for (var index = 1; index < samples.Count; index++)
        {
            var (last, time) = (timeOf(_mended[^1]), timeOf(samples[index]) + offset);
            var next = index + 1 < samples.Count ? timeOf(samples[index + 1]) + offset : double.PositiveInfinity;
            var sample = withTime(samples[index], time);
            var isAheadOfItsPlace = next < time && next - last > Late * _interval;
            if (time > last && !isAheadOfItsPlace)
            {
                _mended.Add(sample);
                continue;
            }

            Report(isAheadOfItsPlace ? (time, next) : (last, time), last);
            var isDuplicate = sample.Equals(_mended[^1]) && (next - last < Late * _interval || double.IsInfinity(next));
            if (isDuplicate || (time < last && FillsGap(sample)))
            {
                continue;
            }

            // If the next sample is behind too, the clock itself was set back.
            var mended = next > last ? Math.Min(last + _interval, (last + next) / 2) : last + _interval;
            offset += next > last ? 0 : mended - time;
            _mended.Add(withTime(sample, mended));
        }

        return _mended;
    }

    private void Report((double From, double To) step, double when)
    {
        _faultyPeriods.Add(when - _interval, when + 3 * _interval);
        var fault = step.From == step.To ? $"repeats {At(step.From)}" : $"goes back from {At(step.From)} to {At(step.To)}";
        findings.Add(Question.Trace, FindingKind.TimeReversal, when, signal,
            $"The time of {signal} {fault}. Stamp samples from a steady clock, and write each once, in order.");
    }

    /// <summary>Puts a sample that was merely delivered late where it belongs.</summary>
    private bool FillsGap(T sample)
    {
        var place = _mended.Count - 1;
        while (place > 0 && _mended.Count - place < FarthestBack && timeOf(_mended[place - 1]) >= timeOf(sample))
        {
            place--;
        }

        var (before, after) = (timeOf(_mended[Math.Max(0, place - 1)]), timeOf(_mended[place]));
        if (before >= timeOf(sample) || after == timeOf(sample) || after - before < Late * _interval)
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

    private void FindDropouts(Spool<T> samples, double longestGap)
    {
        var explained = _faultyPeriods.Copy();
        foreach (var (from, to) in samples.Steps().Select(step => (timeOf(step.Before), timeOf(step.After))))
        {
            if (to - from <= longestGap)
            {
                continue;
            }

            _faultyPeriods.Add(from, to);
            if (!explained.Touch(from, to))
            {
                findings.Add(Question.Trace, FindingKind.Dropout, from, signal,
                    $"Nothing comes from {signal} for {Quantity(to - from, "s")} after {At(from)}: about "
                    + $"{Count((long)Math.Round((to - from) / _interval) - 1, "sample")} lost. "
                    + "Check the link, and the recorder's queue.");
            }
        }
    }
}
