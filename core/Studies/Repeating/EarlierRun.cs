using System.IO.Enumeration;
using System.Text.Json;
using PiHarness.Studies.Comparing;

namespace PiHarness.Studies.Repeating;

/// <summary>As much of a results.json as it takes to run it again. What an older release did not write is null.</summary>
public sealed record EarlierRun(string ToolVersion, Tier Tier, List<EarlierScenario> Scenarios, string? Runtime = null)
{
    /// <param name="path">The file, or its folder.</param>
    /// <param name="patterns">Names or globs of the scenarios that are wanted; none for all.</param>
    public static EarlierRun Read(string path, IReadOnlyList<string> patterns)
    {
        path = Directory.Exists(path) ? Path.Combine(path, "results.json") : path;
        var run = StoredRun.Parse<EarlierRun>(path);
        if (run.Scenarios.Count == 0 || run.Scenarios.Exists(scenario => scenario is not { IsWhole: true })
            || run.Scenarios.DistinctBy(scenario => scenario.Name).Count() < run.Scenarios.Count)
        {
            throw new Place(path).Error("it holds no scenario, or a damaged one. Name a file that 'piharness run' wrote.");
        }

        static bool Fits(string pattern, EarlierScenario scenario) =>
            FileSystemName.MatchesSimpleExpression(pattern, scenario.Name, ignoreCase: false)
            || scenario.Name.StartsWith(pattern.TrimEnd('/') + "/", StringComparison.Ordinal);
        return patterns.FirstOrDefault(pattern => !run.Scenarios.Exists(each => Fits(pattern, each))) is { } unknown
            ? throw new Place(path).Error(Spelling.Unknown("scenario", unknown, run.Scenarios.Select(each => each.Name)))
            : run with { Scenarios = run.Scenarios.FindAll(each => patterns.Count == 0 || patterns.Any(one => Fits(one, each))) };
    }

    /// <summary>A workspace in which the user's scenarios are as they were then. Nothing is written to disk.</summary>
    public Workspace WithItsFiles(Workspace workspace) => workspace with
    {
        Kept = Scenarios.SelectMany(scenario => scenario.Files ?? [])
            .DistinctBy(file => Path.GetFullPath(file.Key, workspace.UserFolder)).ToDictionary(
                file => Path.GetFullPath(file.Key, workspace.UserFolder), file => ScenarioSources.Read(file.Key, file.Value)),
    };
}

public sealed record EarlierScenario(
    string Name,
    string Command,
    string Digest,
    string? Failure,
    Dictionary<string, double?> Metrics,
    List<EarlierClaim> Claims,
    List<EarlierPlugin>? Plugins = null,
    Dictionary<string, string>? Settings = null,
    List<EarlierVariant>? Variants = null,
    string? File = null,
    Dictionary<string, JsonElement>? Files = null)
{
    /// <summary>What stands in a command for a secret, or for the start of a path.</summary>
    private static readonly string[] LeftOut = [SettingGroup.Withheld, "…/", "…\\", "~/", "~\\"];

    /// <summary>Whether no entry of its lists is null, and every path is one.</summary>
    internal bool IsWhole =>
        Claims.Concat<object>(Plugins ?? []).Concat(Variants ?? []).All(entry => entry is not null)
        && (Files?.Keys.AsEnumerable() ?? []).Append(File ?? "").All(path => !path.Contains('\0', StringComparison.Ordinal));

    /// <summary>
    /// Its command gives the seed and the changes. The plugins that it names are code, so only the user loads them.
    /// </summary>
    /// <param name="given">Changes that stand in for those of the same keys.</param>
    internal Request ToRequest(Tier tier, Workspace workspace, IReadOnlyList<Field> given)
    {
        var (words, place) = (CommandText.Words(Command), new Place(Name));
        if (words is not ["piharness", "run", var scenario, ..])
        {
            throw place.Error($"its command is not one that 'run' wrote: {Command}");
        }

        var options = words.Skip(3).Chunk(2).ToLookup(pair => pair[0], pair => pair[^1]);
        var seed = options["--seed"].Select(typed => (long?)Numbers.Whole(new(place, typed))).FirstOrDefault();
        Field Change(string typed) => given.LastOrDefault(set => typed.StartsWith($"{set.Key}=", StringComparison.Ordinal))
            ?? (Array.Exists(LeftOut, mark => typed.Contains(mark, StringComparison.Ordinal))
                ? throw place.Error($"the file does not keep the whole of {typed}. Give it with --set.")
                : Overrides.Set(typed));
        return new(
            File is null ? workspace.Select([scenario])[0] : workspace.Identify(Path.GetFullPath(File, workspace.UserFolder)),
            new(tier, seed, [.. options["--set"].Select(Change)]));
    }
}

public sealed record EarlierClaim(string Id, double? Measured, Verdict Verdict);

public sealed record EarlierPlugin(string Kind, string Name, string Hash, bool BuiltIn);

public sealed record EarlierVariant(string Label, Dictionary<string, string> Settings);
