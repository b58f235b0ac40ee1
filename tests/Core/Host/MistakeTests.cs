namespace PiHarness.Core.Tests.Host;

/// <summary>
/// The model here throws as its first trial starts, so a mistake that is found only after the run began fails its test.
/// </summary>
public sealed class MistakeTests
{
    private const string Sound = Turntable + """
        neuron: { use: faulty, when: reset }
        analyses: { trials: { use: trials, measures: [time, heading] } }

        """;

    private const string Wired = Turntable + """
        compass: cosine
        neuron: ctrnn
        network: { cells: { motor: {} }, links: { feed: { from: compass.1, to: motor } }, motors: { motor.left: motor } }

        """;

    [Theory]
    [InlineData("trails: 5", "trials")]
    [InlineData("compass: cosin", "cosine")]
    [InlineData("compass: { use: cosine, noize: 1 }", "noise")]
    [InlineData("compass: { use: cosine, noiseShape: gausian }", "gaussian")]
    [InlineData("task.stepz: 4", "steps")]
    [InlineData("tiers: { ful: {} }", "full")]
    [InlineData("variants: { a: { stepp: 1 } }", "step")]
    [InlineData("sweep: { task.stepz: [1, 2] }", "steps")]
    [InlineData("extends: vickerstaff-2005/l-route", "vickerstaff-2005/l-routes")]
    [InlineData("variants: { a: { drop: neurone } }", "neuron")]
    [InlineData("readings: { stepp: { status: chosen, reason: So } }", "step")]
    [InlineData("analyses.more: { use: trials, measures: headin }", "heading")]
    [InlineData("analyses.more: { use: trace, signals: headin }", "heading")]
    [InlineData("analyses.more: { use: trace, variants: defalt }", "default")]
    [InlineData("analyses.more: { use: density-shape, of: trails }", "trials")]
    [InlineData("metrics: { m: { table: trails, column: time } }", "trials")]
    [InlineData("metrics: { m: { table: trials, column: tine } }", "time")]
    [InlineData("metrics: { m: { table: trials, column: time, where: { variant: defalt } } }", "default")]
    [InlineData("metrics: { m: { table: trials, column: time, statistic: slope, against: headin } }", "heading")]
    [InlineData("metrics: { m: { table: trials, column: time, statistic: slope, against: headin, per: trial } }", "heading")]
    [InlineData(
        "claims: { c: { says: So, measure: { table: trials, column: time }, min: 0, control: { colum: trial } } }",
        "column")]
    [InlineData("figures: { f: { title: F, table: trials, x: time, y: [time, headin] } }", "heading")]
    [InlineData("figures: { f: { title: F, type: intervals, table: trials, y: [time, headin] } }", "heading")]
    public void An_unknown_word_gets_its_file_its_line_and_the_nearest_spelling(string line, string meant)
    {
        var problem = Refusal(Sound + line);

        Assert.Equal(("scenario.yaml", 6), (Path.GetFileName(problem.Place.File), problem.Place.Line));
        Assert.Contains($"Did you mean '{meant}'?", problem.Message);
    }

    [Theory]
    [InlineData("network.cells.other: { tua: 1 }", "tau")]
    [InlineData("network.cells.other: { rule: sigmod }", "sigmoid")]
    [InlineData("network.links.other: { from: compas.1, to: motor }", "compass.1")]
    [InlineData("network.links.other: { from: motor, to: motr }", "motor")]
    [InlineData("network.motors: { motor.rigt: motor }", "motor.right")]
    [InlineData("lesion: fed", "feed")]
    public void An_unknown_word_in_a_network_gets_its_line_and_the_nearest_spelling(string line, string meant)
    {
        var problem = Refusal(Wired + line);

        Assert.Equal(7, problem.Place.Line);
        Assert.Contains($"Did you mean '{meant}'?", problem.Message);
    }

    [Theory]
    [InlineData("stateNoise: 0,05", "decimal comma")]
    [InlineData("compass: { use: cosine, noise: 0,05 }", "comma")]
    [InlineData("stateNoise:", "no value")]
    [InlineData("trials: 0", "must be from 1")]
    [InlineData("trials: 2.5", "not a whole number")]
    [InlineData("sensors: { speed: { use: speed, high: 0 } }", "'high' must be above 'low'")]
    [InlineData("formatVersion: 2", "Update PiHarness")]
    public void A_bad_value_gets_its_line(string line, string complaint)
    {
        var problem = Refusal(Sound + line);

        Assert.Equal(6, problem.Place.Line);
        Assert.Contains(complaint, problem.Message);
    }

    [Fact]
    public void A_mistake_in_a_set_is_blamed_on_the_set() =>
        Assert.Equal(new Place("--set task.stepz=4"), Refusal(Sound, "task.stepz=4").Place);

    [Fact]
    public void Several_mistakes_are_shown_at_once() => Assert.Equal(
        [6, 7],
        Assert.Throws<InputException>(() => SharedHost.Run(Sound + "trails: 5\nsed: 1"))
            .Problems.Select(problem => problem.Place.Line));

    [Fact]
    public void A_link_onto_a_fixed_link_is_refused_with_the_reason() =>
        Assert.Contains("take no input", Refusal(Wired + "network.links.other: { from: motor, to: feed }").Message);

    [Theory]
    [InlineData("0.01", "is unstable")]
    [InlineData("0.8", "overshoots")]
    public void A_time_constant_below_the_step_gets_a_warning(string tau, string warning) =>
        Assert.Contains(
            $"Euler's method {warning}", Assert.Single(SharedHost.Run(Wired + $"network.cells.motor.tau: {tau}").Notes));

    [Fact]
    public void A_time_constant_of_one_step_gets_no_warning() =>
        Assert.Empty(SharedHost.Run(Wired + "network.cells.motor.tau: 1").Notes);
}
