namespace PiHarness.Plugins.Tests.Analyses;

public sealed class RecordTests
{
    [Fact]
    public void A_trace_samples_the_first_trials_alone()
    {
        var trace = Analyse(Turntable + "trials: 5\ntask.steps: 6", "use: trace, signals: time, every: 3, trials: 2");

        Assert.Equal([(0, 3), (0, 6), (1, 3), (1, 6)], trace.Numbers("trial").Zip(trace.Numbers("time")));
    }

    [Fact]
    public void A_trace_gives_each_samples_time_unasked_and_that_of_a_trials_last_step()
    {
        const string Scenario = Runner + "trials: 11\ntask: { use: waypoints, extent: 2 }";

        var asked = Analyse(Scenario, "use: trace, signals: [x, time], every: 7, trials: 11");
        var unasked = Analyse(Scenario, "use: trace, signals: x, every: 7, trials: 11");

        Assert.True(asked.Numbers("time").Max() > 0);
        Assert.Equal(asked.Numbers("time"), unasked.Numbers("time"));
    }

    [Fact]
    public void Each_trial_has_a_row_in_order_with_the_units_of_its_measures()
    {
        var trials = Measure(Runner + "trials: 50\ntask: { use: waypoints, extent: 2 }", "walkError");

        Assert.Equal(Enumerable.Range(0, 50).Select(trial => (double)trial), trials.Numbers("trial"));
        Assert.Equal(new Column("walkError", "°"), trials.Columns[^1]);
    }

    [Fact]
    public void The_published_network_of_2007_has_its_size() =>
        Assert.Equal(
            [11, 9, 30],
            "cells interneurons links".Split(' ').Select(Analyse("extends: haferlach-2007/_agent", "use: network-size").Only));

    [Theory]
    [InlineData("40", 1)]
    [InlineData("-40", 0)]
    public void A_first_turn_to_the_left_is_towards_a_home_on_the_left(string bearing, double towards)
    {
        var turn = Analyse(
            Circler + $"task: {{ use: two-legs, first: 2, releaseBearing: {bearing}, tethered: true }}", "use: first-turn");
        var before = towards > 0 ? 40 : -40;

        AssertClose(
            [before, 0.5 / Degree, towards, before - 2 / Degree],
            "bearing turn towardsHome lastBearing".Split(' ').Select(turn.Only),
            1e-9);
    }

    [Theory]
    [InlineData("memory.x, memory.y", 1)]
    [InlineData("memory.x, home.x, memory.y", 1)]
    [InlineData("memory.x", 0.5)]
    [InlineData("fed", 0)]
    public void A_position_code_explains_the_share_of_the_variance_that_it_holds(
        string signals, double explained) => Assert.Equal(
        explained,
        Analyse(
            Navigator + """
                trials: 4
                tables.star:
                  source: made up
                  columns: [x, y, route]
                  rows: [[0, 0, 1], [1, 0, 1], [0, 0, 2], [0, 1, 2], [0, 0, 3], [-1, 0, 3], [0, 0, 4], [0, -1, 4]]
                task: { use: journey, points: star, tethered: true }
                """,
            $"use: position-code, signals: [{signals}], every: 1").Only("explained"),
        1e-9);

    [Theory]
    [InlineData(Circler + "body.maxSpeed: 0\n", 1, 0.5)]
    [InlineData(Navigator + "sensors.beacon: beacon\n", 0, 0)]
    public void An_agent_that_spins_lapses_half_of_the_time_and_one_that_steers_never(string agent, double lapsed, double share)
    {
        var trial = Analyse(agent + "task: { use: beacons, maxBeacons: 1, outboundLimit: 1000 }", "use: beacon-lapses, every: 1");

        AssertClose([lapsed, share], [trial.Only("lapsed"), trial.Only("share")], 0.01);
    }
}
