using System.Text.Json.Nodes;

namespace PiHarness.Cli.Tests.Files;

/// <summary>
/// Each folder of <c>Formats</c> was written by the release that it is named after. Add folders, but never edit one.
/// </summary>
public sealed class ReleaseTests
{
    public static TheoryData<string> Releases =>
        [.. Directory.GetDirectories(Checkout.PathTo("tests", "Cli", "Formats")).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Releases))]
    public void Its_scenario_and_champion_give_its_goldens(string release)
    {
        using var user = FolderWith(release);

        var quick = user.Run("run", "ring", "--json").ExitsWith(0).Rows[0];

        Assert.Equal("match", quick.Text("golden"));
        Assert.Contains("1 stored champion", quick["notes"]!.ToJsonString());
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Its_results_are_read_and_every_field_is_still_written(string release)
    {
        using var user = FolderWith(release);

        var now = user.Run("run", "ring", "--tier", "full", "--out", "now", "--json").ExitsWith(0).Json;

        AssertKept(JsonNode.Parse(user.Read("long/results.json")), now);
        user.Run("compare", "long", "now").ExitsWith(0);
    }

    /// <summary>A run from the start would reach the same end, so the test is that a change is noticed.</summary>
    [Theory]
    [MemberData(nameof(Releases))]
    public void Its_checkpoint_is_read(string release)
    {
        using var user = FolderWith(release);

        Assert.Contains(
            "'seed' was 1 and is 2",
            user.Run("run", "ring", "--tier", "full", "--out", "long", "--resume", "--seed", "2").ExitsWith(2).Errors);
        Assert.Equal(
            ["match"], user.Run("run", "ring", "--tier", "full", "--out", "long", "--resume", "--json").Column("golden"));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Its_recording_profile_and_route_give_the_answers_that_it_gave(string release)
    {
        using var user = FolderWith(release);

        AssertKept(
            JsonNode.Parse(user.Read("traces.json").Replace("turn.jsonl", JsonEncoded(user["turn.jsonl"]))),
            user.Run("trace", "validate", "turn.jsonl", "--robot", "koala-calibrated", "--json").Json);
        AssertKept(
            JsonNode.Parse(user.Read("predict.json")), user.Run("predict", "route.csv", "--model", "sam", "--json").Json);
    }

    internal static UserFolder FolderWith(string release)
    {
        var (user, folder) = (new UserFolder(), Checkout.PathTo("tests", "Cli", "Formats", release));
        TempFolder.Contents(folder).Keys.ToList()
            .ForEach(file => user.Write(file, File.ReadAllText(Path.Combine(folder, file))));
        return user;
    }

    private static string JsonEncoded(string text) => System.Text.Json.JsonEncodedText.Encode(text).Value;

    /// <summary>
    /// Fields may have been added, and sentences reworded. A fit of a robot's dimensions may have been refined.
    /// </summary>
    private static void AssertKept(JsonNode? then, JsonNode? now)
    {
        switch (then)
        {
            case JsonObject fields:
                now!.AssertHas([.. fields.Select(field => field.Key)]);
                Assert.All(
                    fields.Where(field => field.Key is not ("seconds" or "toolVersion" or "paper" or "goldenAdvice")), field =>
                    AssertKept(field.Value, now![field.Key]));
                break;
            case JsonArray items:
                Assert.Equal(items.Count, now!.AsArray().Count);
                Assert.All(items.Zip(now.AsArray()), pair => AssertKept(pair.First, pair.Second));
                break;
            case JsonValue value when value.TryGetValue<double>(out var number):
                Assert.Equal(number, now!.GetValue<double>(),
                    value.Parent!.GetPath().EndsWith(".corrections", StringComparison.Ordinal) ? 0.005 : 1e-9);
                break;
            case JsonValue value when value.TryGetValue<string>(out var text) && text.Contains(' '):
                Assert.NotEmpty(now!.GetValue<string>());
                break;
            default:
                Assert.Equal(then?.ToJsonString(), now?.ToJsonString());
                break;
        }
    }
}
