using PiHarness.Testing;

namespace Lab.Tests;

/// <summary>Each scenario of this folder, against the same golden file that <c>piharness run</c> reads.</summary>
public sealed class GoldenTests
{
    private static readonly TestHost Host = TestHost.Above("piharness.yaml");

    public static TheoryData<string> Scenarios => [.. Host.OwnScenarios];

    [Theory]
    [MemberData(nameof(Scenarios))]
    public Task A_scenario_matches_its_golden(string scenario)
    {
        var snapshot = Host.Snapshot(scenario);
        Assert.True(snapshot.HasGolden, $"There is no golden yet. Keep this result with: {snapshot.AcceptCommand}");
        return Verify(snapshot.Text).UseDirectory(snapshot.Directory).UseFileName(snapshot.FileName).DisableDiff()
            .UseStringComparer((_, golden, _) => Task.FromResult(
                snapshot.DifferenceFrom(golden) is { } difference ? CompareResult.NotEqual(difference) : CompareResult.Equal));
    }
}
