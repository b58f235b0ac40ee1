namespace PiHarness.Core.Tests.Engine;

public sealed class NoiseTests
{
    private const string Noisy = """
        step: 0.001
        body: ideal
        task: { use: turntable, steps: 100000 }
        sensors: { a: { use: food, noise: 0.5 }, b: { use: food, noise: 0.5 } }
        """;

    [Theory]
    [InlineData("0")]
    [InlineData("200")]
    public void Uniform_noise_fills_its_width_evenly(string rate) =>
        Sampling.AssertFollows(x => x + 0.5, Noise($"sensors.a.noiseRate={rate}").Distinct());

    [Theory]
    [InlineData("0")]
    [InlineData("200")]
    public void Gaussian_noise_has_the_deviation_that_is_set(string rate) => Sampling.AssertFollows(
        x => Sampling.Normal(x / 0.5), Noise($"sensors.a.noiseRate={rate}", "sensors.a.noiseShape=gaussian").Distinct());

    [Fact]
    public void Noise_without_a_rate_is_new_in_every_step()
    {
        var noise = Noise();

        Sampling.AssertUncorrelated(noise, noise.Skip(1));
    }

    [Fact]
    public void Ports_and_trials_each_have_noise_of_their_own()
    {
        var trials = ExperimentOf(Noisy).Traces(2, "a", "b");

        Sampling.AssertUncorrelated(trials[0]["a"], trials[0]["b"]);
        Sampling.AssertUncorrelated(trials[0]["a"], trials[1]["a"]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(20)]
    [InlineData(2000)]
    public void Held_noise_changes_in_the_share_of_steps_that_its_rate_gives(int rate)
    {
        var trials = ExperimentOf(Noisy, $"sensors.a.noiseRate={rate}").Traces(8, "a");
        var (steps, chance) = (8 * 99_999, 1 - Math.Exp(-rate * 0.001));

        var changes = trials.Sum(trial => Changes(trial["a"]).Count);

        Assert.Equal(steps * chance, changes, 3.3 * Math.Sqrt(steps * chance * (1 - chance)));
    }

    [Fact]
    public void The_gaps_between_changes_are_exponential()
    {
        var gaps = Holds().Select(hold => hold.Steps).ToList();
        var random = new Random(1);

        // Whole steps make the gaps geometric. Spreading each over its step makes them exponential again.
        Sampling.AssertFollows(steps => 1 - Math.Exp(-0.05 * steps), gaps.Select(gap => gap - random.NextDouble()).ToList());
        Assert.Equal(gaps.Count * Math.Exp(-8), gaps.Count(gap => gap > 160), 3.3 * Math.Sqrt(gaps.Count * Math.Exp(-8)));
    }

    [Fact]
    public void A_value_says_nothing_of_how_long_it_is_held()
    {
        var holds = Holds();

        Sampling.AssertUncorrelated(holds.Select(hold => hold.Value), holds.Select(hold => hold.Steps - 20.5));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(300)]
    public void A_finer_step_meets_the_same_events(int rate)
    {
        var coarse = Noise($"sensors.a.noiseRate={rate}", "step=0.01", "task.steps=10000");
        var fine = Noise($"sensors.a.noiseRate={rate}");

        Assert.NotEmpty(Changes(coarse));
        Assert.Equal(coarse, fine.Where((_, step) => step % 10 == 0));
    }

    [Fact]
    public void Another_noisy_sensor_leaves_the_noise_of_the_first_alone() => Assert.Equal(
        Noise("sensors.a.noiseRate=20"),
        Noise("sensors.a.noiseRate=20", "sensors.A={ use: food, noise: 1, noiseRate: 50 }"));

    private static double[] Noise(params string[] sets) => ExperimentOf(Noisy, sets).Traces(1, "noise.a")[0]["noise.a"];

    private static List<int> Changes(double[] noise) =>
        [.. Enumerable.Range(1, noise.Length - 1).Where(step => noise[step] != noise[step - 1])];

    private static List<(double Value, int Steps)> Holds() =>
    [
        .. from trial in ExperimentOf(Noisy, "sensors.a.noiseRate=50").Traces(24, "a")
           let changes = Changes(trial["a"])
           from hold in changes.Zip(changes.Skip(1))
           select (trial["a"][hold.First], hold.Second - hold.First),
    ];
}
