namespace PiHarness.Cli.Tests.Commands;

public sealed class ListingTests : IDisposable
{
    private readonly UserFolder user = new();

    [Fact]
    public void Plugins_of_all_eight_kinds_are_listed() => Assert.Equal(
        ["sensor", "neuron", "encoding", "selection", "fitness", "hardware", "task", "analysis"],
        user.Run("list", "plugins", "--json").ExitsWith(0).Column("kind").Distinct());

    [Fact]
    public void The_users_scenarios_are_listed_with_the_carried_ones_even_if_broken_but_parts_are_not()
    {
        user.Scenario("mine", "title: [");
        user.Scenario("_part", Turntable);

        var list = user.Run("list", "scenarios", "--json").ExitsWith(0);

        Assert.Equal(["scenario"], list.Column("kind").Distinct());
        Assert.Contains("mine", list.Column("name"));
        Assert.Contains("vickerstaff-2005/published-network", list.Column("name"));
        Assert.DoesNotContain(list.Column("name"), name => name.Contains('_'));
    }

    [Fact]
    public void A_plugin_is_described_by_its_declared_parameters()
    {
        var sam = user.Run("describe", "sam", "--json").ExitsWith(0).Json;
        var alpha = sam["parameters"]![0]!;

        Assert.Equal(("sam", "neuron"), (sam.Text("name"), sam.Text("kind")));
        Assert.Equal(["alpha", "18.38", "m", "from 0.001"], "name default unit range".Split(' ').Select(alpha.Text));
    }

    [Fact]
    public void A_scenario_is_described_by_its_settings_readings_and_claims()
    {
        var scenario = user.Run("describe", "vickerstaff-2005/l-routes", "--json").ExitsWith(0).Json;

        Assert.Equal("scenario", scenario.Text("kind"));
        Assert.Contains(
            scenario["parameters"]!.AsArray(),
            setting => (setting!.Text("name"), setting!.Text("value")) == ("neuron.alpha", "18.38"));
        Assert.Contains(
            scenario["readings"]!.AsArray(),
            reading => (reading!.Text("key"), reading!.Text("status")) == ("neuron.alpha", "stated"));
        Assert.Equal(18.38, scenario["claims"]![0]!.Number("reported"));
    }

    [Fact]
    public void Each_setting_names_the_file_and_line_that_set_it_last()
    {
        user.Scenario("_base", Turntable);
        user.Scenario("own", "extends: _base\ntrials: 3\nstep: 2\n");

        var setBy = user.Type("describe own").ExitsWith(0).Json["parameters"]!.AsArray()
            .ToDictionary(setting => setting!.Text("name"), setting => setting!.Text("setBy").Split('/')[^1]);

        Assert.Equal(("own.yaml:3", "_base.yaml:2"), (setBy["step"], setBy["body"]));
    }

    [Theory]
    [InlineData("list", @"(?m)^neuron +sam +The simplified")]
    [InlineData("describe hebbian", @"(?m)^forgetting +100 +time +1 to 1000000 +Time constant of forgetting \(evolvable\)$")]
    [InlineData(
        "describe vickerstaff-2005/l-routes",
        @"(?s)Variants: published, fitted, no-leak.*Readings.*Claims\n  fitted-alpha")]
    [InlineData("--help", @"(?s)run.*list.*describe.*golden.*predict.*bench")]
    public void Without_json_the_answer_is_text_for_a_person(string command, string pattern) =>
        Assert.Matches(pattern, user.Run(command.Split(' ')).ExitsWith(0).Output);

    public void Dispose() => user.Dispose();
}
