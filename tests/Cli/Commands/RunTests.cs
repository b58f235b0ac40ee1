using System.Xml.Linq;

namespace PiHarness.Cli.Tests.Commands;

public sealed class RunTests : IDisposable
{
    private const string Echo = Turntable + """
        sensors.echo: echo
        analyses.trials: { use: trials, measures: echo }
        metrics.echoed: { table: trials, column: echo }

        """;

    private readonly UserFolder user = new();

    [Fact]
    public void A_run_prints_the_results_that_it_writes_with_every_fixed_field_and_each_plot_in_three_forms()
    {
        var run = user.Run("run", "vickerstaff-2005/straight-routes", "--json", "--out", "out").ExitsWith(0);
        var files = TempFolder.Contents(user["out"]).Keys.ToLookup(Path.GetExtension, file => Path.ChangeExtension(file, null));

        Assert.Equal(user.Read("out/results.json"), run.Output);
        Assert.Equal(1, run.Json.Number("formatVersion"));
        run.Rows[0].AssertHas("name", "golden", "digest", "metrics", "claims");
        run.Rows[0]["claims"]![0]!.AssertHas("id", "source", "reported", "measured", "interval", "verdict");
        Assert.Empty(XDocument.Parse(user.Read("out/junit.xml")).Descendants("failure"));
        Assert.Equal(["report"], files[".html"]);
        Assert.NotEmpty(files[".svg"]);
        Assert.Equal(files[".svg"], files[".png"]);
        Assert.Equal(files[".svg"], files[".csv"].Where(file => file.StartsWith("plots/", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("lab")]
    [InlineData("lab/*")]
    [InlineData("lab/a lab/b lab/a")]
    [InlineData("scenarios/lab/a.yaml scenarios/lab/b.yaml")]
    public void Scenarios_are_picked_by_folder_glob_name_or_file(string picked)
    {
        Array.ForEach(["lab/a", "lab/b", "labour"], name => user.Scenario(name, Turntable));

        Assert.Equal(["lab/a", "lab/b"], user.Run(["run", .. picked.Split(' '), "--json"]).Column("name"));
    }

    [Fact]
    public void Away_from_a_terminal_progress_is_plain_lines_on_the_second_stream()
    {
        user.Scenario("mine", Homing);

        var run = user.Run("run", "mine", "--seed", "2").ExitsWith(0);

        Assert.Matches(@"\Amine: done in [0-9.]+ s\n\z", run.Errors);
        Assert.Matches(@"(?m)^homes +reproduced", run.Output);
    }

    [Fact]
    public void On_a_terminal_the_bars_leave_the_answer_alone_and_take_no_name_for_markup()
    {
        user.Scenario(
            "[red]", Turntable + "neuron: ctrnn\nnetwork: { cells: { A: { tau: 0.1 } }, motors: { motor.left: A } }");

        var run = user.Run(["run", "[red]", "--seed", "2", "--json"], onTerminal: true, CancellationToken.None).ExitsWith(0);

        Assert.Equal(["[red]"], run.Column("name"));
        Assert.Contains("[red]: 'tau'", run.Errors);
        Assert.DoesNotContain("done in", run.Errors);
    }

    [Fact]
    public void A_claim_that_is_not_reproduced_is_a_finding_and_no_failure()
    {
        user.Scenario("mine", Homing);

        var run = user.Run("run", "mine", "--set", "lesion=[L3, R3]", "--json").ExitsWith(0);

        Assert.Equal("not-reproduced", run.Rows[0]["claims"]![0]!.Text("verdict"));
    }

    [Fact]
    public async Task Under_a_decimal_comma_the_exact_number_reaches_the_plugin_and_the_results()
    {
        user.Scenario("typed", Echo + "sensors.echo.value: 1.2345678901234567");

        var run = await user.Launch(
            ["LC_ALL=de_DE.UTF-8"], "run", "typed", "--seed", "010", "--json", "--plugins", TestPlugins.Sample);

        Assert.Equal(1.2345678901234567, run.ExitsWith(0).Rows[0]["metrics"]!.Number("echoed"));
        Assert.Equal(10, run.Rows[0].Number("seed"));
    }

    [Fact]
    public void The_command_in_the_results_gives_the_same_digest_again()
    {
        user.Scenario("mine", Homing);
        var first = user.Run("run", "mine", "--seed", "5", "--set", "compass=linear", "--json").Rows[0];

        var again = user.Run([.. first.Text("command").Split(' ')[1..], "--json"]).Rows[0];

        Assert.Equal(first.Text("digest"), again.Text("digest"));
        Assert.NotEqual(first.Text("digest"), user.Run("run", "mine", "--seed", "5", "--json").Rows[0].Text("digest"));
    }

    [Fact]
    public void An_interrupted_run_says_so_and_exits_with_130()
    {
        user.Scenario("mine", Homing);

        Assert.Contains(
            "interrupted",
            user.Run(["run", "mine"], onTerminal: false, new CancellationToken(canceled: true)).ExitsWith(130).Errors);
    }

    public void Dispose() => user.Dispose();
}
