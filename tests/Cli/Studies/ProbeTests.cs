using System.Globalization;
using System.Text.Json.Nodes;

namespace PiHarness.Cli.Tests.Studies;

/// <summary>Looking into one cell, one link or one trial.</summary>
public sealed class ProbeTests : IDisposable
{
    private readonly UserFolder user = new();

    public void Dispose() => user.Dispose();

    [Fact]
    public void A_leaky_integrator_follows_eulers_closed_form_from_the_start_of_the_step()
    {
        var probe = user.Type("probe ctrnn --input 2 --from 1 --duration 3 --step 0.01 --set tau=0.5 --json").ExitsWith(0).Json;

        var v = Numbers(probe["states"]!["v"]!);
        Assert.Equal(0, v[100]);
        Assert.Equal(2 * (1 - Math.Pow(0.98, 200)), v[300], 1e-12);
        Assert.Empty(probe["spikes"]!.AsArray());
        Assert.False((bool)probe["halfStep"]!["changes"]!);
    }

    [Theory]
    [InlineData("izhikevich", "regular", 10, "u")]
    [InlineData("adaptive-exponential", "adapting", 1000, "w")]
    public void The_states_and_the_spikes_are_those_of_brian2(string cell, string kind, int input, string slow)
    {
        var brian2 =
            JsonNode.Parse(File.ReadAllText(Checkout.PathTo("tests", "Plugins", "Neurons", "brian2_values.json")))![kind]!;

        var probe = user.Type($"probe {cell} --input {input} --duration 300 --step 0.1 --json").ExitsWith(0).Json;

        Assert.Equal(brian2["spikeSteps"]!.AsArray().Count, probe["spikes"]!.AsArray().Count);
        foreach (var state in new[] { "v", slow })
        {
            var ours = Numbers(probe["states"]![state]!);
            Assert.All(Numbers(brian2["states"]![state]!).Index(), each => Assert.Equal(each.Item, ours[100 * each.Index], 1e-6));
        }
    }

    [Fact]
    public void A_coarse_step_is_said_to_change_the_spikes_and_a_mistake_is_refused()
    {
        Assert.Contains("Half the step changes", user.Type("probe izhikevich --input 10 --duration 300 --step 1").Output);
        user.Type("probe izhikevich --set tau=1").IsRefused("tau");
        user.Type("probe izhikevich --post 1").IsRefused("no plastic link");
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.0025)]
    public void A_delay_is_the_same_time_at_any_step(double step)
    {
        user.Scenario("late", string.Create(CultureInfo.InvariantCulture, $$"""
            step: {{step}}
            trials: 1
            task: { use: turntable, steps: 60 }
            body: ideal
            compass: cosine
            neuron: ctrnn
            network:
              cells: { A: {}, B: {} }
              links: { Now: { from: compass.1, to: A, weight: 1 }, Late: { from: compass.1, to: B, weight: 1, delay: 0.05 } }
              motors: {}
            analyses.trials: { use: trials, measures: time }
            """));

        user.Type("replay late").ExitsWith(0);

        var rows = user.Read("piharness-out/replay/signals.csv").Trim().Split('\n').Select(line => line.Split(',')).ToList();
        double[] Column(string name) =>
            [.. rows.Skip(1).Select(row => double.Parse(row[Array.IndexOf(rows[0], name)], CultureInfo.InvariantCulture))];
        var (now, late, lag) = (Column("A.input"), Column("B.input"), (int)Math.Round(0.05 / step));
        Assert.True(now.Distinct().Count() > 20);
        Assert.All(Enumerable.Range(2, now.Length - lag - 2), row => Assert.Equal(now[row], late[row + lag], 1e-9));
    }

    /// <summary>Both sources give 0.5 throughout, and a diffusion of strength 1 has a variance of 1 after a time of 1.</summary>
    [Theory]
    [InlineData("0.1")]
    [InlineData("0.01")]
    public void A_link_is_plastic_and_modulated_at_once_and_its_noise_is_as_strong_at_any_step(string step)
    {
        user.Scenario("both", $$"""
            step: {{step}}
            trials: 2000
            task: { use: tethered, duration: 1 }
            body: ideal
            neuron: ctrnn
            network:
              cells: { A: {}, B: {} }
              links: { L: { from: A, to: B, weight: 1, rule: noisy-link }, M: { from: A, to: L, weight: 4 } }
              motors: {}
            analyses.end: { use: trace, signals: [L.driven, L.learnt, L.diffused], trials: 2000 }
            """);
        using var host = new PiHarness.Testing.TestHost(TestPlugins.Sample);

        var table = host.Tabulate(user["scenarios/both.yaml"], "end");

        double[] Last(string column) => [.. table.GroupBy("trial").Select(trial => table.Numbers(column)[trial.Rows[^1]])];
        Assert.Equal(2, Last("L.driven")[0], 1e-9);
        Assert.Equal(0.5, Last("L.learnt")[0], 1e-9);
        Assert.Equal(1, Last("L.diffused").Average(value => value * value), 0.12);
    }

    [Fact]
    public void A_replayed_trial_is_that_of_the_whole_run()
    {
        user.Scenario("a", Homing + """
            analyses.trials.measures: [returned, miss]
            metrics.miss: { table: trials, column: miss, where: { trial: 3 } }
            """);

        var replay = user.Type("replay a --trial 3 --json").ExitsWith(0).Json;

        Assert.Equal(user.Type("run a --json").Metric("miss"), replay["last"]!.Number("miss"));
        user.Type("replay a --trial 100000").IsRefused("counted from 0");
    }

    private static double[] Numbers(JsonNode list) => [.. list.AsArray().Select(value => (double)value!)];
}
