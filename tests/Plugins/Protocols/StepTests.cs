namespace PiHarness.Plugins.Tests.Protocols;

/// <summary>Each step of a protocol, against what an exact integrator must then believe.</summary>
public sealed class StepTests
{
    private const string Exact = "model: mittelstaedt\n";

    public static TheoryData<string, double, double, double, double> Ends => new()
    {
        // The steps; where the agent then is; and the way to where it takes home to be.
        { "walk: [10, 90, 5]", 10, 5, -10, -5 },
        { "face: 90, walk: 3.004, turn: 90, walk: 2", -2, 3.004, 2, -3.004 },
        { "walk: 4, hold: 7.003, displace: [1, 5]", 5, 5, -4, 0 },
        { "walk: 4, turnCue: 30, turnCue: 60, walk: 3", 7, 0, -4, 3 },
        { "walk: 4, odometer: 0.8, walk: 5, odometer: 0, walk: 2", 11, 0, -8, 0 },
        { "speed: 0.3, walk: [1, -90, 2]", 1, -2, -1, 2 },
        { "slope: 60, walk: 4, slope: 0, walk: 1", 3, 0, -5, 0 },
        { "walk: 4, gait: 180, walk: 3", 7, 0, -7, 0 },
        { "walk: 4, gait: 90, walk: 3", 7, 0, -4, 0 },
        { "lure: [3, 4]", 3, 4, -3, -4 },
        { "lure: [3, 0, 4]", 2.5, 0.5, -2.5, -0.5 },
        { "walk: 4, reset, walk: [0, 90, 2]", 4, 2, 0, -2 },
        { "walk: [4, 90, 2], shrink: 0.25, hold: 1", 4, 2, -1, -0.5 },
        { "route: r", 3, 2, -3, -2 },
    };

    [Theory]
    [MemberData(nameof(Ends))]
    public void A_step_leaves_the_agent_and_its_home_vector_where_geometry_says(
        string steps, double x, double y, double homeX, double homeY)
    {
        const string Route =
            "tables.r: { source: made up, columns: [x, y, t], rows: [[5, 5, 0], [8, 5, 2], [8, 5, 3], [8, 7, 9]] }\n";

        AssertClose([x, y, homeX, homeY], Last(Exact + Route + Protocol(steps), "x, y, home.x, home.y"), 1e-9);
        AssertClose(
            [x, y, homeX / 4, homeY / 4],
            Last(Exact + Route + Protocol(steps), "x, y, home.x, home.y", "scale={length: 4, time: 2}"), 1e-9);
    }

    [Theory]
    [InlineData("mittelstaedt", 0.05)]
    [InlineData("{ use: sam, alpha: infinity }", 1e-6)]
    [InlineData("{ use: homing-equation, gain: 10 }", 0.05)]
    public void The_search_lies_where_the_vector_runs_out(string model, double tolerance)
    {
        const string Steps = "walk: [10, 90, 5], hold: 60, displace: [0, 5], turnCue: 30, odometer: 0.8, release: 400";
        var (length, bearing) = (Math.Sqrt(125) / 0.8, Math.Atan2(-5, -10) + 30 * Degree);

        var trials = Analyse($"model: {model}\n{Protocol(Steps)}", "use: trials");

        Assert.Equal(10 + length * Math.Cos(bearing), trials.Only("searchX"), tolerance + 1e-3);
        Assert.Equal(10 + length * Math.Sin(bearing), trials.Only("searchY"), tolerance + 1e-3);
        Assert.Equal(length, trials.Only("runLength"), tolerance + 0.03);
        Assert.Equal(bearing / Degree, trials.Only("bearing"), 0.1);
        Assert.Equal(30, trials.Only("headingError"), 0.1);
    }

    [Fact]
    public void An_agent_that_faces_exactly_away_from_home_still_turns_round() =>
        Assert.Equal(10, Measure(Exact + Protocol("walk: 10, release: 200"), "runLength").Only("runLength"), 0.05);

    [Fact]
    public void An_agent_that_never_turns_has_a_run_and_no_search()
    {
        var trials = Analyse($"model: straight-course\nspeed: 0.5\n{Protocol("walk: [1, 90, 1], release: 8")}", "use: trials");

        AssertClose([4, double.NaN, double.NaN], [trials.Only("runLength"), trials.Only("searchX"), trials.Only("searchWidth")],
            1e-6);
        Assert.Equal(90, trials.Only("bearing"), 0.1);
    }

    [Theory]
    [InlineData(10, 7, "")]
    [InlineData(1e5, 864_000, "")]
    [InlineData(10, 7, "compass.noise=1e-12")]
    public void A_hold_lets_a_leaky_vector_decay_for_just_that_long(double tau, double hold, string noise) => Assert.Equal(
        -tau * (1 - Math.Exp(-20 / tau)) * Math.Exp(-hold / tau),
        Last(Exact + Protocol($"walk: 20, hold: {hold}"), "home.x",
            [$"model.tau={tau}", .. noise == "" ? [] : new[] { noise }])[0],
        1e-7);

