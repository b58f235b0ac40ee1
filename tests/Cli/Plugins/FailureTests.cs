namespace PiHarness.Cli.Tests.Plugins;

public sealed class FailureTests : IDisposable
{
    private readonly UserFolder user = new();

    [Theory]
    [InlineData("neuron: unbuildable", "'unbuildable'", "broke in the constructor")]
    [InlineData("neuron: { use: faulty, when: attach }", "'faulty'", "broke in attach")]
    [InlineData("neuron: { use: faulty, when: reset }", "'faulty'", "broke in reset")]
    [InlineData("neuron: { use: faulty, when: step }", "'faulty'", "broke in step")]
    [InlineData(
        "neuron: faulty-cell\nnetwork: { cells: { A: {} }, motors: { motor.left: A } }",
        "'faulty-cell'",
        "broke in a cell")]
    public void A_plugin_that_throws_is_named_and_fails_its_own_scenario_alone(string neuron, string plugin, string cause)
    {
        user.Scenario("broken", Turntable + neuron);
        user.Scenario("sound", Turntable);

        var run = Run("broken", "sound");

        Assert.Matches($"(?m)^error: broken: .*{plugin}.*{cause}$", run.Errors);
        Assert.Matches("^[0-9a-f]{32}$", run.Rows[1].Text("digest"));
        Assert.Contains(cause, user.Read("piharness-out/report.html"));
        Assert.Contains(cause, user.Read("piharness-out/junit.xml"));
    }

    [Fact]
    public void The_variant_that_throws_is_named() => Assert.Matches("step.*'faulty'", RunSweep().Rows[0].Text("failure"));

    [Fact]
    public void A_comparisons_table_shows_the_variant_that_threw_as_failed()
    {
        user.Scenario("one", Turntable + """
            neuron: faulty
            analyses.trials: { use: trials, measures: time }
            metrics.time: { table: trials, column: time }
            """);

        var table =
            user.Run("compare", "one", "--vary", "neuron.when=step,later", "--plugins", TestPlugins.Sample).ExitsWith(3).Output;

        Assert.Matches(@"(?m)^ +neuron\.when=step .*failed$", table);
        Assert.Matches(@"neuron\.when=later +360", table);
    }

    [Fact]
    public void The_other_variants_keep_their_results() => Assert.Equal(360, RunSweep().Rows[0]["metrics"]!.Number("time"));

    public void Dispose() => user.Dispose();

    private Outcome RunSweep()
    {
        user.Scenario("sweep", Turntable + """
            neuron: faulty
            sweep: { neuron.when: [never, step, later] }
            analyses.trials: { use: trials, measures: time }
            metrics.time: { table: trials, column: time, where: { neuron.when: later } }
            """);
        return Run("sweep");
    }

    private Outcome Run(params string[] scenarios) =>
        user.Run(["run", .. scenarios, "--json", "--plugins", TestPlugins.Sample]).ExitsWith(3);
}
