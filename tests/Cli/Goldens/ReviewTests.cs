using System.Text.RegularExpressions;

namespace PiHarness.Cli.Tests.Goldens;

public sealed class ReviewTests : IDisposable
{
    private static readonly string Golden = UserFolder.GoldenOf("mine");

    private readonly UserFolder user = new();

    public ReviewTests() => user.Scenario("mine", Homing);

    [Fact]
    public void A_missing_golden_fails_the_run_and_only_accept_writes_it()
    {
        Assert.Contains("piharness golden accept mine", user.Run("run", "mine").ExitsWith(1).Output);
        Assert.Equal(["missing"], user.Run("golden", "diff", "mine", "--json").ExitsWith(1).Column("golden"));
        Assert.False(Directory.Exists(user["golden"]));

        Accept();

        Assert.Equal(["mine.quick.verified.txt"], TempFolder.Contents(user["golden"]).Keys);
        Assert.Equal(["match"], user.Run("run", "mine", "--json").ExitsWith(0).Column("golden"));
    }

    [Fact]
    public void A_golden_that_differs_stays_as_it_is_until_it_is_accepted()
    {
        var before = Accept();
        user.Scenario("mine", Homing + "network.links.L1.weight: 12.072000001");

        Assert.Equal(["differs"], user.Run("run", "mine", "--json").ExitsWith(1).Column("golden"));
        var change = Assert.Single(user.Run("golden", "diff", "mine", "--json").ExitsWith(1).Rows[0]["changes"]!.AsArray())!;
        Assert.Equal("digest", change.Text("key"));
        Assert.Equal(before, user.Read(Golden));

        Assert.Equal(before.Replace(change.Text("before"), change.Text("after")), Accept());
    }

    [Theory]
    [InlineData("trials: 41", "within sampling noise")]
    [InlineData("trials: 40\nlesion: [L3, R3]", "beyond sampling noise")]
    public void Diff_shows_a_value_before_and_after_and_weighs_the_change(string change, string weight)
    {
        var before = Accept().Split('\n').Single(line => line.StartsWith("metric", StringComparison.Ordinal));
        user.Scenario("mine", Homing.Replace("trials: 40", change));

        Assert.Matches(
            $@"{Regex.Escape(before)} → [0-9.]+ \[.*\], {weight}", user.Run("golden", "diff", "mine").ExitsWith(1).Output);
    }

    [Fact]
    public void A_renamed_scenario_has_a_missing_and_an_orphaned_golden_and_nothing_is_deleted()
    {
        var before = Accept();
        File.Move(user["scenarios/mine.yaml"], user["scenarios/ours.yaml"]);

        var run = user.Run("run", "ours").ExitsWith(1);
        user.Run("golden", "accept", "ours").ExitsWith(0);

        Assert.Contains("ours: the golden is missing", run.Output);
        Assert.Contains("mine.quick.verified.txt: this golden belongs to no scenario", run.Errors);
        Assert.Equal(before, user.Read(Golden));
    }

    [Theory]
    [InlineData("--seed", "2")]
    [InlineData("--set", "trials=3")]
    public void With_a_seed_or_a_set_the_golden_is_skipped_which_may_be_made_a_failure(string option, string value)
    {
        Assert.Equal(["skipped"], user.Run("run", "mine", option, value, "--json").ExitsWith(0).Column("golden"));
        Assert.Equal(
            ["skipped"], user.Run("run", "mine", option, value, "--json", "--require-golden").ExitsWith(1).Column("golden"));
    }

    [Fact]
    public void Each_tier_has_a_golden_of_its_own()
    {
        Accept();

        Assert.Equal(["missing"], user.Run("golden", "diff", "mine", "--tier", "full", "--json").ExitsWith(1).Column("golden"));
    }

    [Fact]
    public void A_golden_with_a_merge_conflict_differs_at_its_line_and_can_be_accepted_anew()
    {
        var whole = Accept();
        user.Write(Golden, whole.Replace("tier", "<<<<<<< HEAD\ntier"));

        Assert.Contains("mine.quick.verified.txt:3", user.Run("golden", "diff", "mine").ExitsWith(1).Output);
        Assert.Equal(whole, Accept());
    }

    [Fact]
    public void A_scenario_that_fails_is_never_accepted()
    {
        user.Scenario("mine", Turntable + "neuron: { use: faulty, when: step }");

        user.Run("golden", "accept", "mine", "--plugins", TestPlugins.Sample).ExitsWith(3);

        Assert.False(File.Exists(user[Golden]));
    }

    [Fact]
    public void A_carried_golden_does_not_vouch_for_a_users_scenario_of_the_same_name()
    {
        user.Scenario("haferlach-2007/direction-cells", Turntable);

        Assert.Equal(
            ["missing"], user.Run("golden", "diff", "haferlach-2007/direction-cells", "--json").ExitsWith(1).Column("golden"));
    }

    [Fact]
    public void A_checkout_with_crlf_line_ends_matches_its_goldens()
    {
        foreach (var file in TempFolder.Contents(Checkout.PathTo("scenarios")).Keys.Select(name => $"scenarios/{name}")
            .Concat(TempFolder.Contents(Checkout.PathTo("golden")).Keys.Select(name => $"golden/{name}")))
        {
            user.Write(file, File.ReadAllText(Checkout.PathTo(file)).ReplaceLineEndings("\r\n"));
        }

        Assert.Equal(
            ["match", "match"],
            user.Run("golden", "diff", "vickerstaff-2005/straight-routes", "haferlach-2007/speed-weighting", "--json")
                .Column("golden"));
    }

    public void Dispose() => user.Dispose();

    private string Accept()
    {
        user.Run("golden", "accept", "mine").ExitsWith(0);
        return user.Read(Golden);
    }
}