    [Theory]
    [InlineData("muller-wehner", true)]
    [InlineData("stone-2017", true)]
    [InlineData("{ use: goldschmidt-2017, leak: 1e-7 }", false)]
    public void A_hold_is_cut_short_only_once_the_model_has_come_to_rest(string model, bool rests)
    {
        var trials = Measure($"model: {model}\n{Protocol("walk: 5, hold: 600")}", "heldAtRest, time");

        Assert.Equal(605, trials.Only("time"), 1e-6);
        Assert.Equal(rests, trials.Only("heldAtRest") > 0);
    }

    [Fact]
    public void A_parameter_changes_in_mid_trial_and_the_memory_stays() => AssertClose(
        [-(10 - 2) * Math.Exp(-0.5) - 2, 12],
        Last(Exact + Protocol("walk: 10, set: { model.tau: 2 }, walk: 1, set: { model.tau: infinity }, hold: 1"), "home.x, time"),
        1e-9);

    [Fact]
    public void A_parameter_that_a_model_keeps_in_a_signal_changes_too() => Assert.Equal(
        10 * Math.Exp(-1.5),
        Last($"model: {{ use: sam, alpha: infinity }}\n{Protocol("walk: 10, set: { model.alpha: 2 }, hold: 3")}", "memory.x")[0],
        1e-9);

    [Theory]
    [InlineData("lesion: L", 3)]
    [InlineData("lesion: speed", 3)]
    [InlineData("lesion: M", 0)]
    [InlineData("set: { network.links.L.weight: 2 }", 7)]
    [InlineData("shrink: 0.5", 3.5)]
    [InlineData("reset", 2)]
    public void A_network_keeps_its_state_through_a_change(string step, double counted)
    {
        const string Counter = """
            step: 0.125
            body: ideal
            sensors.speed: speed
            neuron: integrator
            memory: M
            trials: 20
            network: { cells: { M: {} }, links: { L: { from: speed, to: M, weight: 1 } }, motors: {} }

            """;

        var trace = Trace(Counter + Protocol($"walk: 3, {step}, walk: 2"), "M, time");

        AssertClose(Enumerable.Range(1, 40).Select(steps => steps / 8.0), trace.Numbers("time"));
        Assert.Equal(counted, trace.Numbers("M")[^1], 1e-9);
    }

    [Fact]
    public void A_shake_scatters_the_memory_by_its_share()
    {
        var trials = Measure(
            $"model: {{ use: sam, alpha: infinity }}\ntrials: "
                + $"400\n{Protocol("walk: [3, 90, 4], shake: 0.2, hold: 1, release: 20")}", "x, y");

        var deviation = Math.Sqrt(trials.Numbers("x").Concat(trials.Numbers("y")).Average(place => place * place));
        Assert.Equal(0.2 * 5 / Math.Sqrt(2), deviation, 0.05);
    }

    [Fact]
    public void An_agent_follows_a_wall_to_its_end_and_aims_at_home_from_there()
    {
        var scenario = Exact + Protocol("walk: 10, wall: [6, -3, 6, 3], release: 60");

        var (trace, trials) = (Trace(scenario, "x, y"), Measure(scenario, "detourError, searchError"));

        var crossing = Enumerable.Range(0, trace.RowCount).First(row => row > 1000 && trace.Numbers("x")[row] < 6);
        Assert.Equal(3.06, Math.Abs(trace.Numbers("y")[crossing]), 0.03);
        Assert.Equal(0, trials.Only("detourError"), 0.3);
        Assert.Equal(0, trials.Only("searchError"), 0.1);
    }

    [Fact]
    public void A_channel_keeps_the_agent_between_its_sides()
    {
        var trace = Trace(Exact + Protocol("walk: [4, 90, 3], face: 0, channel: 0.1, release: 60"), "x, y");

        Assert.All(trace.Numbers("y").Skip(700), y => Assert.InRange(y, 2.95 - 1e-9, 3.05 + 1e-9));
        Assert.Equal(0, trace.Numbers("x").Skip(1200).Average(), 0.2);
    }

    [Fact]
    public void An_agent_that_is_carried_out_of_its_channel_is_free() => Assert.Equal(
        0,
        Measure(Exact + Protocol("channel: 0.1, walk: [4, 90, 3], displace: [0, 9], release: 100"), "searchError")
            .Only("searchError"),
        0.1);

    [Fact]
    public void A_flyer_settles_at_the_protocols_speed() => Assert.Equal(
        20, Last($"model: straight-course\nbody: inertial\nspeed: 2\n{Protocol("walk: 4, release: 8")}", "x")[0], 1e-3);

    [Fact]
    public void Food_is_sensed_from_its_step_on() => AssertClose(
        [0, 1], Trace(Exact + Protocol("hold: 1, food, hold: 1"), "food").Numbers("food"));

