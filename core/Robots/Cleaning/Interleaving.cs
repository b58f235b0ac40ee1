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
    /// <returns>One run.</returns>
    public Spool<Sample> Separate(Spool<Sample> samples, Func<Sample, string> where, Findings findings)
    {
        void Report(Sample first, string sign) => findings.Add(Question.Trace, FindingKind.TwoPublishers, first.Time, signal.Name,
            $"From {where(first)}, {sign}. Let one node alone send {signal.Source}.");

        var senders = signal.Publishers is { } names ? $"both {names} send it" : null;
        if (Runs(samples) is var (one, other))
        {
            if (other[^1].Time > one[^1].Time && Length(one) > least && !IsStray(one[^2], other[0], one[^1]))
            {
                return Joined(one, other, where, findings);
            }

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

    /// <returns>Null unless many samples stray from their neighbours, and those that do lie near each other.</returns>
    private (Spool<Sample> One, Spool<Sample> Other)? Runs(Spool<Sample> samples)
    {
        var inner = Enumerable.Range(1, Math.Max(0, samples.Count - 2));
        var strays = inner.Where(index => IsStray(samples[index - 1], samples[index], samples[index + 1]));
        if (!strays.Skip(MinStrays - 1).Any())
        {
            return null;
        }

        // Noise strays too, where a signal is in a smaller unit than it should be.
        double Back(int index, int by) => distance(samples[index + 1 - by], samples[index + 1]);
        var usual = inner.Select(index => Math.Min(Back(index, 1), Back(index, 2))).ThinnedMedian();
        strays = strays.Where(index => Back(index, 1) > 5 * usual);
        if (!strays.Skip(MinStrays - 1).Any())
        {
            return null;
        }

        // From the first stray, each sample goes to the run that it is nearer, forwards and then backwards.
        var (first, isOther) = (strays.First(), new BitArray(samples.Count));
        foreach (var way in (int[])[1, -1])
        {
            (var own, var stray, isOther[first]) = (samples[first - way], samples[first], true);
            for (var index = first + way; index >= 0 && index < samples.Count; index += way)
            {
                var sample = samples[index];
                isOther[index] = distance(sample, stray) < distance(sample, own);
                (own, stray) = isOther[index] ? (own, sample) : (sample, stray);
            }
        }

        Spool<Sample> Run(bool other) => samples.Where((_, index) => isOther[index] == other).ToSpool();
        var (one, other) = (Run(other: false), Run(other: true));
        var apart = strays.Select(index => distance(samples[index - 1], samples[index])).ThinnedMedian();
        return other.Count >= MinStrays / 2
            && other.Steps().Select(step => distance(step.Before, step.After)).ThinnedMedian() < apart / 3
            ? (one, other)
            : null;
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
