namespace PiHarness.Cli.Tests.Processes;

/// <summary>A golden holds the digest, so goldens with the same bytes mean results with the same bits.</summary>
public sealed class SameBitsTests : IDisposable
{
    private const string Probe = "probe";

    /// <summary>Between them they use each of the project's own functions, and each kind of noise.</summary>
    private static readonly Dictionary<string, string> Small = new()
    {
        ["small/INTEGRATOR"] = Homing.Replace("trials: 40", "trials: 9\nsweep: { outputNoise: [0, 0.01, 0.02] }"),
        ["small/waypoints"] = "extends: haferlach-2007/_agent\ntrials: 33\ncompass.noise: 0.05\ntask.extent: 50",
        ["small/leaky"] = "extends: vickerstaff-2005/_sam\ntask.turn: 112.5",
        ["small/pol"] = Turntable + "compass: { use: pol, polarisation: 0.6 }\nanalyses.curves: { use: tuning-curves }",
    };

    private static readonly string[] Published =
        ["haferlach-2007/speed-weighting", "vickerstaff-2005/search-density", "vickerstaff-2005/straight-routes"];

    private static readonly Lazy<SortedDictionary<string, string>> OnOneThread = new(() =>
    {
        using var user = NewFolder();
        user.Run("golden", "accept", "small", "--threads", "1").ExitsWith(0);
        return TempFolder.Contents(user["golden/small"]);
    });

    private readonly UserFolder user = NewFolder();

    [Theory]
    [InlineData("1")]
    [InlineData("2")]
    [InlineData("3")]
    public void The_number_of_threads_changes_no_bit(string threads) =>
        AssertUnchanged(user.Run(["golden", "accept", "small", .. Published, "--json", "--threads", threads]), Published);

    [Theory]
    [InlineData("DOTNET_EnableAVX512=0", "avx512", 0)]
    [InlineData("LC_ALL=de_DE.UTF-8", "decimalComma", 1)]
    [InlineData("LC_ALL=fr_FR.UTF-8", "decimalComma", 1)]
    [InlineData("LC_ALL=tr_TR.UTF-8", "dotlessI", 1)]
    public Task Neither_the_vector_width_nor_the_culture_changes_a_bit(string variable, string sign, int expected) =>
        AssertUnchangedWith(variable, sign, expected, Published);

    [Fact]
    public Task Without_any_vector_instructions_the_small_cases_keep_their_bits() =>
        AssertUnchangedWith("DOTNET_EnableHWIntrinsic=0", "vectors", 0, []);

    [Fact]
    public void A_plugin_that_is_loaded_but_not_used_changes_no_bit() =>
        AssertUnchanged(user.Run("golden", "accept", "small", "--json", "--plugins", TestPlugins.Sample), []);

    public void Dispose() => user.Dispose();

    private static UserFolder NewFolder()
    {
        var user = new UserFolder();
        Small.ToList().ForEach(scenario => user.Scenario(scenario.Key, scenario.Value));
        return user;
    }

    /// <summary>The probe shows that the variable took effect: without that, these tests could not fail.</summary>
    private async Task AssertUnchangedWith(string variable, string sign, int expected, string[] published)
    {
        user.Scenario(Probe, Turntable + $$"""
            sensors.probe: surroundings
            analyses.trials: { use: trials, measures: {{sign}} }
            metrics.sign: { table: trials, column: {{sign}} }
            """);

        string[] accept = ["golden", "accept", "small", Probe, .. published, "--json", "--plugins", TestPlugins.Sample];
        AssertUnchanged(await user.Launch([variable], accept), published);

        // Windows takes its culture from the user's settings alone.
        if (!OperatingSystem.IsWindows())
        {
            Assert.Contains($"metric sign: {expected}\n", user.Read(UserFolder.GoldenOf(Probe)));
        }
    }

    private void AssertUnchanged(Outcome accepted, string[] published)
    {
        Assert.Equal(
            published, accepted.ExitsWith(0).Rows.Where(row => row.Text("golden") == "match").Select(row => row.Text("name")));
        Assert.Equal(Small.Count, OnOneThread.Value.Count);
        Assert.Equal(OnOneThread.Value, TempFolder.Contents(user["golden/small"]));
    }
}
