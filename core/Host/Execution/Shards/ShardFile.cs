using System.Text.Encodings.Web;
using System.Text.Json;
using PiHarness.Engine.Loop;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Execution;

/// <summary>shard.json: which share of which run a folder holds.</summary>
public sealed record ShardFile
{
    public const string Name = "shard.json";


    private static readonly JsonSerializerOptions Layout = new(DataJson.Options)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public int FormatVersion { get; init; } = 1;

    public required Shard Shard { get; init; }

    public bool Finished { get; init; }

    public double Seconds { get; init; }

    public required Overrides Overrides { get; init; }

    public required bool RequireGolden { get; init; }

    /// <summary>The code and the files with which the run was planned.</summary>
    public Manifest Reads { get; init; } = Manifest.Empty;

    /// <summary>All those of the run, whether or not this shard has a part in them.</summary>
    public required IReadOnlyList<ShardScenario> Scenarios { get; init; }

    public string ToJson() => JsonSerializer.Serialize(this, Layout) + "\n";

    /// <param name="units">All those of the run.</param>
    internal static ShardFile Of(
        Shard shard, IEnumerable<Request> requests, IReadOnlyList<PlannedUnit> units, RunOptions options, Workspace workspace)
    {
        var (all, share) =
            (units.ToLookup(unit => unit.Scenario.Name), shard.ShareOf(units).ToLookup(unit => unit.Scenario.Name));

        // The cost counts too, since it decides who gets the unit.
        static string Hash(PlannedUnit unit) =>
            FormattableString.Invariant($"{(unit.Spec with { Reads = Manifest.Empty }).Inputs().Key()} {unit.Cost}");
        ShardScenario Describe(Request request) => new(
            request.Name,
            request.File.Home is null ? workspace.Shorten(request.File.Path) : request.File.Name,
            Digest.Of(all[request.Name].Select(Hash)),
            share[request.Name].Count(),
            share[request.Name].Sum(unit => unit.Cost));
        return new()
        {
            Shard = shard,
            Overrides = options.Overrides,
            RequireGolden = options.RequireGolden,
            Reads = new([.. units.Select(unit => unit.Spec.Reads).Distinct().SelectMany(reads => reads.Inputs)]),
            Scenarios = [.. requests.Select(Describe)],
        };
    }

    internal ShardFile Ended(List<ScenarioResult> results, double seconds)
    {
        ShardScenario Ended(ShardScenario scenario) => results.Find(result => result.Name == scenario.Name) is { } result
            ? scenario with { CachedUnits = result.CachedUnits, Failure = result.Failure }
            : scenario;
        return this with { Finished = true, Seconds = Math.Round(seconds, 3), Scenarios = [.. Scenarios.Select(Ended)] };
    }

    internal ShardFile WrittenTo(RunFolder folder)
    {
        // A file of that name which is no shard's is refused here, and not written over.
        _ = File.Exists(Path.Combine(folder.Root, Name)) ? Read(folder.Root) : null;
        AtomicFile.Write(Path.Combine(folder.Root, Name), ToJson());
        return this;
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
            Input.Binding.FormatVersion.Check(json.RootElement.GetProperty("formatVersion").GetInt32(), new(path), "shard");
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
        var arguments = Arguments().ChangesSince(other.Arguments())
            .ConvertAll(change => $"{change.Now.Name} is {change.Now.Value}, not {change.Before}");
        var scenarios = HashesOfScenarios().ChangesSince(other.HashesOfScenarios()).Select(change =>
            change.Now.Value == Manifest.NotSet ? $"it lacks the scenario {change.Now.Name}"
            : change.Before == Manifest.NotSet ? $"it has the scenario {change.Now.Name} as well"
            : $"the scenario {change.Now.Name}, its data or its champions differ");
        List<string> causes = arguments.Count > 0 ? arguments : [.. scenarios];
        var reads = from change in Reads.ChangesSince(other.Reads)
                    where causes.Count == 0 || (change.Before != Manifest.NotSet && change.Now.Value != Manifest.NotSet)
                    select $"{change.Now.Subject()} differs";
        return [.. causes, .. reads];
    }

    private Manifest HashesOfScenarios() =>
        Manifest.Of(InputKind.Data, Scenarios.ToDictionary(scenario => scenario.Name, scenario => scenario.Hash));

    private Manifest Arguments() => Manifest.Of(InputKind.Setting, new Dictionary<string, string>
    {
        ["the number of shards"] = FormattableString.Invariant($"{Shard.Count}"),
        ["--tier"] = Overrides.Tier.Word(),
        ["--seed"] = Overrides.Seed is { } seed ? FormattableString.Invariant($"{seed}") : "unset",
        ["--set"] = Overrides.Sets.Count == 0
            ? "unset"
            : string.Join(' ', Overrides.Sets.Select(set => $"{set.Key}={Overlay.Text(set.Value)}")),
        ["--require-golden"] = RequireGolden ? "set" : "unset",
    });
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
