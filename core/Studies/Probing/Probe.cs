using PiHarness.Experiments.Running;

namespace PiHarness.Studies.Probing;

/// <summary>One cell or link under a stimulus, again at half the step, and at a range of steady inputs.</summary>
public sealed class Probe
{
    public const int MaxSteps = 1_000_000;

    /// <summary>The curve runs from 0 to twice the strongest input in this many strides.</summary>
    private const int Strides = 20;

    public Probe(string name, Clamp clamp, Stimulus stimulus, double step, int steps, CancellationToken cancellation)
    {
        (Name, Clamp, Step) = (name, clamp, step);
        Recording = clamp.Run(stimulus.At, step, steps, cancellation);
        Halved = clamp.Run(stimulus.At, step / 2, 2 * steps, cancellation);

        // The strongest input may be too weak for a spike, so twice that helps to find how spikes show.
        var top = 2 * (stimulus.Strongest == 0 ? 1 : stimulus.Strongest);
        Recording Steady(double level) => clamp.Run(_ => level, step, steps, cancellation);
        SpikeRule = clamp.IsCell ? SpikeRule.Of(Recording) ?? SpikeRule.Of(Steady(top)) : null;
        Curve =
        [
            .. from stride in Enumerable.Range(0, Strides + 1)
               let level = top * stride / Strides
               let steady = Steady(level)
               select new XyPoint(
                   level, SpikeRule?.Times(steady).Count / steady.Time[^1] ?? steady.Output[(steps * 9 / 10 + 1)..].Average()),
        ];
    }

    public string Name { get; }

    public Clamp Clamp { get; }

    public double Step { get; }

    public Recording Recording { get; }

    /// <summary>The same at half the step.</summary>
    public Recording Halved { get; }

    public SpikeRule? SpikeRule { get; }

    /// <summary>By steady input: the rate of spikes or, without any, the mean output over the last tenth of the time.</summary>
    public IReadOnlyList<XyPoint> Curve { get; }

    public List<double> Spikes => SpikeRule?.Times(Recording) ?? [];

    public List<double> HalvedSpikes => SpikeRule?.Times(Halved) ?? [];

    /// <summary>The first value that is not a finite number, in words. Null if all are.</summary>
    public string? NotFinite =>
        (from signal in Recording.States.Select(state => (Name: $"'{state.Key}'", state.Values))
            .Append((Name: "the output", Values: Recording.Output))
         let step = Array.FindIndex(signal.Values, value => !double.IsFinite(value))
         where step >= 0
         orderby step
         select $"{signal.Name} is not a finite number from time {Wording.Quantity(Recording.Time[step])}").FirstOrDefault();
}
