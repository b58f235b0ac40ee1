using System.Text.Json.Nodes;
using PiHarness.Reporting.Files;
using static PiHarness.Results.Json;

namespace PiHarness.Reporting;

/// <summary>
/// results.json. Scripts rely on it: add fields, but never rename one. Every field is always there, and a number that is
/// unknown or infinite is null. A value whose unit is "%" is a share from 0 to 1.
/// </summary>
public static class ResultsJson
{
    private const int FormatVersion = 1;

    public static string Text(RunResult run) => Text(run, TableFile.Of(run));

    private static string Text(RunResult run, ILookup<int, TableFile> tables) => Json.Text(new JsonObject
    {
        ["formatVersion"] = FormatVersion,
        ["overrides"] = Of(run.Overrides),
        ["toolVersion"] = run.ToolVersion,
        ["tier"] = run.Tier,
        ["requireGolden"] = run.RequireGolden,
        ["seconds"] = Seconds(run.Seconds),
        ["orphanedGoldens"] = Of(run.OrphanedGoldens),
        ["problems"] = List(run.Problems, problem => new JsonObject
        {
            ["subject"] = problem.Subject,
            ["message"] = problem.Message,
            ["fails"] = run.FailsOn(problem),
        }),
        ["scenarios"] = List(run.Scenarios.Index(), scenario => Scenario(scenario.Item, tables[scenario.Index])),
        ["numericsVersion"] = Maths.NumericsVersion,
        ["runtime"] = Provenance.Runtime,
    });

    private static JsonObject Scenario(ScenarioResult scenario, IEnumerable<TableFile> tables) => new()
    {
        ["name"] = scenario.Name,
        ["title"] = scenario.Title,
        ["paper"] = scenario.Paper,
        ["source"] = scenario.Source,
        ["summary"] = scenario.Summary,
        ["noPaperClaim"] = scenario.NoPaperClaim,
        ["command"] = scenario.Command,
        ["seed"] = scenario.Seed,
        ["failure"] = scenario.Failure,
        ["golden"] = scenario.Golden.Status.Word(),
        ["goldenAdvice"] = scenario.Golden.Advice,
        ["goldenChanges"] = List(scenario.Golden.Changes, Change),
        ["digest"] = scenario.Digest,
        ["sameBits"] = scenario.KeepsSameBits,
        ["plugins"] = List(scenario.Plugins, plugin => new JsonObject
        {
            ["kind"] = plugin.Kind,
            ["name"] = plugin.Name,
            ["hash"] = plugin.Hash,
            ["builtIn"] = plugin.IsBuiltIn,
        }),
        ["metrics"] = ByName(scenario.Metrics, metric => Number(metric.Estimate.Value)),
        ["metricIntervals"] = ByName(scenario.Metrics, metric => Interval(metric.Estimate)),
        ["metricUnits"] = ByName(scenario.Metrics, metric => metric.Unit),
        ["metricSamples"] = ByName(scenario.Metrics, metric => metric.Sample),
        ["metricsMissing"] = ByName(scenario.Metrics, metric => metric.Missing),
        ["champions"] = Of(scenario.Champions.ToDictionary(variant => variant.Key, variant => variant.Value.Word())),
        ["claims"] = List(scenario.Claims, Claim),
        ["readings"] = List(scenario.Readings, Reading),
        ["doubts"] = Of(scenario.Doubts),
        ["notes"] = Of(scenario.Notes),
        ["agentSteps"] = scenario.AgentSteps,
        ["seconds"] = Seconds(scenario.Seconds),
        ["units"] = scenario.Units,
        ["cachedUnits"] = scenario.CachedUnits,
        ["tables"] = List(tables, table => new JsonObject
        {
            ["name"] = table.Name,
            ["file"] = table.File,
            ["rows"] = table.Table.RowCount,
            ["units"] = Texts(table.Table.Columns.ToDictionary(column => column.Name, column => column.Unit)),
        }),
        ["settings"] = Texts(scenario.Settings.Values),
        ["variants"] = List(scenario.VariantSettings, variant => new JsonObject
        {
            ["label"] = variant.Subject,
            ["settings"] = Texts(variant.Values),
        }),
        ["file"] = scenario.OwnSource,
        ["files"] = new JsonObject(
            scenario.Sources.Select(file => KeyValuePair.Create(file.Key, (JsonNode?)file.Value.DeepClone()))),
    };

    private static JsonObject Texts(IReadOnlyDictionary<string, string> values) =>
        new(values.Select(value => KeyValuePair.Create(value.Key, (JsonNode?)value.Value)));

    private static JsonObject Claim(ClaimResult claim) => new()
    {
        ["id"] = claim.Id,
        ["statement"] = claim.Statement,
        ["basis"] = claim.Basis.Word(),
        ["revised"] = claim.Revised,
        ["source"] = claim.Source,
        ["reported"] = Number(claim.Reported),
        ["criterion"] = claim.Criterion,
        ["measured"] = Number(claim.Measured.Value),
        ["interval"] = Interval(claim.Measured),
        ["unit"] = claim.Unit,
        ["sample"] = claim.Sample,
        ["missing"] = claim.Missing,
        ["runs"] = List(claim.Runs, value => Number(value)),
        ["control"] = Number(claim.Control?.Value),
        ["controlInterval"] = Interval(claim.Control),
        ["verdict"] = claim.Verdict.Word(),
        ["explanation"] = claim.Explanation,
    };

    private static JsonObject Change(GoldenChange change) => new()
    {
        ["key"] = change.Key,
        ["before"] = change.Before,
        ["after"] = change.After,
        ["beforeValue"] = Number(change.Old?.Value),
        ["beforeInterval"] = Interval(change.Old),
        ["afterValue"] = Number(change.New?.Value),
        ["afterInterval"] = Interval(change.New),
        ["exceedsNoise"] = change.ExceedsNoise,
    };

    private static JsonObject Reading(Reading reading) => new()
    {
        ["key"] = reading.Key,
        ["value"] = reading.Value,
        ["byVariant"] = Texts(reading.ByVariant),
        ["status"] = reading.Status.Word(),
        ["reason"] = reading.Reason,
    };

    private static JsonObject ByName(IEnumerable<Metric> metrics, Func<Metric, JsonNode?> toJson) =>
        new(metrics.DistinctBy(metric => metric.Name).Select(metric => KeyValuePair.Create(metric.Name, toJson(metric))));

    private static double? Seconds(double seconds) => Number(Math.Round(seconds, 3));
}
