using static System.Math;

namespace PiHarness.Plugins.Tests.Hardware;

public sealed class IdealBodyTests
{
    /// <summary>Four steps of ⅛.</summary>
    private const string Free = Circler + "task: { use: two-legs, first: 0, grace: 0.5 }\n";

    [Fact]
    public void It_turns_and_then_strides_along_its_new_heading()
    {
        const double Turn = 0.5 * 3 * 0.125, Stride = 0.5 * 0.125;
        int[] steps = [1, 2, 3, 4];

        var walk = Trace(Free, "time, heading, x, y", "body.turnGain=3");

        AssertClose(steps.Select(n => n * 0.125), walk.Numbers("time"));
        AssertClose(steps.Select(n => n * Turn), walk.Numbers("heading"));
        AssertClose(steps.Select(n => Stride * steps[..n].Sum(k => Cos(k * Turn))), walk.Numbers("x"));
        AssertClose(steps.Select(n => Stride * steps[..n].Sum(k => Sin(k * Turn))), walk.Numbers("y"));
    }

    [Theory]
    [InlineData("turnGain: -2", -0.5)]
    [InlineData("turnGain: 100, maxTurn: 20", 10 * Degree)]
    [InlineData("turnGain: -100, maxTurn: 20", -10 * Degree)]
    [InlineData("turnGain: 1e-6, maxTurn: 20, allOrNothing: true", 10 * Degree)]
    [InlineData("turnGain: 0, maxTurn: 20, allOrNothing: true", 0)]
    [InlineData("turnGain: 16", 4 - Tau)]
    public void Its_turn_obeys_the_gain_and_the_limit(string body, double heading) =>
        Assert.Equal(heading, Measure(Free, "heading", $"body={{ {body} }}").Only("heading"), 1e-12);

    [Fact]
    public void The_right_motor_turns_it_clockwise() =>
        Assert.Equal(-0.25, Measure(Free.Replace("motor.left", "motor.right"), "heading").Only("heading"), 1e-12);

    [Theory]
    [InlineData("constantSpeed: true", 0.5)]
    [InlineData("maxSpeed: 0.25", 0.125)]
    public void Its_speed_obeys_the_motor_and_the_limit(string body, double distance) =>
        Assert.Equal(distance, Measure(Free, "x", $"body={{ turnGain: 0, {body} }}").Only("x"), 1e-12);

    [Theory]
    [InlineData("forwardNoise=0.25", "body.speed", 0.25, 0.75)]
    [InlineData("forwardNoise=0.7", "body.speed", 0, 1)]
    [InlineData("turnNoise=0.1", "steering", 0.3, 0.7)]
    public void Motor_noise_fills_its_range_and_never_leaves_it(string noise, string signal, double lowest, double highest)
    {
        var values = Trace(Free, signal, $"body.{noise}", "task.grace=1000").Numbers(signal);

        Assert.InRange(values.Min(), lowest, lowest + 0.01);
        Assert.InRange(values.Max(), highest - 0.01, highest);
    }

    [Fact]
    public void All_or_nothing_steering_needs_a_limit() =>
        Assert.Contains("maxTurn", Refusal(() => Measure(Free, "x", "body.allOrNothing=true")));

    [Fact]
    public void A_wandering_heading_spreads_with_the_root_of_time_whatever_the_step()
    {
        const string Wanderer = Runner
            + "trials: 2000\nbody.wander: 5\ntask: { use: steered-route, startHeading: 0, wanderFor: 1, duration: 4 }";
        double Spread(string step) =>
            Math.Sqrt(Measure(Wanderer, "heading", $"step={step}").Numbers("heading").Average(angle => angle * angle)) / Degree;

        AssertClose([10, 10], [Spread("1"), Spread("0.125")], 0.5);
    }
}
