using System.Text.Json.Nodes;

namespace PiHarness.Tests.Support;

/// <summary>What a command left on its two streams.</summary>
internal sealed record Outcome(int Code, string Output, string Errors)
{
    /// <summary>Fails unless the whole of the output is one document.</summary>
    public JsonNode Json => JsonNode.Parse(Output)!;

    /// <summary>The rows of a listing, or the scenarios of a run.</summary>
    public IReadOnlyList<JsonNode> Rows =>
        [
            .. (Json as JsonArray ?? Json["scenarios"]?.AsArray() ?? throw new InvalidOperationException(Errors))
            .Select(row => row!),
        ];

    public string Digest => Field("digest");

    /// <summary>Of the only scenario.</summary>
    public string Field(string name) => Rows.Single()[name]!.ToString();

    /// <summary>Of the only scenario.</summary>
    public double Metric(string name) => Rows.Single()["metrics"]!.Number(name);

    public Outcome ExitsWith(int code)
    {
        Assert.True(Code == code, $"The exit code is {Code}, not {code}.\n{Output}\n{Errors}");
        return this;
    }

    public string[] Column(string field) => [.. Rows.Select(row => row.Text(field))];

    /// <summary>Asserts that the input was refused in one line, which holds these words.</summary>
    public void IsRefused(params string[] words)
    {
        var lines = ExitsWith(2).Errors.Split('\n');
        var message = Assert.Single(lines, line => line.StartsWith("error: ", StringComparison.Ordinal)).Replace('\\', '/');
        Assert.All(words, word => Assert.True(message.Contains(word, StringComparison.Ordinal), $"No \"{word}\" in: {Errors}"));
        Assert.DoesNotContain("   at ", Errors);
    }
}
