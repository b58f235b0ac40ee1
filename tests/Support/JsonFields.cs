using System.Text.Json.Nodes;

namespace PiHarness.Tests.Support;

internal static class JsonFields
{
    public static string Text(this JsonNode node, string field) => node[field]!.GetValue<string>();

    public static double Number(this JsonNode node, string field) => node[field]!.GetValue<double>();

    public static void AssertHas(this JsonNode node, params string[] fields) =>
        Assert.Empty(fields.Except(node.AsObject().Select(field => field.Key)));
}
