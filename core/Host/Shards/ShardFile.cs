using System.Text.Encodings.Web;
using System.Text.Json;
using PiHarness.Engine.Loop;
using PiHarness.Host.Binding;
using PiHarness.Host.Evolution;
using PiHarness.Host.Runs;
using PiHarness.Host.Scenarios;
using PiHarness.Host.Storage;
using PiHarness.Host.Units;

namespace PiHarness.Host.Shards;

/// <summary>shard.json: which share of which run a folder holds.</summary>
public sealed record ShardFile
{
    public const string Name = "shard.json";

    private const int CurrentVersion = 1;

    private static readonly JsonSerializerOptions Layout = new(DataJson.Options)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public int FormatVersion { get; init; } = CurrentVersion;

    public required Shard Shard { get; init; }

    public bool Finished { get; init; }

    public double Seconds { get; init; }

    public required Overrides Overrides { get; init; }

    public required bool RequireGolden { get; init; }

    /// <summary>The hashes of the tool, and of the plugins that the scenarios name.</summary>
    public required IReadOnlyDictionary<string, string> Code { get; init; }

    /// <summary>All those of the run, whether or not this shard has a part in them.</summary>
    public required IReadOnlyList<ShardScenario> Scenarios { get; init; }

    public string ToJson() => JsonSerializer.Serialize(this, Layout) + "\n";

    internal static ShardFile Of(Suite suite, Shard shard, RunOptions options, Workspace workspace)
    {
        var plans = suite.Plans.ToDictionary(plan => plan.Scenario.Name);
        var share = Shard.Deal(suite.Units, shard.Count)[shard.Number].ToLookup(unit => unit.Plan.Scenario.Name);
        ShardScenario Describe(Request request) => new(
            request.Name,
            request.File.Home is null ? workspace.Shorten(request.File.Path) : request.File.Name,
            Digest.Of(plans.GetValueOrDefault(request.Name)?.Units.Select(Ingredients) ?? []),
            share[request.Name].Count(),
            share[request.Name].Sum(unit => unit.Unit.Cost));

        // The cost is one of them, since it decides who gets the unit.
        static string Ingredients(PlannedUnit unit) => FormattableString.Invariant($"{unit.Batch.Inputs} {unit.Unit.Cost}");

        var code = suite.Units.Select(unit => unit.Batch).Distinct().SelectMany(batch => batch.Code).Distinct();
        return new()
        {
            Shard = shard,
            Overrides = options.Overrides,
            RequireGolden = options.RequireGolden,
            Code = new SortedDictionary<string, string>(code.ToDictionary(), StringComparer.Ordinal),
            Scenarios = [.. suite.Requests.Select(Describe)],
        };
    }

    /// <exception cref="InputException">The folder is no shard's.</exception>
    internal static ShardFile Read(string folder)
    {
        var path = Path.Combine(folder, Name);
        if (!File.Exists(path))
        {
            var lacking = Directory.Exists(folder) ? $"{Name} here" : "such folder";
            throw new Place(folder).Error($"there is no {lacking}. Give the --out folder of a run with --shard.");
        }

        var damaged = new Place(path).Error("this file is damaged. Copy it again, or repeat that shard with --resume.");
        try
        {
            using var json = JsonDocument.Parse(TextFile.Read(path, Limits.TableBytes), new() { MaxDepth = Layout.MaxDepth });
            if (json.RootElement.GetProperty("formatVersion").GetInt32() > CurrentVersion)
            {
                throw new Place(path).Error("this shard was written by a newer PiHarness. Update PiHarness.");
            }

            var file = json.Deserialize<ShardFile>(Layout)!;
            var isWhole = file.Shard.IsPossible && file.Scenarios.All(scenario => scenario is not null)
                && file.Scenarios.DistinctBy(scenario => scenario.Name).Count() == file.Scenarios.Count
                && file.Overrides.Sets.All(set => set is not null);
            return isWhole ? file : throw damaged;
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException
            or FormatException or NotSupportedException)
        {
            throw damaged;
        }
    }

    /// <summary>How this run is another than that one, in words. Only causes are given, not what follows from them.</summary>
    internal List<string> DifferencesFrom(ShardFile other)
    {
        var (here, there) = (Arguments(), other.Arguments());
        List<string> arguments =
            [.. Ingredients.Differences(there, here).Select(key => $"{key} is {here[key]}, not {there[key]}")];
        var (mine, theirs) = (ByName(Scenarios), ByName(other.Scenarios));
        List<string> scenarios =
        [
            .. Ingredients.Differences(theirs, mine).Select(name =>
                !mine.ContainsKey(name) ? $"it lacks the scenario {name}"
                : !theirs.ContainsKey(name) ? $"it has the scenario {name} as well"
                : $"the scenario {name}, its data or its champions differ"),
        ];
        var code = Code.Where(hash => other.Code.GetValueOrDefault(hash.Key, hash.Value) != hash.Value);
        return [.. arguments.Count > 0 ? arguments : scenarios, .. code.Select(hash => $"the code of the {hash.Key} differs")];
    }

    private static Dictionary<string, string> ByName(IEnumerable<ShardScenario> scenarios) =>
        scenarios.ToDictionary(scenario => scenario.Name, scenario => scenario.Hash);

    private Dictionary<string, string> Arguments() => new()
    {
        ["the number of shards"] = FormattableString.Invariant($"{Shard.Count}"),
        ["--tier"] = Overrides.Tier.Word(),
        ["--seed"] = Overrides.Seed is { } seed ? FormattableString.Invariant($"{seed}") : "unset",
        ["--set"] = Overrides.Sets.Count == 0
            ? "unset"
            : string.Join(' ', Overrides.Sets.Select(set => $"{set.Key}={Overlay.Text(set.Value)}")),
        ["--require-golden"] = RequireGolden ? "set" : "unset",
    };
}

/// <param name="File">As <c>run</c> takes it.</param>
/// <param name="Hash">Of all its units' inputs.</param>
/// <param name="Units">Those that this shard holds.</param>
/// <param name="Cost">Their estimated cost, in agent-steps of a small network.</param>
public sealed record ShardScenario(string Name, string File, string Hash, int Units, double Cost)
{
    public int CachedUnits { get; init; }

    public string? Failure { get; init; }
}
