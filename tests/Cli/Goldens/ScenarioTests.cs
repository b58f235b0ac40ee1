using PiHarness.Host.Assessment;
using PiHarness.Host.Scenarios;
using PiHarness.Testing;

namespace PiHarness.Cli.Tests.Goldens;

/// <summary>Every scenario against the same golden file that the command line reads.</summary>
public sealed class ScenarioTests
{
    private static readonly TestHost OwnHost = new();

    public static TheoryData<string> Names => [.. OwnHost.Harness.Workspace.AllScenarios().Select(file => file.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public Task A_scenario_matches_its_golden(string name) => Check(OwnHost.Run(name), Checkout.PathTo(Workspace.Goldens));

    [Fact]
    public void No_golden_is_orphaned() => Assert.All(Tiers.WithGoldens, tier =>
        Assert.Empty(new GoldenStore(new(Checkout.Root, Checkout.Root), tier).Orphans(OwnHost.Harness.Workspace.AllScenarios())));

    [Fact]
    public async Task A_change_of_a_billionth_in_one_weight_is_caught_by_the_digest()
    {
        const string Name = "haferlach-2007/speed-weighting";
        using var copy = new TempFolder();
        copy.Write(UserFolder.GoldenOf(Name), File.ReadAllText(Checkout.PathTo(UserFolder.GoldenOf(Name))));
        Task CheckWith(string weight) =>
            Check(OwnHost.Run(Name, $"network.links.D1-A1.weight={weight}"), copy[Workspace.Goldens]);

        await CheckWith("0.719");
        var failure = await Assert.ThrowsAnyAsync<Exception>(() => CheckWith("0.719000001"));

        Assert.Matches("digest: [0-9a-f]{32} → [0-9a-f]{32}", failure.Message);
        Assert.Contains($"piharness golden accept {Name}", failure.Message);
    }

    private static async Task Check(ScenarioResult result, string goldens)
    {
        Assert.Null(result.Failure);
        var path = Path.Combine(goldens, $"{result.Name}.quick");
        var advice = $"If the result is right, keep it with: piharness golden accept {result.Name}";
        Assert.True(File.Exists($"{path}.verified.txt"), $"The golden is missing. {advice}");
        await Verify(Golden.Text(result, Tier.Quick))
            .UseDirectory(Path.GetDirectoryName(path)!).UseFileName(Path.GetFileName(path))
            .DisableDiff().DisableRequireUniquePrefix()
            .UseStringComparer((received, verified, _) => Task.FromResult(
                Golden.Compare(verified, received, path) is [_, ..] changes
                    ? CompareResult.NotEqual($"{string.Join('\n', changes.Select(Golden.Describe))}\n{advice}")
                    : CompareResult.Equal));
    }
}
