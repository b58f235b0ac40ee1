namespace PiHarness.Studies.Comparing;

/// <summary>One metric of one side of a comparison, over all its seeds.</summary>
/// <param name="BySeed">At least one.</param>
public sealed record Observed(IReadOnlyList<Metric> BySeed)
{
    public Metric First => BySeed[0];

    public IReadOnlyList<double> Samples => field ??= [.. Keyed.Select(sample => sample.Value)];

    /// <summary>A replicate's champion tends to succeed or to fail, so its percentage counts as a share.</summary>
    public ValueKind Kind => First switch
    {
        { SampledBy: SamplingUnit.Seed } => First.Kind.IsAngle() ? First.Kind : ValueKind.Plain,
        { SampledBy: SamplingUnit.Replicate, Unit: "%" } when Known.All(value => value is >= 0 and <= 1) => ValueKind.Share,
        { Kind: ValueKind.Plain } and ({ SampledBy: SamplingUnit.Replicate } or { Unit: "%" }) when Known.All(Sample.IsFlag) =>
            ValueKind.Share,
        _ => First.Kind,
    };

    /// <summary>What <c>--seeds</c> counts: replicates of an evolution, and otherwise whole runs.</summary>
    public IReadOnlyList<double> Repeats =>
        First.SampledBy == SamplingUnit.Replicate ? Samples : [.. BySeed.Select(metric => metric.Estimate.Value)];

    public double InterquartileMean =>
        Ranks.InterquartileMean(Angles.Unwrapped(new([.. Repeats.Where(double.IsFinite)], Kind)).Values);

    public Estimate Estimate =>
        BySeed is [{ SampledBy: not SamplingUnit.Replicate, Estimate.IsKnown: true }] ? First.Estimate : Of([.. Known]);

    /// <summary>Another seed brings other trials, but the same routes again.</summary>
    private List<((int Seed, double Key) Key, double Value)> Keyed => field ??= First.SampledBy switch
    {
        SamplingUnit.Seed => [.. BySeed.Select((metric, seed) => ((seed, 0.0), metric.Estimate.Value))],
        SamplingUnit.Route =>
        [
            .. from sample in BySeed.SelectMany(WithKeys)
               group sample.Value by sample.Key into route
               select ((0, route.Key), Of([.. route.Where(double.IsFinite)], First.Kind).Value),
        ],
        _ => [.. BySeed.SelectMany((metric, seed) => WithKeys(metric).Select(sample => ((seed, sample.Key), sample.Value)))],
    };

    private IEnumerable<double> Known => Samples.Where(double.IsFinite);

    /// <returns>With NaN where a side lacks the trial. Null if the two have no samples in common.</returns>
    internal List<(double Baseline, double Variant)>? PairsWith(Observed variant)
    {
        // A file of 0.2.0 has no keys, so its samples can be placed only if none is lacking.
        var lacksKeys = BySeed.Concat(variant.BySeed).Any(metric => metric.Keys.Count < metric.Samples.Count);
        if (BySeed is [{ SampledBy: SamplingUnit.Seed }] || First.SampledBy != variant.First.SampledBy
            || (lacksKeys && Samples.Count != variant.Samples.Count))
        {
            return null;
        }

        var (ours, theirs) = (Keyed.ToDictionary(), variant.Keyed.ToDictionary());
        return lacksKeys
            ? [.. Samples.Zip(variant.Samples)]
            :
            [
                .. ours.Keys.Union(theirs.Keys)
                .Select(key => (ours.GetValueOrDefault(key, double.NaN), theirs.GetValueOrDefault(key, double.NaN))),
            ];
    }

    /// <summary>The estimate from some of the samples.</summary>
    internal Estimate Of(IReadOnlyList<double> values) => Of(values, Kind);

    private static Estimate Of(IReadOnlyList<double> values, ValueKind kind) => Estimates.Mean(new(values, kind));

    private static IEnumerable<(double Key, double Value)> WithKeys(Metric metric) =>
        metric.Samples.Select((value, index) => (index < metric.Keys.Count ? metric.Keys[index] : index, value));
}
