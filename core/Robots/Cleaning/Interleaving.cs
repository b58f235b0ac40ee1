using System.Collections;
using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Cleaning;

/// <summary>
/// Finds two runs of samples that are shuffled into one signal. Two publishers do that, and so does a clock that was set back,
/// once the rows are sorted by time.
/// </summary>
/// <param name="distance">Between the values of two samples.</param>
/// <param name="least">A distance that noise does not reach.</param>
internal sealed class Interleaving(RawSignal signal, Func<Sample, Sample, double> distance, double least)
{
    /// <summary>Fewer are corrupt readings.</summary>
    private const int MinStrays = 8;

    /// <param name="where">Words a sample's place in the file.</param>
    /// <param name="doubts">Gets the times in which two runs are too near each other to be told apart.</param>
    /// <returns>One run.</returns>
    public Spool<Sample> Separate(Spool<Sample> samples, Func<Sample, string> where, Findings findings, FaultyPeriods doubts)
    {
        void Report(Sample first, string sign)
        {
            signal.IsMixed = true;
            findings.Add(Question.Trace, FindingKind.TwoPublishers, first.Time, signal.Name,
                $"From {where(first)}, {sign}. Let one node alone send {signal.Source}.");
        }

        var senders = signal.Publishers is { } names ? $"both {names} send it" : null;
        if (Runs(samples) is var (one, other, near))
        {
            if (near is not null && other[^1].Time > one[^1].Time && Length(one) > least && !IsStray(one[^2], other[0], one[^1]))
            {
                return Joined(one, other, where, findings);
            }

            doubts.Add(near ?? new());
            var cause = senders is null ? "Either two nodes send it, or a failed reading gives a fixed value" : $"Here {senders}";
            Report(other[0],
                $"the samples of {signal.Name} alternate between two runs of values, and the one that moves more is read. "
                + $"{cause}");
            return Length(one) >= Length(other) ? one : other;
        }

        var twins = samples.Steps().Where(step => step.After.Time == step.Before.Time);
        if (twins.Count() is var count && count >= Math.Max(MinStrays, samples.Count / 4)
            && twins.Steps().Count(pair => pair.After.Before.Time == pair.Before.Before.Time) < count / 4)
        {
            Report(twins.First().After,
                $"the samples of {signal.Name} come in pairs with one time, and the first of each is read. "
                + (senders is null ? "Either two nodes send it, or its clock is too coarse" : $"Here {senders}"));
            return samples.Steps().Where(step => step.After.Time != step.Before.Time).Select(step => step.After)
                .Prepend(samples[0]).ToSpool();
        }

        if (senders is not null && samples.Count > 0)
        {
            Report(samples[0], $"{signal.Name} has two sources: {senders}");
        }

        return samples;
    }

    private bool IsStray(Sample before, Sample sample, Sample after) =>
        distance(before, sample) is var away && away > least
        && Math.Min(away, distance(sample, after)) > 3 * distance(before, after) + least;

    private double Length(Spool<Sample> run) => run.Steps().Sum(step => distance(step.Before, step.After));

    /// <returns>
    /// Null unless many samples stray from their neighbours, and those that do lie near each other. With the runs come the times
    /// in which they are near, unless the second is one fixed value.
    /// </returns>
    private (Spool<Sample> One, Spool<Sample> Other, FaultyPeriods? Near)? Runs(Spool<Sample> samples)
    {
        var inner = Enumerable.Range(1, Math.Max(0, samples.Count - 2));
        var strays = inner.Where(index => IsStray(samples[index - 1], samples[index], samples[index + 1]));
        if (!strays.Skip(MinStrays - 1).Any())
        {
            return null;
        }

        // Noise strays too, where a signal is in a smaller unit than it should be. But it never makes most samples stray.
        var areMost = 2 * strays.Count() > samples.Count;
        double Back(int index, int by) => distance(samples[index + 1 - by], samples[index + 1]);
        var usual = inner.Select(index => Math.Min(Back(index, 1), Back(index, 2))).ThinnedMedian();
        strays = strays.Where(index => areMost || Back(index, 1) > 5 * usual);
        if (!strays.Skip(MinStrays - 1).Any())
        {
            return null;
        }

        var near = new FaultyPeriods();
        var byValue = ByFixedValue(samples, strays);
        var isOther = byValue ?? ByNearness(samples, strays.First(), near);
        Spool<Sample> Run(bool other) => samples.Where((_, index) => isOther[index] == other).ToSpool();
        var (one, other) = (Run(other: false), Run(other: true));
        var apart = strays.Select(index => distance(samples[index - 1], samples[index])).ThinnedMedian();
        return other.Count >= MinStrays / 2
            && (areMost || other.Steps().Select(step => distance(step.Before, step.After)).ThinnedMedian() < apart / 3)
            ? (one, other, byValue is null ? near : null)
            : null;
    }

