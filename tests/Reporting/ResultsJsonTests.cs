using System.Text.Json.Nodes;

namespace PiHarness.Reporting.Tests;

public class ResultsJsonTests
{
    [Fact]
    public void The_released_fields_keep_their_names_and_shapes()
    {
        var json = JsonNode.Parse(ResultsJson.Text(Runs.Typical))!;

        AssertHas("""{ "formatVersion": 1, "toolVersion": "1.2.3", "tier": "quick" }""", json);
        AssertHas(
            """
            { "name": "vickerstaff-2005/published", "golden": "match", "digest": "8796a5b4c3d2e1f0", "seed": 1, "failure": null,
              "metrics": { "returnRate": 0.831, "searchRadius": null },
              "metricIntervals": { "returnRate": [0.814, 0.847], "searchRadius": null } }
            """,
            json["scenarios"]![0]!);
        AssertHas(
            """
            { "id": "return-rate", "source": "Table 2", "reported": 0.992, "measured": 0.831, "interval": [0.814, 0.847],
              "verdict": "not-reproduced", "control": 0.004, "controlInterval": [0.002, 0.009], "unit": "%" }
            """,
            json["scenarios"]![0]!["claims"]![0]!);
        Assert.Equal(
            ["match", "differs", "missing", "skipped"], json["scenarios"]!.AsArray().Select(one => (string?)one!["golden"]));
    }

    [Fact]
    public void A_golden_change_has_both_texts_and_both_values() => AssertHas(
        """
        { "key": "metric returnRate", "before": "0.83", "after": "0.76",
          "beforeValue": 0.83, "afterValue": 0.76, "exceedsNoise": true }
        """,
        Json(Runs.Moved)["goldenChanges"]![2]!);

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void A_number_that_json_cannot_hold_is_null(double value)
    {
        var claim = Runs.Claim("c", Verdict.Inconclusive) with { Reported = value, Measured = new Estimate(value, 0, value) };

        var json = Json(Runs.Scenario("s") with { Claims = [claim] });

        AssertHas("""{ "reported": null, "measured": null, "interval": null }""", json["claims"]![0]!);
    }

    [Fact]
    public void A_metric_keeps_every_bit()
    {
        var json = Json(Runs.Scenario("s") with { Metrics = [new("m", Estimate.Exact(1.2345678901234567), "")] });

        Assert.Equal(1.2345678901234567, (double)json["metrics"]!["m"]!);
    }

    [Fact]
    public void Any_text_comes_back_but_for_half_a_surrogate_pair()
    {
        var json = JsonNode.Parse(ResultsJson.Text(Runs.Saying(Runs.Hostile + "\0θ🐜\ud800")))!;

        Assert.Equal(Runs.Hostile + "\0θ🐜\ufffd", (string?)json["scenarios"]![0]!["name"]);
    }

    private static JsonNode Json(ScenarioResult scenario) =>
        JsonNode.Parse(ResultsJson.Text(Runs.Of(scenario)))!["scenarios"]![0]!;

    private static void AssertHas(string fields, JsonNode actual) => Assert.All(JsonNode.Parse(fields)!.AsObject(), field =>
    {
        Assert.True(actual.AsObject().ContainsKey(field.Key));
        Assert.Equal(field.Value?.ToJsonString(), actual[field.Key]?.ToJsonString());
    });
}