    [Theory]
    [InlineData("haferlach-2007", "odometer: 0.5", "no sensor of speed")]
    [InlineData("straight-course", "shrink: 0.5", "does not say what holds its home vector")]
    [InlineData("mittelstaedt", "lesion: speed", "whole model")]
    [InlineData("mittelstaedt", "set: { network.cells.A.tau: 2 }", "network is not one")]
    public void A_step_that_a_model_cannot_take_is_not_applicable(string model, string step, string reason)
    {
        var problem = Hosts.Refusal($"model: {model}\n{Protocol($"walk: 1, {step}, release: 1")}analyses.trials: trials");

        Assert.Contains($"the step '{step.Split(':')[0]}' is not applicable", problem.Message);
        Assert.Contains(reason, problem.Message);
    }

    [Fact]
    public void In_a_sweep_only_the_model_that_cannot_take_a_step_is_left_out()
    {
        var result = SharedHost.Run(
            $"sweep.model: [sam, straight-course]\n{Protocol("walk: 1, shrink: 0.5, release: 1")}analyses.trials: trials");

        Assert.Equal(1, result.Tables["trials"].RowCount);
        Assert.Contains("'straight-course' is left out", Assert.Single(result.LeftOutModels));
    }

    [Theory]
    [InlineData(3, true)]
    [InlineData(30, false)]
    public void A_run_that_the_release_cuts_short_gets_a_note(int seconds, bool isCutShort) => Assert.Equal(
        isCutShort,
        SharedHost.Run($"model: mittelstaedt\n{Protocol($"walk: 10, release: {seconds}")}analyses.trials: trials").Notes
            .Any(note => note.Contains("still on their run")));

    [Fact]
    public void The_sway_of_a_release_is_not_taken_for_an_unstable_step() => Assert.Empty(SharedHost.Run(
        "model: sam\ntrials: 4\nprotocol: [walk: 10, odometer: 0.6667, release: 60]\nanalyses.trials: trials").Doubts);

    [Fact]
    public void A_second_wall_does_not_replace_the_first_in_silence() => Assert.Contains(
        "only one wall",
        Hosts.Refusal($"model: sam\n{Protocol("wall: [5, 1, 5, 2], wall: [9, 1, 9, 2]")}analyses.trials: trials").Message);

    [Fact]
    public void A_share_given_in_percent_is_refused() => Assert.Contains(
        "from 0 to 1", Hosts.Refusal($"model: sam\n{Protocol("walk: 1, shrink: 50")}analyses.trials: trials").Message);

    [Fact]
    public void A_claim_on_a_variant_that_is_not_applicable_is_not_run()
    {
        var result = SharedHost.Run("""
            model: straight-course
            variants: { plain: { protocol: [release: 1] }, chilled: { protocol: [shrink: 0.5, release: 1] } }
            analyses.trials: trials
            claims:
              plain: { says: It runs., measure: { table: trials, column: runLength, where: { variant: plain } }, min: 0 }
              chilled: { says: It runs., measure: { table: trials, column: runLength, where: { variant: chilled } }, min: 0 }
              both: { says: They run., measure: { table: trials, column: runLength }, min: 0 }
            """);

        Assert.Equal(["NotRun", "NotRun"], result.Claims.Skip(1).Select(claim => $"{claim.Verdict}"));
        Assert.All(result.Claims.Skip(1), claim => Assert.Contains("not applicable", claim.Reason));
        Assert.Equal(1, result.Claims[0].Measured.Value, 1e-6);
    }

    [Theory]
    [InlineData("wlak: 1", "walk")]
    [InlineData("walk: [1, 90]", "LENGTH, TURN, LENGTH")]
    [InlineData("walk: -1", "negative")]
    [InlineData("hold", "hold: SECONDS")]
    [InlineData("food: 1", "'- food'")]
    [InlineData("release: 1e7", "steps")]
    [InlineData("wall: [1, 1, 1, 1]", "same place")]
    [InlineData("set: { trials: 2 }", "no others")]
    [InlineData("set: { compass: linear }", "swap a plugin")]
    [InlineData("set: { model.tua: 2 }", "tau")]
    [InlineData("route: nowhere", "table")]
    public void A_step_that_is_written_wrongly_is_refused_with_the_mend(string step, string words) =>
        Assert.Contains(words, Hosts.Refusal($"{Exact}{Protocol(step)}analyses.trials: trials").Message);

    [Theory]
    [InlineData("protocol.hold=5", 8)]
    [InlineData("protocol.2.hold=5", 8)]
    [InlineData("protocol.walk.3=6", 8)]
    public void A_path_reaches_into_the_list_of_steps(string set, double time) =>
        Assert.Equal(time, Last(Exact + Protocol("walk: [1, 90, 2], hold: 1"), "time", set)[0], 1e-9);

    private static string Protocol(string steps) => $"protocol: [{steps}]\n";

    private static double[] Last(string scenario, string signals, params string[] sets)
    {
        var trace = Analyse(scenario, $"use: trace, every: 1000000, signals: [{signals}]", sets);
        return [.. trace.Columns.Where(column => signals.Split(", ").Contains(column.Name))
            .Select(column => trace.Numbers(column.Name)[^1])];
    }
}
