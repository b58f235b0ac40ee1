using System.Text.Json;
using System.Text.Json.Serialization;

namespace PiHarness.Studies.Comparing;

/// <summary>Reads back from an output folder as much of a run as a comparison needs.</summary>
internal static class StoredRun
{
    private static readonly JsonSerializerOptions Fields = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowDuplicateProperties = false,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false) },
    };

    public static List<ScenarioResult> Read(string folder)
    {
        var (results, samples) = (Path.Combine(folder, "results.json"), Path.Combine(folder, "samples.json"));
        if (!File.Exists(results))
        {
            throw new Place(folder).Error("it holds no results.json. Name a folder that 'piharness run --out' wrote.");
        }

        // A folder from before samples.json, or with only results.json kept, is compared by its intervals.
        var sampled = (File.Exists(samples) ? Parse<Samples>(samples).Metrics : []).ToLookup(each => (each.Scenario, each.Name));
        return Parse<Results>(results).Scenarios.ConvertAll(stored => new ScenarioResult
        {
            Name = stored.Name,
            Title = stored.Name,
            Command = "",
            Digest = stored.Digest,
            Failure = stored.Failure,
            Metrics = [.. stored.Metrics.Keys.Select(name => MetricOf(stored, name, sampled[(stored.Name, name)]))],
            Champions = stored.Champions ?? [],
            Doubts = stored.Doubts ?? [],
            Claims = stored.Claims.ConvertAll(ClaimOf),
        });
    }

    public static List<string> OverridesIn(string folder) => Parse<Results>(Path.Combine(folder, "results.json")).Overrides ?? [];

    private static ClaimResult ClaimOf(StoredClaim claim) => new()
    {
        Id = claim.Id,
        Statement = claim.Statement,
        Source = "",
        Criterion = "",
        Verdict = claim.Verdict,
        Measured = Estimate.Exact(claim.Measured ?? double.NaN),
        Unit = claim.Unit,
    };

    private static Metric MetricOf(StoredScenario stored, string name, IEnumerable<Sampled> entries)
    {
        var sampled = entries.FirstOrDefault();
        var value = stored.Metrics[name] ?? double.NaN;
        var interval = stored.MetricIntervals.GetValueOrDefault(name);
        var estimate = interval is [var low, var high] ? new(value, low, high) : Estimate.Exact(value);
        return new(name, estimate, stored.MetricUnits.GetValueOrDefault(name, ""))
        {
            Better = sampled?.Better ?? (name == Metric.Headline ? Direction.Higher : Direction.Neither),
            SampledBy = sampled?.SampledBy ?? SamplingUnit.Seed,
            Kind = sampled?.Kind ?? ValueKind.Plain,
            Keys = sampled?.Keys ?? [],
            Samples = [.. (sampled?.Samples ?? []).Select(sample => sample ?? double.NaN)],
        };
    }

    public static T Parse<T>(string path)
    {
        var text = TextFile.Read(path, Limits.TableBytes);
        try
        {
            FormatVersion.Check(JsonSerializer.Deserialize<Versioned>(text, Fields)?.FormatVersion ?? 1, new(path), "result");
            return JsonSerializer.Deserialize<T>(text, Fields) ?? throw new JsonException();
        }
        catch (JsonException error)
        {
            var line = (int)(error.LineNumber + 1 ?? 0);
            throw new Place(path, line).Error("it is damaged, or was not written by 'run'. Run that again.");
        }
    }

    private sealed record Versioned(int FormatVersion);

    private sealed record Results(List<StoredScenario> Scenarios, List<string>? Overrides = null);

    private sealed record StoredScenario(
        string Name,
        string Digest,
        string? Failure,
        Dictionary<string, double?> Metrics,
        Dictionary<string, double[]?> MetricIntervals,
        Dictionary<string, string> MetricUnits,
        List<StoredClaim> Claims,
        Dictionary<string, ChampionSource>? Champions = null,
        List<string>? Doubts = null);

    private sealed record StoredClaim(string Id, string Statement, double? Measured, string Unit, Verdict Verdict);

    private sealed record Samples(List<Sampled> Metrics);

    private sealed record Sampled(
        string Scenario, string Name, Direction Better, SamplingUnit SampledBy, List<double?> Samples,
        ValueKind Kind = ValueKind.Plain, List<double>? Keys = null);
}
