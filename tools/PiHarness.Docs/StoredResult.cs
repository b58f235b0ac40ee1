using PiHarness.Engine.Evolution;
using PiHarness.Host.Assessment;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Docs;

/// <summary>A scenario's full tier, as its golden and its champions record it.</summary>
/// <param name="Claims">Each with the cause that the scenario gives for it.</param>
internal sealed record StoredResult(
    ScenarioResult Scenario,
    IReadOnlyList<(ClaimResult Result, string Cause)> Claims,
    IReadOnlyList<(string Variant, int Generations, Effort Effort, double Success)> Runs)
{
    public IEnumerable<ClaimResult> Verdicts => Claims.Select(claim => claim.Result);

    public string Folder => Scenario.Name.Split('/')[0];

    public string ShortName => Scenario.Name.Split('/')[^1];

    public static StoredResult Of(ScenarioFile file, Harness harness)
    {
        var scenario = harness.Loader.Load(new(file, Overrides.None with { Tier = Tier.Full }));
        var blank = harness.Preview(scenario);
        var path = new GoldenStore(harness.Workspace, Tier.Full).PathOf(file);
        var golden = File.ReadAllText(path);
        return new(
            blank,
            [.. blank.Claims.Select(claim => (Golden.Recall(claim, golden, path), scenario.Spec.Claims[claim.Id].Cause))],
            [.. new ChampionStore(harness.Workspace).Of(file)
                .Select(each => (each.Variant, each.Run.Generation, each.Run.Effort, each.PickScore.Success))]);
    }
}
