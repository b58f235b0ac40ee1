namespace PiHarness.Evolution.Tests.Scoring;

public sealed class CombiningTests
{
    [Theory]
    [InlineData("heading-integral", 4)]
    [InlineData("{use: heading-integral, average: arithmetic}", 7)]
    [InlineData("four-phase", 7)]
    [InlineData("signalling-accuracy", 1)]
    public void A_genome_gets_the_mean_or_the_worst_of_its_trials(string fitness, double expected) =>
        Assert.Equal(expected, Create(fitness).Combine([4, 1, 16]), 1e-12);

    [Theory]
    [InlineData("heading-integral")]
    [InlineData("four-phase")]
    [InlineData("signalling-accuracy")]
    public void One_trial_without_a_score_leaves_the_genome_without_one(string fitness) =>
        Assert.Equal(double.NaN, Create(fitness).Combine([4, double.NaN, 16]));

    private static IFitness Create(string fitness) =>
        ExperimentOf(OnPlane, $"fitness={fitness}").Create<IFitness>("fitness").Instance;
}