    /// <summary>A run of one value is told by that value, even where the other passes through it.</summary>
    /// <returns>Which samples are of that run. Null unless one value strays through most of the signal.</returns>
    private BitArray? ByFixedValue(Spool<Sample> samples, IEnumerable<int> strays)
    {
        var some = strays.Thinned(100);
        var same = some.Select(one => some.FindAll(other => distance(samples[one], samples[other]) == 0))
            .MaxBy(all => all.Count)!;
        if (3 * same.Count < some.Count || 2 * (same[^1] - same[0]) < samples.Count)
        {
            return null;
        }

        // A robot may start at that very value, and rest there.
        var value = samples[same[0]];
        var moved = samples.Index().FirstOrDefault(each => distance(each.Item, value) > 0);
        var isOther = new BitArray(samples.Count);
        for (var index = distance(moved.Item, value) > least ? 0 : moved.Index; index < samples.Count; index++)
        {
            isOther[index] = distance(samples[index], value) == 0;
        }

        return isOther;
    }

    /// <summary>From the first stray, each sample goes to the run that it is nearer, forwards and then backwards.</summary>
    private BitArray ByNearness(Spool<Sample> samples, int first, FaultyPeriods near)
    {
        var isOther = new BitArray(samples.Count) { [first] = true };
        foreach (var way in (int[])[1, -1])
        {
            var (own, stray) = (samples[first - way], samples[first]);
            for (var index = first + way; index >= 0 && index < samples.Count; index += way)
            {
                var sample = samples[index];
                var (toOwn, toStray) = (distance(sample, own), distance(sample, stray));

                // A run may be lost where the two cross. It is found again, since a stray is never of its neighbours' run.
                var strays = index > 0 && index + 1 < samples.Count && IsStray(samples[index - 1], sample, samples[index + 1]);
                isOther[index] = strays ? !isOther[index - way] : toStray < toOwn;
                if ((isOther[index] ? toOwn : toStray) < 2 * (isOther[index] ? toStray : toOwn))
                {
                    double[] times = [own.Time, stray.Time, sample.Time];
                    near.Add(times.Min(), times.Max());
                }

                (own, stray) = isOther[index] ? (own, sample) : (sample, stray);
            }
        }

        return isOther;
    }

    /// <summary>The second run goes on where the first ends, so it is the same run under a clock that was set back.</summary>
    private Spool<Sample> Joined(Spool<Sample> one, Spool<Sample> other, Func<Sample, string> where, Findings findings)
    {
        var shift = 2 * one[^1].Time - one[^2].Time - other[0].Time;
        findings.Add(Question.Trace, FindingKind.TimeReversal, other[0].Time, signal.Name,
            $"The sample of {signal.Name} at {where(other[0])} goes on from that at {where(one[^1])}, and those between "
            + $"alternate. So the clock was set back by about {Quantity(Math.Round(shift, 2), "s")}, and the rows were then "
            + "sorted by time. They are read in their true order. Stamp samples from a steady clock.");
        return one.Concat(other.Select(sample => sample with { Time = sample.Time + shift })).ToSpool();
    }
}
