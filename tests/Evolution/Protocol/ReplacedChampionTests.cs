namespace PiHarness.Evolution.Tests.Protocol;

/// <summary>A champion was costly, so none is lost unasked, and none is trusted once its search has changed.</summary>
public sealed class ReplacedChampionTests : IDisposable
{
    private const string Stored = "scenarios/_champions/a/default-1.yaml", Evolved = "out/champions/a/default-1.yaml";

    private readonly UserFolder _user = TrackFolder.New().With("a");

    public void Dispose() => _user.Dispose();

    [Fact]
    public void Two_champions_for_one_place_are_refused_and_both_are_kept()
    {
        _user.Type("run a --tier full --out runs/1");
        _user.Type("run a --tier full --seed 2 --out runs/2");

        _user.Type("champions accept runs").IsRefused("two champions for one place");

        Assert.Equal(2, Directory.GetFiles(_user.Root, "default-1.yaml", SearchOption.AllDirectories).Length);
    }

    [Fact]
    public void A_leftover_replaces_a_stored_one_only_when_that_is_asked_for()
    {
        _user.With("b").Type("run a --tier full --out out");
        _user.Type("champions accept out").ExitsWith(0);
        var first = _user.Read(Stored);
        _user.Type("run a --tier full --seed 2 --out out");
        _user.Type("run b --tier full --out out");

        _user.Type("champions accept out").IsRefused("seed 1", "seed 2", "--replace");
        _user.Type("champions accept out b").ExitsWith(0);
        Assert.Equal(first, _user.Read(Stored));

        _user.Type("champions accept out --replace").ExitsWith(0);
        Assert.Equal(_user.Read(Evolved), _user.Read(Stored));
    }

    [Fact]
    public void The_same_champion_with_its_keys_in_another_order_needs_no_replace()
    {
        _user.Type("run a --tier full --out out");
        _user.Type("champions accept out").ExitsWith(0);
        _user.Edit(Stored, text => text.Replace("replicate: 1\n", "", StringComparison.Ordinal) + "replicate: 1\n");

        _user.Type("champions accept out").ExitsWith(0);

        Assert.Equal(_user.Read(Evolved), _user.Read(Stored));
    }

    [Fact]
    public void A_short_run_into_the_folder_of_a_long_one_sets_its_champion_aside()
    {
        _user.Type("run a --tier full --out out");
        var costly = _user.Read(Evolved);

        var run = _user.Type("run a --tier full --set evolution.generations=1 --out out");

        Assert.Contains("superseded", run.Errors);
        Assert.Equal(costly, _user.Read("out/superseded/1/champions/a/default-1.yaml"));
    }

    [Fact]
    public void A_change_to_a_stage_beyond_the_prefix_makes_the_champions_stale_and_the_golden_differ()
    {
        _user.With("a", "evolution: { prefix: 1, stages: { first: { generations: 3 }, second: { trials: 5 } } }", """
            claims.c: { says: So., measure: { table: champions, column: cells, statistic: min }, min: 1 }
            """).Type("run a --tier full --out out");
        _user.Type("champions accept out");
        _user.Type("golden accept a");
        var before = _user.Type("run a").ExitsWith(0);

        _user.Edit("scenarios/a.yaml", "trials: 5", "trials: 6");

        var after = _user.Type("run a").ExitsWith(1);
        Assert.Contains("champions.default", after.Field("goldenChanges"));
        Assert.Equal(
            ["reproduced", "not-run"], new[] { before, after }.Select(run => run.Rows[0]["claims"]![0]!.Text("verdict")));
    }

    [Fact]
    public void A_claim_about_the_search_is_not_judged_on_champions_from_another_world()
    {
        _user.With(
            "a", "evolution.prefix: 1",
            "claims.c: { says: So., measure: { table: champions, column: cells, statistic: min }, min: 1 }")
            .Type("run a --tier full --out out");
        _user.Type("champions accept out");

        Assert.Equal("not-run", _user.Type("run a --set sensors.speed.noise=0.2").Rows[0]["claims"]![0]!.Text("verdict"));
    }
}
