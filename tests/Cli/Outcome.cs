using System.Text.Json.Nodes;

namespace PiHarness.Cli.Tests;

/// <summary>What a command left on its two streams.</summary>
internal sealed record Outcome(int Code, string Output, string Errors)
{
    /// <summary>Fails unless the whole of the output is one document.</summary>
    public JsonNode Json => JsonNode.Parse(Output)!;

    /// <summary>The rows of a listing, or the scenarios of a run.</summary>
    public IReadOnlyList<JsonNode> Rows => [.. (Json as JsonArray ?? Json["scenarios"]!.AsArray()).Select(row => row!)];

    public Outcome ExitsWith(int code)
    {
        Assert.True(Code == code, $"The exit code is {Code}, not {code}.\n{Output}\n{Errors}");
        return this;
    }

    public string[] Column(string field) => [.. Rows.Select(row => row.Text(field))];
}

internal static class JsonFields
{
    public static string Text(this JsonNode node, string field) => node[field]!.GetValue<string>();

    public static double Number(this JsonNode node, string field) => node[field]!.GetValue<double>();

    public static void AssertHas(this JsonNode node, params string[] fields) =>
        Assert.Empty(fields.Except(node.AsObject().Select(field => field.Key)));
}
