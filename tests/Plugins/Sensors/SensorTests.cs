using static System.Math;

namespace PiHarness.Plugins.Tests.Sensors;

public sealed class SensorTests
{
    private const string Eyes = "sensors: { beacon: beacon }\n";

    [Fact]
    public void The_eyes_give_half_plus_and_minus_half_the_sine_of_the_beacons_bearing()
    {
        var walk = Trace(
            Circler + Eyes + "task: { use: beacons, maxBeacons: 1, distance: 10, bearing: 90 }",
            "x, y, heading, beacon.left, beacon.right");
        double[] bearings =
            [
                .. walk.Numbers("x")
                    .Zip(walk.Numbers("y"), walk.Numbers("heading"))
                    .Select(at => Atan2(10 - at.Second, -at.First) - at.Third),
            ];

        AssertClose(bearings.Select(bearing => (1 + Sin(bearing)) / 2), walk.Numbers("beacon.left"));
        AssertClose(bearings.Select(bearing => (1 - Sin(bearing)) / 2), walk.Numbers("beacon.right"));
    }

    [Theory]
    [InlineData("turntable")]
    [InlineData("{ use: beacons, startAtLastBeacon: true }")]
    public void The_eyes_give_zero_while_no_beacon_is_lit(string task)
    {
        var walk = Trace(Runner + Eyes + $"task: {task}", "beacon.left, beacon.right");

        Assert.Equal([0], walk.Numbers("beacon.left").Concat(walk.Numbers("beacon.right")).Distinct());
    }

    [Theory]
    [InlineData("speed", 0.5)]
    [InlineData("{ use: speed, low: -2, high: 2 }", 0.625)]
    [InlineData("{ use: speed, high: 0.25 }", 2)]
    public void Speed_is_mapped_linearly_and_not_cut_off(string sensor, double reading) => Assert.Equal(
        [reading],
        Trace(Circler + $"task: {{ use: two-legs, first: 0, grace: 1 }}\nsensors.speed: {sensor}", "speed")
            .Numbers("speed").Distinct());

    [Fact]
    public void Food_is_sensed_from_the_step_after_it_is_reached() => Assert.Equal(
        [0, 0, 0, 0, 1, 1],
        Trace(Runner + "task: { use: two-legs, first: 0.5, homingLimit: 0.5 }\nsensors.food: food", "food").Numbers("food"));
}
