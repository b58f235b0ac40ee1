using System.Globalization;
using System.Text.Json.Nodes;
using Json.Schema;
using PiHarness.Input;

namespace PiHarness.Cli.Tests.Authoring;

public sealed class NewTests : IDisposable
{
    private readonly UserFolder user = new();

    [Theory]
    [InlineData("plugin nueron mine", "Did you mean 'neuron'?")]
    [InlineData("plugin neuron ../mine", "starts with a letter")]
    [InlineData("scenario a/b", "starts with a letter")]
    [InlineData("plugin neuron ctrnn", "already a neuron plugin")]
    [InlineData("plugin sensor taken", "exists already")]
    [InlineData("scenario taken", "exists already")]
    [InlineData("lab taken", "exists already")]
    public void A_bad_request_writes_nothing(string request, string words)
    {
        user.Write("taken/taken.yaml", "mine");
        var before = TempFolder.Contents(user.Root);

        Assert.Contains(words, user.Run(["new", .. request.Split(' ')]).ExitsWith(2).Errors);
        Assert.Equal(before, TempFolder.Contents(user.Root));
    }

    [Fact]
    public void A_name_that_the_code_uses_for_something_else_gets_another_type()
    {
        user.Run("new", "plugin", "neuron", "step").ExitsWith(0);

        Assert.Contains("[Plugin(\"step\"", user.Read("step/StepPlugin.cs"));
    }

    [Fact]
    public void A_new_scenario_runs_and_its_claim_holds()
    {
        user.Run("new", "scenario", "mine").ExitsWith(0);
        user.Run("golden", "accept", "mine").ExitsWith(0);

        var result = user.Run("run", "mine/mine.yaml", "--json").ExitsWith(0).Rows[0];

        Assert.Equal(("match", "reproduced"), (result.Text("golden"), result["claims"]![0]!.Text("verdict")));
        Assert.True(File.Exists(user["mine/scenario.schema.json"]));
    }

    [Fact]
    public void The_schema_takes_every_scenario_that_the_tool_carries_or_writes()
    {
        var schema = Schema();
        var files = Directory.GetFiles(Checkout.PathTo("scenarios"), "*.yaml", SearchOption.AllDirectories)
            .Where(path => !path.Contains("_champions", StringComparison.Ordinal))
            .Append(Checkout.PathTo("tools", "templates", "scenario", "my-plugin.yaml"));

        Assert.DoesNotContain(files, path => !Takes(schema, File.ReadAllText(path)));
    }

    [Fact]
    public void The_schema_refuses_what_the_tool_would()
    {
        var schema = Schema();

        Assert.True(Takes(schema, "compass: { use: not-loaded-now, any: 1 }\ntask.maxHold: 1"));
        Assert.DoesNotContain(
            [
                "trails: 5", "trials: 0", "trials: many", "compass: { use: cosine, nosie: 1 }", "tiers.full.x: 1\ntier: {}",
                "variants: { a: { body: { use: ideal, maxTurn: -1 } } }", "figures: { a: { type: pie } }",
                "evolution: { stages: { a: { set: { trails: 1 } } } }", "sensors: { a: { use: speed, noiseShape: pink } }",
            ],
            scenario => Takes(schema, scenario));
    }

    [Fact]
    public void The_schema_can_be_written_anew_with_a_users_plugins()
    {
        Assert.True(Takes(Schema(), "sensors: { a: { use: echo, valeu: 1 } }"));
        Assert.False(Takes(Schema("--plugins", TestPlugins.Sample), "sensors: { a: { use: echo, valeu: 1 } }"));
    }

    public void Dispose() => user.Dispose();

    private static bool Takes(JsonSchema schema, string yaml) => schema.Evaluate(AsJson(Yaml.Parse(yaml, "scenario"))).IsValid;

    /// <summary>As an editor reads it.</summary>
    private static JsonNode? AsJson(Node node) => node switch
    {
        Mapping map => new JsonObject(map.Fields.Select(field => KeyValuePair.Create(field.Key, AsJson(field.Value)))),
        Sequence list => new JsonArray([.. list.Items.Select(AsJson)]),
        Scalar { Text: "true" or "false" } flag => flag.Text == "true",
        Scalar word when decimal.TryParse(word.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) => number,
        _ => ((Scalar)node).Text,
    };

    private JsonSchema Schema(params string[] options)
    {
        user.Run(["new", "schema", .. options]).ExitsWith(0);
        return JsonSchema.FromText(user.Read("scenario.schema.json"));
    }
}
