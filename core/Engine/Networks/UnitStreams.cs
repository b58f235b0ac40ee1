using PiHarness.Engine.Randomness;

namespace PiHarness.Engine.Networks;

/// <summary>The randomness of one cell or link in one trial, which depends on its name alone.</summary>
/// <param name="Name">Hashed.</param>
internal readonly record struct UnitStreams(StreamKey Trial, long Name)
{
    private static readonly long StateBranch = StreamKey.Hash("state"), OutputBranch = StreamKey.Hash("output");

    public double OutputCounter => WideRandom.Counter(Trial.Derive(OutputBranch).Derive(Name));

    public double CounterOf(RuleField noise) => WideRandom.Counter(Trial.Derive("field").Derive(Name).Derive(noise.Key));

    /// <summary>Starts a rule with uniform noise on its initial states, and returns its first output.</summary>
    public double StartWithNoise(Rule rule, Span<double> fields, double halfWidth)
    {
        var random = Trial.Derive(StateBranch).Derive(Name).Open();
        for (var field = 0; field < fields.Length; field++)
        {
            if (rule.Fields[field].TakesStateNoise)
            {
                fields[field] += random.Uniform(-halfWidth, halfWidth);
            }
        }

        return rule.Start(fields);
    }
}
