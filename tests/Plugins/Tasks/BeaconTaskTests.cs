namespace PiHarness.Plugins.Tests.Tasks;

public sealed class BeaconTaskTests
{
    private const string Perfect = Navigator + "sensors.beacon: beacon\ntrials: 60\ntask: { use: beacons, maxHold: 0.5 }\n";

    [Fact]
    public void A_perfect_navigator_visits_one_to_three_beacons_and_returns()
    {
        var trials = Measure(Perfect, "beacons, visited, returned, x, y", "task.outboundLimit=4");

        Assert.Equal([1, 2, 3], trials.Numbers("beacons").Distinct().Order());
        Assert.Equal(trials.Numbers("beacons"), trials.Numbers("visited"));
        Assert.Equal([1], trials.Numbers("returned").Distinct());
        Assert.InRange(trials.Numbers("x").Zip(trials.Numbers("y"), double.Hypot).Max(), 0, 0.01);
    }

    [Fact]
    public void An_agent_that_misses_its_beacon_is_stopped_at_the_outbound_limit_unfed()
    {
        var trial = Measure(
            Runner + "task: { use: beacons, maxBeacons: 1, distance: 3, beaconRadius: 0, outboundLimit: 1.9 }",
            "time, fed, returned, miss");

        Assert.Equal(
            [5.75, 0, 0, double.NaN], [trial.Only("time"), trial.Only("fed"), trial.Only("returned"), trial.Only("miss")]);
    }

    [Fact]
    public void The_agent_stays_put_while_it_is_held_and_its_homing_time_starts_at_the_release()
    {
        var walk = Trace(
            Runner + "task: { use: beacons, startAtLastBeacon: true, distance: 2, bearing: 0, maxHold: 50, nestRadius: 0 }",
            "homing, x");
        var held = walk.Numbers("homing").Count(homing => homing == 0) + 1;

        Assert.InRange(held, 2, 50 * 8);
        Assert.Equal([2], walk.Numbers("x").Take(held).Distinct());
        Assert.Equal(3 * 2 * 8, walk.RowCount - held);
    }

    /// <summary>The way out is skipped, so all of its limit of 2 × 2 is left over.</summary>
    [Theory]
    [InlineData("arrival", 0, 3 * 2)]
    [InlineData("release", 1, 3 * 2)]
    [InlineData("carry-over", 1, 3 * 2 + 2 * 2)]
    public void The_time_for_homing_is_counted_by_the_reading(string reading, int holds, double limit)
    {
        var walk = Trace(
            Runner + "task: { use: beacons, startAtLastBeacon: true, maxBeacons: 1, distance: 2, maxHold: 4, nestRadius: 0 }",
            "homing, time",
            $"task.homingFrom={reading}");
        var hold = walk.Numbers("homing").Count(homing => homing == 0) / 8.0;

        Assert.InRange(hold, 0.5, 4);
        Assert.Equal(limit + holds * hold, walk.Numbers("time")[^1], 0.26);
    }

    [Fact]
    public void Successive_trials_put_their_last_beacon_into_successive_sectors_of_the_ring()
    {
        var starts = Measure(
            Runner + "trials: 200\nbody.maxSpeed: 0\ntask: { use: beacons, startAtLastBeacon: true, sectors: 4 }",
            "x, y, homeDistance");

        Assert.Equal(
            Enumerable.Range(0, 200).Select(trial => trial % 4),
            starts.Numbers("y").Zip(starts.Numbers("x"), (y, x) => (int)(Math.Atan2(y, x) / Degree + 360) % 360 / 90));
        AssertClose([0.51, 0.99], [starts.Numbers("homeDistance").Min(), starts.Numbers("homeDistance").Max()], 0.01);
    }

    [Fact]
    public void Without_a_nest_even_a_perfect_navigator_never_returns() =>
        Assert.Equal([0], Measure(Perfect, "returned", "task.nestRadius=0").Numbers("returned").Distinct());

    [Fact]
    public void Limits_in_the_wrong_order_are_refused() =>
        Assert.Contains("must not exceed", Refusal(() => Measure(Perfect, "x", "task.minBeacons=4")));
}
