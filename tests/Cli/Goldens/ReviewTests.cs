using System.Text.RegularExpressions;

namespace PiHarness.Cli.Tests.Goldens;

public sealed class ReviewTests : IDisposable
{
    private static readonly string Golden = Desk.GoldenOf("mine");

    private readonly Desk desk = new();

    public ReviewTests() => desk.Scenario("mine", Desk.Homing);

    [Fact]
    public void A_missing_golden_fails_the_run_and_only_accept_writes_it()
    {
        Assert.Contains("piharness golden accept mine", desk.Run("run", "mine").ExitsWith(1).Output);
        Assert.Equal(["missing"], desk.Run("golden", "diff", "mine", "--json").ExitsWith(1).Column("golden"));
        Assert.False(Directory.Exists(desk.Folder["golden"]));

        Accept();

        Assert.Equal(["mine.quick.verified.txt"], Desk.Contents(desk.Folder["golden"]).Keys);
        Assert.Equal(["match"], desk.Run("run", "mine", "--json").ExitsWith(0).Column("golden"));
    }

    [Fact]
    public void A_golden_that_differs_stays_as_it_is_until_it_is_accepted()
    {
        var before = Accept();
        desk.Scenario("mine", Desk.Homing + "network.links.L1.weight: 12.072000001");

        Assert.Equal(["differs"], desk.Run("run", "mine", "--json").ExitsWith(1).Column("golden"));
        var change = Assert.Single(desk.Run("golden", "diff", "mine", "--json").ExitsWith(1).Rows[0]["changes"]!.AsArray())!;
        Assert.Equal("digest", change.Text("key"));
        Assert.Equal(before, desk.Folder.Read(Golden));

        Assert.Equal(before.Replace(change.Text("before"), change.Text("after")), Accept());
    }

    [Theory]
    [InlineData("trials: 41", "within sampling noise")]
    [InlineData("trials: 40\nlesion: [L3, R3]", "beyond sampling noise")]
    public void Diff_shows_a_value_before_and_after_and_weighs_the_change(string change, string weight)
    {
        var before = Accept().Split('\n').Single(line => line.StartsWith("metric", StringComparison.Ordinal));
        desk.Scenario("mine", Desk.Homing.Replace("trials: 40", change));

        Assert.Matches(
            $@"{Regex.Escape(before)} → [0-9.]+ \[.*\], {weight}", desk.Run("golden", "diff", "mine").ExitsWith(1).Output);
    }

    [Fact]
    public void A_renamed_scenario_has_a_missing_and_an_orphaned_golden_and_nothing_is_deleted()
    {
        var before = Accept();
        File.Move(desk.Folder["scenarios/mine.yaml"], desk.Folder["scenarios/ours.yaml"]);

        var run = desk.Run("run", "ours").ExitsWith(1);
        desk.Run("golden", "accept", "ours").ExitsWith(0);

        Assert.Contains("ours: the golden is missing", run.Output);
        Assert.Contains("mine.quick.verified.txt belongs to no scenario", run.Errors);
        Assert.Equal(before, desk.Folder.Read(Golden));
    }

    [Theory]
    [InlineData("--seed", "2")]
    [InlineData("--set", "trials=3")]
    public void With_a_seed_or_a_set_the_golden_is_skipped_which_may_be_made_a_failure(string option, string value)
    {
        Assert.Equal(["skipped"], desk.Run("run", "mine", option, value, "--json").ExitsWith(0).Column("golden"));
        Assert.Equal(
            ["skipped"], desk.Run("run", "mine", option, value, "--json", "--require-golden").ExitsWith(1).Column("golden"));
    }

    [Fact]
    public void Each_tier_has_a_golden_of_its_own()
    {
        Accept();

        Assert.Equal(["missing"], desk.Run("golden", "diff", "mine", "--tier", "full", "--json").ExitsWith(1).Column("golden"));
    }

    [Fact]
    public void A_golden_with_a_merge_conflict_differs_at_its_line_and_can_be_accepted_anew()
    {
        var whole = Accept();
        desk.Folder.Write(Golden, whole.Replace("tier", "<<<<<<< HEAD\ntier"));

        Assert.Contains("mine.quick.verified.txt:3", desk.Run("golden", "diff", "mine").ExitsWith(1).Output);
        Assert.Equal(whole, Accept());
    }

    [Fact]
    public void A_scenario_that_fails_is_never_accepted()
    {
        desk.Scenario("mine", Desk.Turntable + "neuron: { use: faulty, when: step }");

        desk.Run("golden", "accept", "mine", "--plugins", Desk.SamplePlugins).ExitsWith(3);

        Assert.False(File.Exists(desk.Folder[Golden]));
    }

    [Fact]
    public void A_carried_golden_does_not_vouch_for_a_users_scenario_of_the_same_name()
    {
        desk.Scenario("haferlach-2007/direction-cells", Desk.Turntable);

        Assert.Equal(
            ["missing"], desk.Run("golden", "diff", "haferlach-2007/direction-cells", "--json").ExitsWith(1).Column("golden"));
    }

    [Fact]
    public void A_checkout_with_crlf_line_ends_matches_its_goldens()
    {
        foreach (var file in Desk.Contents(Checkout.PathTo("scenarios")).Keys.Select(name => $"scenarios/{name}")
            .Concat(Desk.Contents(Checkout.PathTo("golden")).Keys.Select(name => $"golden/{name}")))
        {
            desk.Folder.Write(file, File.ReadAllText(Checkout.PathTo(file)).ReplaceLineEndings("\r\n"));
        }

        Assert.Equal(
            ["match", "match"],
            desk.Run("golden", "diff", "vickerstaff-2005/straight-routes", "haferlach-2007/speed-weighting", "--json")
                .Column("golden"));
    }

    public void Dispose() => desk.Dispose();

    private string Accept()
    {
        desk.Run("golden", "accept", "mine").ExitsWith(0);
        return desk.Folder.Read(Golden);
    }
}
