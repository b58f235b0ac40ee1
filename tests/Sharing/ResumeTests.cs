using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PiHarness.Engine.Loop;

namespace PiHarness.Sharing.Tests;

public sealed class ResumeTests : IDisposable
{
    private const string Run = "run lab/evolving --tier full --no-cache --out out";

    private readonly UserFolder _user = NewSuite();

    public ResumeTests() => _user.Edit("scenarios/lab/evolving.yaml", "replicates: 3", "replicates: 1");

    private string Checkpoint => _user["out/checkpoints/full/lab/evolving/default-1.checkpoint"];

    public void Dispose() => _user.Dispose();

    [Fact]
    public async Task The_forecast_of_a_resumed_run_counts_only_what_is_left()
    {
        _user.Announce();
        using var killed = _user.Start($"{Run} --checkpoint-seconds 0", slowFrom: 150);
        await killed.Says("generation 150\n");
        var whole = Forecast(await killed.Kill());

        Assert.InRange(Forecast(_user.Type($"{Run} --resume")) / whole, 0.15, 0.3);
    }

    [Fact]
    public void The_forecast_leaves_out_a_finished_unit()
    {
        _user.Type(Run);

        var again = _user.Type($"{Run} --resume");

        Assert.Contains("nothing left to simulate: it has 1 finished unit.", again.Errors);
    }

    [Theory]
    [InlineData("evaluations=240")]
    [InlineData("simulatedTrials=960")]
    public void The_forecast_and_a_shard_keep_to_a_budget_of_a_tenth(string budget)
    {
        var (whole, cut) = (_user.Type(Run), _user.Type($"{Run} --set evolution.{budget} --shard 1/1"));

        Assert.InRange(Forecast(cut) / Forecast(whole), 0.08, 0.13);
        Assert.InRange(Saved()["state"]!.Number("generation"), 18, 30);
    }

    [Fact]
    public void A_budget_of_evaluations_needs_no_generations_but_some_budget_is_needed()
    {
        _user.Edit("scenarios/lab/evolving.yaml", "generations: 200", "evaluations: 60");
        _user.Type(Run);
        Assert.Equal(60 / 12, Saved()["state"]!.Number("generation"));

        _user.Edit("scenarios/lab/evolving.yaml", "  evaluations: 60\n", "");

        _user.Type(Run).IsRefused("generations");
    }

    [Fact]
    public void A_checkpoint_is_refused_once_the_scenarios_data_have_changed()
    {
        _user.Edit("scenarios/lab/evolving.yaml", "step:", "routes.walked: { file: walked.csv }\nstep:");
        _user.Type(Run);

        _user.Edit("scenarios/lab/walked.csv", "3,4", "3,5");

        _user.Type($"{Run} --resume").IsRefused("the scenario's data has changed");
    }

    [Fact]
    public void A_checkpoint_is_refused_once_the_rule_of_one_cell_has_changed()
    {
        _user.Scenario("lab/evolving", """
            extends: ../_given
            encoding: given-network
            network:
              cells: { A: { rule: relay-cell }, B: { tau: 2 } }
              links: { AB: { from: A, to: B, weight: 1 } }
              motors: { motor.forward: B }
            """);
        _user.Scenario("_given", Evolving);
        _user.Type(Run).ExitsWith(1);

        _user.Type($"{Run} --resume", _user.Rebuilt("SharingProbes")).IsRefused("the code of the neuron relay-cell has changed");
    }

    [Fact]
    public void A_checkpoint_of_the_first_release_goes_on_under_a_new_engine_but_not_under_a_users_new_plugin()
    {
        var digest = _user.Type(Run).Column("digest");
        Directory.Delete(_user["out/units"], recursive: true);
        var saved = Saved();
        JsonObject Inputs(string kind) => new(saved["inputs"]!["inputs"]!.AsArray()
            .Where(input => (string?)input!["kind"] == kind)
            .Select(input => KeyValuePair.Create((string)input!["name"]!, (JsonNode?)input["value"]!.DeepClone())));
        var first = new JsonObject
        {
            ["ingredients"] = new JsonObject { ["settings"] = Inputs("setting"), ["code"] = Inputs("code") },
            ["state"] = saved["state"]!.DeepClone(),
            ["release"] = saved["release"]!.DeepClone(),
        };
        void Store() => File.WriteAllText(
            Checkpoint, $"piharness-checkpoint 1 {Digest.Of([first.ToJsonString()])}\n{first.ToJsonString()}\n");
        Array.ForEach(["engine", "task track"], part => first["ingredients"]!["code"]![part] = "0123456789abcdef");
        Store();
        _user.Type($"{Run} --resume").IsRefused("the code of the engine has changed");

        first.Remove("release");
        Store();

        _user.Type($"{Run} --resume", _user.Rebuilt("EvolutionProbes"))
            .IsRefused("the code of the selection better-half has changed");
        var resumed = _user.Type($"{Run} --resume");
        Assert.Equal(digest, resumed.Column("digest"));
        Assert.Equal(0, Forecast(resumed));
    }

    private static double Forecast(Outcome run) =>
        double.Parse(Regex.Match(run.Errors, @"will take about (\S+) agent-steps").Groups[1].Value, CultureInfo.InvariantCulture);

    private JsonObject Saved() => JsonNode.Parse(File.ReadAllLines(Checkpoint)[1])!.AsObject();
}
