namespace PiHarness.Plugins.Tests.Neurons;

public sealed class PolIntegratorTests
{
    /// <summary>To cells of period 180°, the way back looks like the way out.</summary>
    private const string OutAndBack = """
        model: pol-integrator
        trials: 20
        task: { use: journey, legs: [[5, 180, 3]], trustReadout: true }
        """;

    [Theory]
    [InlineData("both", 2)]
    [InlineData("cells-alone", 8)]
    public void A_coarse_cue_adds_none_of_its_error_and_the_cells_alone_miss_a_half_turn(string heading, double distance) =>
        Assert.All(
            Measure(OutAndBack, "homingDistance", $"model.heading={heading}", "sensors.sun.error=15").Numbers("homingDistance"),
            believed => Assert.Equal(distance, believed, 1e-9));

    [Fact]
    public void The_cue_alone_errs_by_its_own_deviation()
    {
        var errors = Measure(
            OutAndBack, "headingError", "model.heading=cue-alone", "task.legs=[[1]]",
            "sensors.sun.errorRate=1e-6", "trials=2000");

        Assert.Equal(30, Math.Sqrt(errors.Numbers("headingError").Average(error => error * error)), 1.5);
    }
}
