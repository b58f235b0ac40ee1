namespace PiHarness.Plugins.Tests.Analyses;

/// <summary>The published networks, whose mechanisms are known, and controls that lack them.</summary>
public sealed class MechanismTests
{
    private const string Of2005 = "extends: vickerstaff-2005/_agent\ntrials: 60\n";
    private const string Of2007 = "extends: haferlach-2007/_agent\n";

    /// <summary>Out at full force until the food, and back. The cell <c>signal</c> sums the speed, or else the time.</summary>
    private const string OnTrack = """
        step: 0.01
        task: { use: track, nearest: 10, farthest: 10 }
        body: { use: particle, gusts: 0, mass: 0.01, foodMass: 0, windBeforeFood: 0.25, windAfterFood: 0.25 }
        sensors: { food: food, speed: speed }
        neuron: sum
        network:
          cells:
            one: { rule: sigmoid, bias: -100 }
            forward: { layer: 1 }
            reverse: { layer: 1 }
            signal: { rule: memory, tau: 1e9 }
          links:
            go: { from: one, to: forward, weight: 1 }
            back: { from: food, to: reverse, weight: 2 }
            odometer: { from: speed, to: signal, weight: -0.5 }
          motors: { motor.forward: forward, motor.reverse: reverse, motor.signal: signal }

        """;

    private const string AsClock =
        "network.links={odometer: {from: one, weight: -1}, rewind: {from: food, to: signal, weight: 2}}";

    [Fact]
    public void The_search_for_a_memory_finds_weights_2_of_the_published_network()
    {
        var memory = Analyse(Of2005, "use: memory-search");

        Assert.Equal("L2 R2", memory[0, memory.IndexOf("signals")].Text);
        Assert.InRange(memory.Only("explained"), 0.9, 1);
        Assert.Equal(8.4355, memory.Only("timeConstant"));
    }

    [Theory]
    [InlineData("among: sensors", "trials=60")]
    [InlineData("among: states", "lesion=[L3, R3]")]
    public void It_finds_none_in_the_sensors_or_with_the_memory_cut(string among, string set) =>
        Assert.InRange(Analyse(Of2005, $"use: memory-search, {among}", set).Only("explained"), 0, 0.6);

    [Fact]
    public void It_gives_an_integrators_change_for_each_unit_of_distance()
    {
        var memory = Analyse(OnTrack, "use: memory-search, motor: motor.signal, position: x");

        Assert.Equal(1, memory.Only("explained"), 1e-4);
        Assert.Equal(0.5, memory.Only("slope"), 1e-2);
    }

    /// <summary>Out at 1.25 and back at 0.75, the other quantity differs by 2 (1.25 − 0.75) / (1.25 + 0.75).</summary>
    [Theory]
    [InlineData("trials=1", 0, 0.5)]
    [InlineData(AsClock, 0.5, 0)]
    public void An_odometer_matches_the_legs_in_distance_and_a_clock_in_time(string set, double distance, double time)
    {
        var legs = Analyse(OnTrack, "use: leg-match", set);

        AssertClose([distance, time], [legs.Only("distanceMismatch"), legs.Only("timeMismatch")], 0.02);
    }

    [Theory]
    [InlineData("trials=1", 1)]
    [InlineData("lesion=D1-A1", 2.0 / 3)]
    public void The_published_ring_has_its_form_until_a_link_is_cut(string set, double share) =>
        Assert.Equal(share, Analyse(Of2007, "use: ring-form", set).Only("share"), 1e-12);

    [Fact]
    public void A_compass_cell_is_held_against_the_nearest_direction_as_the_network_tunes_it()
    {
        var use = Analyse(
            Of2005, "use: compass-use, directions: [0, 50]", "trials=1", "network.tunings={compass.1: -1, compass.2: 1}");

        AssertClose([1, 1 / Degree - 50], [use.Only("pairs"), use.Only("offset")], 1e-9);
    }

    /// <summary>
    /// An agent that stops at its release ends at x = d cos(bearing), and at a time that has nothing to do with the bearing.
    /// </summary>
    [Theory]
    [InlineData("x", 0.99, 1)]
    [InlineData("time", 0, 0.1)]
    public void A_measure_depends_on_the_bearing_only_if_it_does(string measure, double least, double most) => Assert.InRange(
        Analyse(
            Of2005,
            $"use: bearing-dependence, of: {measure}",
            "trials=200",
            "task={distance: 0.5, homingLimit: 0, outboundLimit: 9}").Only("explained"),
        least,
        most);

    [Fact]
    public void A_direct_return_has_no_detour_and_a_ringing_motor_oscillates()
    {
        const string Quiet = "extends: [vickerstaff-2005/_agent, vickerstaff-2005/_no-noise]\ntrials: 20\n";
        string[] ringing = ["network.cells.ring={tau: 0.01, bias: -5}", "network.cells.echo={tau: 0.01, bias: -5}",
            "network.links={a: {from: ring, to: ring, weight: 10}, b: {from: ring, to: echo, weight: 10}, "
                + "c: {from: echo, to: ring, weight: -10}}",
            "network.cells.ring.bias=0"];

        var (plain, noisy) = (Analyse(Quiet, "use: return-course"), Analyse(Quiet, "use: return-course", ringing));

        Assert.InRange(plain.Numbers("detour").Average(), 0, 0.15);
        Assert.Equal(0, plain.Numbers("oscillating").Order().ElementAt(10));
        Assert.Equal(2, noisy.Numbers("oscillating").Order().ElementAt(10));
    }

    [Fact]
    public void An_analysis_under_other_conditions_meets_them_and_no_other_analysis_does()
    {
        const string Both = OnTrack + "analyses: { near: { use: trials, measures: foodDistance }, "
            + "far: { use: trials, measures: foodDistance, under: { task: { nearest: 20, farthest: 20 } } } }";

        Assert.Equal(
            (10, 20),
            (SharedHost.Tabulate(Both, "near").Only("foodDistance"), SharedHost.Tabulate(Both, "far").Only("foodDistance")));
    }

    [Fact]
    public void A_food_sensor_with_a_reach_is_on_only_near_the_food()
    {
        var course = Trace(OnTrack, "x, fed, food", "sensors.food.reach=2", "network.links.back.weight=0");

        // The sensor reads before the task takes stock, so it is a step behind.
        var expected = course.Numbers("x")
            .Skip(1)
            .Zip(course.Numbers("fed"), (x, fed) => Math.Abs(x - 10) <= 2 ? fed : 0)
            .ToList();
        Assert.Equal(expected, course.Numbers("food").Skip(1));
        Assert.Equal((1, 0), (expected.Max(), expected[^1]));
    }
}
