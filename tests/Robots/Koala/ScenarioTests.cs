namespace PiHarness.Robots.Tests.Koala;

public sealed class ScenarioTests
{
    private const string Robot = """
        extends: haferlach-2007/_robot
        trials: 4
        task: { legLength: 0.6 }

        """;

    [Fact]
    public void Without_bias_or_slip_the_network_brings_the_robot_home_even_over_a_bad_line() => Assert.All(
        SharedHost.Tabulate(Robot, "trials", "body.emulatorSettings={ bias: 0, slip: 0, split: 0.01, garbled: 0.01 }")
            .Numbers("error"),
        centimetres => Assert.InRange(centimetres, 0, 8));

    [Fact]
    public void A_lost_link_fails_the_scenario() => Assert.Contains(
        "no sound reply", SharedHost.Run(Robot, "body.emulatorSettings={ fault: lost-link, faultTime: 3 }").Failure);

    [Theory]
    [InlineData("body=koala", "{ use: robot, driver: koala }")]
    [InlineData("body.port=simulated-kola", "Did you mean 'simulated-koala'?")]
    [InlineData("body.driver=ideal", "'ideal' is no driver")]
    [InlineData("body.emulatorSettings.bais=1", "Did you mean 'bias'?")]
    public void A_mistake_in_the_body_is_refused_before_the_run(string set, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => SharedHost.Run(Robot, set)).Message);

    [Theory]
    [InlineData("[50]", Verdict.Reproduced)]
    [InlineData("[95]", Verdict.Reproduced)]
    [InlineData("[99.5]", Verdict.NotReproduced)]
    [InlineData("[10]", Verdict.NotReproduced)]
    [InlineData("[60, 60, 60, 60, 60, 60, 60, 60, 60]", Verdict.Reproduced)]
    [InlineData("[75, 75, 75, 75, 75, 75, 75, 75, 75]", Verdict.NotReproduced)]
    public void The_robot_margin_allows_for_the_number_of_runs_and_looks_at_the_median(string runs, Verdict verdict)
    {
        // Uniform from 1 to 100: the mean of nine has a deviation of 9.6.
        var rows = string.Join(", ", Enumerable.Range(1, 100).Select(value => $"[{value}]"));
        var scenario = $$"""
            {{Turntable}}
            tables: { ours: { source: made up, columns: [error], rows: [{{rows}}] } }
            claims: { near: { says: It ends near., measure: { table: ours, column: error }, test: robot, runs: {{runs}} } }
            """;

        Assert.Equal(verdict, SharedHost.Run(scenario).Claims[0].Verdict);
    }
}
