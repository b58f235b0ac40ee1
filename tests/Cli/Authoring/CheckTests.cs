using System.Text.Json.Nodes;
using PiHarness.Testing;

namespace PiHarness.Cli.Tests.Authoring;

public sealed class CheckTests
{
    private static readonly TestHost OwnHost = new(TestPlugins.Flawed);

    [Theory]
    [InlineData("leaks", "lanes", "beside other agents")]
    [InlineData("remembers", "reset", "Let Reset clear")]
    [InlineData("running-mean", "reset", "another order")]
    [InlineData("stale-odometer", "reset", "second Begin")]
    [InlineData("rolls-dice", "outside", "RollsDice.Read calls Random.")]
    [InlineData("reads-clock", "outside", "DateTime.UtcNow")]
    [InlineData("counts-instances", "outside", "static field")]
    [InlineData("system-sine", "math", "Waves.At calls Math.Sin")]
    [InlineData("system-exp-cell", "math", "SystemExpCell.Step calls Math.Exp")]
    [InlineData("zero-over-zero", "ranges", "'width' at 0")]
    [InlineData("corner-cell", "ranges", "'a' at 0 and 'b' at 0")]
    [InlineData("allocates", "allocation", "40 bytes")]
    [InlineData("allocating-cell", "allocation", "its Step allocates")]
    [InlineData("private-best", "saved-state", "SearchState")]
    [InlineData("annealing", "saved-state", "nothing in fields")]
    [InlineData("endless", "runs", "Signals.Running")]
    public void A_flaw_fails_its_own_check_and_no_other(string plugin, string check, string words)
    {
        var failure = Assert.Single(OwnHost.Check(plugin).Failures);

        Assert.Equal(check, failure.Name);
        Assert.Contains(words, failure.Message);
    }

    [Fact]
    public void The_same_sensor_without_a_flaw_passes_every_check() => Assert.Equal(
        ["runs", "outside", "math", "lanes", "reset", "ranges", "allocation"],
        OwnHost.Check("sound").Checks.Where(check => check.Outcome == CheckOutcome.Passed).Select(check => check.Name));

    [Fact]
    public void A_plugin_can_be_checked_in_a_scenario_of_its_authors() =>
        Assert.Equal("scenario (default)", OwnHost.Check("sound", Turntable + "sensors.own: sound").World);

    [Fact]
    public void The_command_checks_the_folders_own_plugins_and_names_one_that_throws()
    {
        using var user = new UserFolder();

        var checks = user.Run("check-plugin", TestPlugins.Sample, "--json").ExitsWith(1);

        JsonNode Row(string name) => checks.Rows.Single(row => row.Text("name") == name);
        Assert.DoesNotContain("ctrnn", checks.Column("name"));
        Assert.Contains("broke in the constructor", Row("unbuildable")["checks"]![0]!.Text("message"));
        Assert.True(Row("echo")["passed"]!.GetValue<bool>());
        Assert.Equal("speed", Row("echo")["speed"]!.Text("against"));
    }
}

public sealed class BuiltInCheckTests
{
    private static readonly TestHost OwnHost = new();

    public static TheoryData<string> Names => [.. OwnHost.Catalog.Entries.Select(entry => entry.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_built_in_plugin_passes_the_checks(string name) => Assert.Empty(OwnHost.Check(name).Failures);
}
