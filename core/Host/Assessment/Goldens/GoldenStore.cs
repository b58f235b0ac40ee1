using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>The golden files of one tier.</summary>
public sealed class GoldenStore(Workspace workspace, Tier tier)
{
    /// <summary>The ending is Verify's, so that its snapshots and the command line's goldens are the same files.</summary>
    private string Ending => $".{tier.Word()}.verified.txt";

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

        var changes = Compare(path, result);
        return changes.Count == 0
            ? new(GoldenStatus.Match, [])
            : new(GoldenStatus.Differs, changes) { Advice = $"If the change is meant, accept it with: {advice}" };
    }

    public void Accept(ScenarioFile scenario, ScenarioResult result) =>
        AtomicFile.Write(PathOf(scenario), Golden.Text(result, tier));

    /// <summary>The user's goldens that belong to no scenario. They are reported, and never deleted.</summary>
    public IReadOnlyList<string> Orphans(IEnumerable<ScenarioFile> scenarios)
    {
        var root = Path.Combine(workspace.UserFolder, Workspace.Goldens);
        var files = Directory.Exists(root) ? Directory.EnumerateFiles(root, "*" + Ending, SearchOption.AllDirectories) : [];
        return [.. files.Except(scenarios.Select(PathOf)).Select(workspace.Shorten).Order(StringComparer.Ordinal)];
    }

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
