using System.Globalization;
using PiHarness.Host.Scenarios;

namespace PiHarness.Core.Tests.Host;

/// <summary>How the layers of a scenario decide which value reaches a plugin.</summary>
public sealed class LayerTests : IDisposable
{
    private const string Echo = Turntable + """
        sensors: { echo: { use: echo, value: 1 } }
        analyses: { trials: { use: trials, measures: echo } }

        """;

    private readonly TempFolder folder = new();

    public LayerTests()
    {
        folder.Write("base.yaml", Echo);
        folder.Write("two.yaml", "sensors.echo.value: 2");
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("extends: base", 1)]
    [InlineData("extends: [base, two]", 2)]
    [InlineData("extends: [two, base]", 1)]
    [InlineData("extends: [base, two]\nsensors: { echo: { value: 3 } }", 3)]
    [InlineData("extends: base\ndrop: sensors.echo.value", 0)]
    [InlineData("extends: base\nsensors.echo.value: 3\ntiers: { quick: { sensors.echo.value: 4 } }", 4)]
    [InlineData("extends: base\ntiers: { full: { sensors.echo.value: 4 } }", 1)]
    [InlineData("extends: base\ntiers: { quick: { sensors.echo.value: 4 } }\nvariants: { a: { extends: two } }", 2)]
    public void A_later_layer_wins(string scenario, double value) => Assert.Equal([value], Echoes(scenario));

    [Theory]
    [InlineData("tiers: { quick: { sensors.echo.value: 4 } }", 9)]
    [InlineData("variants: { a: { extends: two } }", 9)]
    [InlineData("variants: { a: { sensors.echo.value: 5 } }", 5)]
    [InlineData("sweep: { sensors.echo.value: [6] }", 6)]
    public void A_set_beats_all_but_what_makes_a_variant_itself(string layer, double value) =>
        Assert.Equal([value], Echoes($"extends: base\n{layer}", "sensors.echo.value=8", "sensors.echo.value=9"));

    [Fact]
    public void The_full_tier_lays_its_own_changes()
    {
        var file = new ScenarioFile(
            "a", folder.Write("a.yaml", Echo + "tiers: { quick: { trials: 2 }, full: { trials: 50 } }"), null);

        var scenario = SharedHost.Harness.Loader.Load(new(
            file, Overrides.None with { Tier = Tier.Full }));

        Assert.Equal(50, scenario.Variants[0].Experiment.Trials);
    }

    [Fact]
    public void Each_variant_runs_every_point_of_the_sweep_under_its_own_columns()
    {
        var table = SharedHost.Tabulate(
            Echo + "variants: { a: {}, b: {} }\nsweep: { sensors.echo.value: [3, 4], step: [1, 2] }", "trials");

        Assert.Equal(
            "aaaabbbb", string.Concat(Enumerable.Range(0, table.RowCount).Select(row => table[row, table.IndexOf("variant")])));
        Assert.Equal([3, 3, 4, 4, 3, 3, 4, 4], table.Numbers("echo"));
        Assert.Equal([1, 2, 1, 2, 1, 2, 1, 2], table.Numbers("step"));
    }

    [Fact]
    public void Variants_meet_the_same_trials_and_another_seed_meets_others()
    {
        const string Twins = """
            extends: haferlach-2007/_world
            variants: { a: {}, b: { compass: linear } }
            analyses: { trials: { use: trials, measures: homeDistance } }
            """;

        var distances = SharedHost.Tabulate(Twins, "trials").Numbers("homeDistance");

        Assert.Equal(distances[0], distances[1]);
        Assert.NotEqual(distances[0], SharedHost.Tabulate(Twins, "trials", "seed=2").Numbers("homeDistance")[0]);
    }

    [Fact]
    public void A_swapped_plugin_keeps_the_parameters_that_it_shares_and_sheds_the_rest() => Assert.Equal(
        [-1],
        SharedHost.Tabulate(
            Turntable + "compass: { use: head-direction, directions: 180, halfWidth: 10 }\n"
                + "analyses: { t: { use: trace, signals: compass.1 } }",
            "t",
            "compass=linear",
            "task.steps=1").Numbers("compass.1"));

    [Fact]
    public void Files_that_extend_each_other_are_refused()
    {
        folder.Write("b.yaml", "extends: a");

        Assert.Contains("in a circle", Refusal(folder.Write("a.yaml", "extends: b")).Message);
    }

    [Fact]
    public void A_fault_in_an_extended_file_is_blamed_on_that_file()
    {
        var parent = folder.Write("parent.yaml", Turntable + "trials: many");

        Assert.Equal(new Place(parent, 4), Refusal(folder.Write("child.yaml", "extends: parent")).Place);
    }

    [Theory]
    [InlineData("0.05", 0.05)]
    [InlineData("1.2345678901234567", 1.2345678901234567)]
    public void The_exact_number_reaches_the_plugin_and_the_record_in_a_culture_with_a_decimal_comma(string typed, double value)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("de-DE");
        try
        {
            Assert.Equal([value], Echoes($"extends: base\nsensors.echo.value: {typed}"));
            Assert.Equal([value], Echoes("extends: base", $"sensors.echo.value={typed}"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_seed_of_010_is_ten() => Assert.Equal(10, SharedHost.Run(Turntable + "seed: 010").Seed);

    [Fact]
    public void Line_ends_change_no_digest() =>
        Assert.Equal(SharedHost.Run(Echo).Digest, SharedHost.Run(Echo.ReplaceLineEndings("\r\n")).Digest);

    [Fact]
    public void A_reading_shows_the_value_that_was_really_run() => Assert.Equivalent(
        new Reading("sensors.echo.value", "7", ReadingStatus.Chosen, "Why not"),
        SharedHost.Run(Echo + "readings: { sensors.echo.value: { status: chosen, reason: Why not } }", "sensors.echo.value=7")
            .Readings[0]);

    private IReadOnlyList<double> Echoes(string scenario, params string[] sets) =>
        SharedHost.Tabulate(folder.Write($"{Path.GetRandomFileName()}.yaml", scenario), "trials", sets).Numbers("echo");
}
