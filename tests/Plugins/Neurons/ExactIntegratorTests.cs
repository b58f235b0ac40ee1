namespace PiHarness.Plugins.Tests.Neurons;

public sealed class ExactIntegratorTests
{
    private const string Routes =
        Navigator + "trials: 20\ntask: { use: waypoints, waypoints: 5, extent: 2, stop: nest, grace: 1 }\n";

    [Theory]
    [InlineData("neuron=sam")]
    [InlineData("neuron={ use: homing-equation, form: cartesian, gain: 50 }")]
    [InlineData("neuron={ use: homing-equation, form: polar, gain: 50 }")]
    public void Without_a_leak_a_model_points_exactly_home_and_gets_there(string model)
    {
        var trials = Measure(Routes, "homeDistance, readoutDistance, readoutError, returned", model);

        AssertClose(trials.Numbers("homeDistance"), trials.Numbers("readoutDistance"), 1e-9);
        AssertClose(new double[20], trials.Numbers("readoutError"), 1e-9);
        Assert.Equal([1], trials.Numbers("returned").Distinct());
    }

    [Theory]
    [InlineData("cartesian")]
    [InlineData("polar")]
    public void The_homing_equation_turns_at_its_gain_times_the_sideways_distance_of_home(string form) => Assert.Equal(
        3 * 2 * Math.Sin(30 * Degree) / Degree,
        Analyse(
            Navigator + "task: { use: two-legs, first: 2, releaseBearing: 30 }",
            "use: first-turn",
            $"neuron={{ use: homing-equation, form: {form}, gain: 3 }}").Only("turn"),
        1e-9);
}
