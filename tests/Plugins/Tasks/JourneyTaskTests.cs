namespace PiHarness.Plugins.Tests.Tasks;

public sealed class JourneyTaskTests
{
    private const string Straight = "model: mittelstaedt\ntask: { use: journey, legs: [[20]], trustReadout: true }";

    [Fact]
    public void Compass_noise_shortens_the_home_vector_and_scatters_it_as_theory_says()
    {
        const double Deviation = 20 * Degree, Draws = 20 / 0.5;

        var trials = Measure(Straight, "aimX, aimY, trueDistance", "task.headingNoise=20", "trials=1000");

        Assert.All(trials.Numbers("trueDistance"), distance => Assert.Equal(20, distance, 1e-9));
        Assert.Equal(-20 * Math.Exp(-Deviation * Deviation / 2), trials.Numbers("aimX").Average(), 0.03);
        Assert.Equal(
            20 * Math.Sqrt((1 - Math.Exp(-2 * Deviation * Deviation)) / 2 / Draws),
            Math.Sqrt(trials.Numbers("aimY").Average(aside => aside * aside)),
            0.07);
    }

    [Fact]
    public void A_hold_lets_a_leaky_vector_decay_for_just_that_long() => Assert.Equal(
        10 * (1 - Math.Exp(-2)) * Math.Exp(-0.7),
        Measure(Straight, "homingDistance", "model.tau=10", "task.hold=7").Only("homingDistance"),
        1e-9);

    [Fact]
    public void A_model_at_another_scale_meets_the_same_route_in_its_own_units()
    {
        string[] scaled = ["scale={length: 4, time: 2}", "model.tau=5", "task.speedVariation=0.5"];

        Assert.Equal(
            Measure(Straight, "homingDistance", "model.tau=10", "task.speedVariation=0.5", "step=0.02").Only("homingDistance"),
            Measure(Straight, "homingDistance", scaled).Only("homingDistance"),
            1e-9);
    }
}
