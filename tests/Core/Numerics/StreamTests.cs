namespace PiHarness.Core.Tests.Numerics;

public sealed class StreamTests
{
    private const int Samples = 100_000;

    private static readonly StreamKey Root = StreamKey.FromSeed(1);

    [Fact]
    public void A_stream_is_SplitMix64()
    {
        ulong[] published = [6457827717110365317, 3203168211198807973, 9817491932198370423];

        Assert.Equal(published.Select(bits => Math.ScaleB(bits >> 12, -52)), Uniforms(new(1234567)).Take(3));
    }

    /// <summary>If this must change, so must <see cref="Maths.NumericsVersion"/>.</summary>
    [Fact]
    public void The_first_values_of_a_named_stream_are_pinned() => Assert.Equal(
        [0.31914762320107126, 0.3862833175977374, 0.1600907444513553], Uniforms(Root.Derive("trials").Derive(17)).Take(3));

    [Fact]
    public void Uniform_values_are_uniform() => Sampling.AssertFollows(x => x, Uniforms(Root));

    [Fact]
    public void The_first_values_of_successive_trials_are_uniform() =>
        Sampling.AssertFollows(x => x, Enumerable.Range(0, Samples).Select(trial => Root.Derive(trial).Open().Uniform()));

    [Fact]
    public void Gaussian_values_are_normal()
    {
        var random = Root.Open();

        Sampling.AssertFollows(Sampling.Normal, Enumerable.Range(0, Samples).Select(_ => random.Gaussian()));
    }

    [Fact]
    public void Below_gives_each_whole_number_its_share()
    {
        var random = Root.Open();
        var counts = Enumerable.Range(0, 30_000).CountBy(_ => random.Below(3)).ToDictionary();

        Assert.Equal([0, 1, 2], counts.Keys.Order());
        Assert.All(counts.Values, count => Assert.InRange(count, 9730, 10_270));
    }

    [Fact]
    public void Streams_with_nearly_the_same_path_are_uncorrelated()
    {
        (StreamKey, StreamKey)[] pairs =
        [
            (Root.Derive("compass.1"), Root.Derive("compass.2")),
            (Root.Derive(1).Derive(2), Root.Derive(2).Derive(1)),
            (Root, Root.Derive(0)),
            (Root, StreamKey.FromSeed(2)),
        ];

        Assert.All(pairs, pair => Sampling.AssertUncorrelated(Centred(pair.Item1), Centred(pair.Item2)));
    }

    [Fact]
    public void A_value_says_nothing_of_the_next() => Sampling.AssertUncorrelated(Centred(Root), Centred(Root).Skip(1));

    private static IEnumerable<double> Centred(StreamKey key) => Uniforms(key).Select(value => value - 0.5);

    private static double[] Uniforms(StreamKey key)
    {
        var random = key.Open();
        return [.. Enumerable.Range(0, Samples).Select(_ => random.Uniform())];
    }
}
