using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>The golden files of one tier.</summary>
public sealed class GoldenStore(Workspace workspace, Tier tier)
{
    /// <summary>The ending is Verify's, so that its snapshots and the command line's goldens are the same files.</summary>
    private string Ending => $".{tier.OfGoldens().Word()}.verified.txt";

    /// <summary>Where a scenario's golden is accepted to: always the user's folder.</summary>
    public string PathOf(ScenarioFile scenario) => PathIn(workspace.UserFolder, scenario);

    public GoldenCheck Check(Scenario scenario, ScenarioResult result)
    {
        if (result.Failure is not null || scenario.Request.VoidsGolden)
        {
            var reason = result.Failure is null
                ? "A golden does not apply with --seed or --set."
                : "The scenario did not finish.";
            return new(GoldenStatus.Skipped, []) { Advice = reason };
        }

        var advice = CommandText.For("golden accept", scenario, workspace);
        if (Existing(scenario.File) is not { } path)
        {
            return new(GoldenStatus.Missing, []) { Advice = $"If this result is right, keep it with: {advice}" };
        }

        if (OtherOwner(scenario.File) is { } other)
        {
            return new(GoldenStatus.Missing, []) { Advice = Clash(scenario.File, other) };
        }

        var changes = Compare(path, result);
        var limits = Read(path, Golden.IsOfFirstVersion)
            ? $"This golden is from 0.2.0, so tables, figures and intervals went unchecked. To cover them: {advice}"
            : result.KeepsSameBits ? ""
            : $"Its numbers were compared within {Wording.Quantity(result.Tolerance)} of their size.";
        var magnified = !result.KeepsSameBits
            && changes.All(change => change.Key.StartsWith(GoldenTables.Values, StringComparison.Ordinal))
            ? "If nothing was changed, the loop may magnify rounding: end its trials at the nest, as with 'stop: nest'. "
            : "";
        return changes.Count == 0
            ? new(GoldenStatus.Match, []) { Advice = limits }
            : new(GoldenStatus.Differs, changes) { Advice = $"{magnified}If the change is meant, accept it with: {advice}" };
    }

    /// <summary>
    /// Whether accepting would change anything. A golden of 0.2.0 may match, and still cover less than a new one.
    /// </summary>
    public bool IsOutdated(ScenarioFile scenario, GoldenCheck check) =>
        check.Status is GoldenStatus.Differs or GoldenStatus.Missing
        || (check.Status is GoldenStatus.Match && Read(Existing(scenario)!, Golden.IsOfFirstVersion));

    /// <exception cref="InputException">The golden of its name is another scenario's.</exception>
    public void Accept(ScenarioFile scenario, ScenarioResult result) => AtomicFile.Write(
        OtherOwner(scenario) is { } other
            ? throw new Place(workspace.Shorten(scenario.Path)).Error(Clash(scenario, other))
            : PathOf(scenario),
        Golden.Text(result, tier));

    /// <summary>The user's goldens that belong to no scenario. They are reported, and never deleted.</summary>
    public IReadOnlyList<string> Orphans(IEnumerable<ScenarioFile> scenarios)
    {
        var root = Path.Combine(workspace.UserFolder, Workspace.Goldens);
        var files = Directory.Exists(root) ? Directory.EnumerateFiles(root, "*" + Ending, SearchOption.AllDirectories) : [];
        var orphans = files.Except(scenarios.Select(PathOf))
            .Where(path => OutsideOwner(path) is null && !MayBeOfOutsideFile(path));
        return [.. orphans.Select(workspace.Shorten).Order(StringComparer.Ordinal)];
    }

    private static T? Read<T>(string path, Func<string, string, T> read)
    {
        try
        {
            return File.Exists(path) ? read(TextFile.Read(path, Limits.YamlBytes), path) : default;
        }
        catch (InputException)
        {
            // The comparison reports the damage.
            return default;
        }
    }

    private string Clash(ScenarioFile scenario, string other) =>
        $"The golden {workspace.Shorten(PathOf(scenario))} is that of {workspace.Shorten(other)}. Rename one of the two "
        + $"scenarios, or move both into folders under {Workspace.Scenarios}/, where a folder is part of the name.";

    /// <summary>The file outside <c>scenarios</c> that a golden names, if it is still there.</summary>
    private string? OutsideOwner(string golden) =>
        Read(golden, Golden.FileOf) is { } file && Path.GetFullPath(file, workspace.UserFolder) is var path && File.Exists(path)
            ? path
            : null;

    private string? OtherOwner(ScenarioFile scenario)
    {
        var owner = OutsideOwner(PathOf(scenario)) ?? (scenario.Home is null && File.Exists(PathOf(scenario))
            ? workspace.AllScenarios().FirstOrDefault(known => known.Name == scenario.Name)?.Path
            : null);
        return owner == scenario.Path ? null : owner;
    }

    /// <summary>A golden of 0.2.0 does not name its file.</summary>
    private bool MayBeOfOutsideFile(string golden) => Read(golden, Golden.IsOfFirstVersion) && ScenarioSearch.Endings
        .SelectMany(ending => Directory.EnumerateFiles(
            workspace.UserFolder,
            Path.GetFileName(golden)[..^Ending.Length] + ending,
            new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 4 }))
        .Any(path => !Paths.IsWithin(path, Path.Combine(workspace.UserFolder, Workspace.Scenarios)));

    /// <summary>A damaged golden is one that differs: it must not cost the run its results, nor block its own repair.</summary>
    private IReadOnlyList<GoldenChange> Compare(string path, ScenarioResult result)
    {
        try
        {
            return Golden.Compare(TextFile.Read(path, Limits.YamlBytes), Golden.Text(result, tier), workspace.Shorten(path));
        }
        catch (InputException damaged)
        {
            return [new("file", damaged.Message, "a whole golden")];
        }
    }

    /// <summary>A carried golden vouches only for the carried scenario, not for a user's of the same name.</summary>
    private string? Existing(ScenarioFile scenario) =>
        new[] { workspace.UserFolder, scenario.Home }
            .OfType<string>()
            .Select(folder => PathIn(folder, scenario))
            .FirstOrDefault(File.Exists);

    private string PathIn(string folder, ScenarioFile scenario) =>
        Path.GetFullPath(Path.Combine(folder, Workspace.Goldens, scenario.Name + Ending));
}
