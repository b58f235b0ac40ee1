namespace PiHarness.Evolution.Tests.Protocol;

/// <summary>A whole search counts to 5. That of the variant <c>printed</c> belongs to the paper tier.</summary>
public sealed class PaperTierTests : IDisposable
{
    private const string Counts = """
        encoding: counter
        fitness: count
        evolution: { prefix: 2 }
        variants:
          ours: {}
          printed: { evolution: { tier: paper, replicates: 2 } }
        claims:
          ours: { says: It counts., basis: changed, measure: { table: trials, column: fitness, where: { variant: ours } }, min: 4.5 }
          printed:
            says: It counts.
            basis: paper
            measure: { table: champions, column: generations, statistic: min, where: { variant: printed, best: 1 } }
            min: 6
        """;

    private readonly UserFolder _user = TrackFolder.New().With("a", Counts);

    public void Dispose() => _user.Dispose();

    [Fact]
    public void Until_it_has_run_the_full_tier_judges_the_other_variants_and_leaves_no_champion_of_it()
    {
        var run = _user.Type("run a --tier full --out out");

        Assert.Equal(("not-run", "reproduced"), (Verdict(run, "printed"), Verdict(run, "ours")));
        Assert.Contains("need --tier paper", Claim(run, "printed").Text("explanation"));
        Assert.Equal(["ours-1.yaml"], Directory.GetFiles(_user["out/champions/a"]).Select(Path.GetFileName));
    }

    [Fact]
    public void Its_champions_give_the_lower_tiers_their_verdicts_and_the_full_tier_the_same_golden()
    {
        var paper = _user.Type("run a --tier paper --out out");
        _user.Type("champions accept out").ExitsWith(0);
        _user.Type("golden accept a --tier paper --from out").ExitsWith(0);

        var full = _user.Type("run a --tier full --require-golden").ExitsWith(0);

        Assert.Equal(paper.Digest, full.Digest);
        Assert.All([paper, full, _user.Type("run a")], run => Assert.Equal("reproduced", Verdict(run, "printed")));
        _user.Type("run a --tier paper --require-golden --no-cache").ExitsWith(0);
    }

    [Fact]
    public void A_claim_on_the_best_run_gives_every_run() =>
        Assert.Equal([6, 6], Claim(_user.Type("run a --tier paper"), "printed")["runs"]!.AsArray().Select(run => (double)run!));

    [Fact]
    public void A_mistake_in_a_variant_that_waits_is_refused_in_the_quick_tier() =>
        _user.With("a", Counts.Replace("column: generations", "column: generatons", StringComparison.Ordinal))
            .Type("run a").IsRefused("generatons");

    [Fact]
    public void A_variant_that_tests_its_champions_waits_for_them_too()
    {
        _user.With(
            "b",
            "variants: { own: {}, tested: { drop: evolution, champions: { of: a, variant: printed } } }",
            "claims.c: { says: So., measure: { table: trials, column: fitness, where: { variant: tested } }, min: 0 }");

        Assert.Contains("needs the champions of a", Claim(_user.Type("run b"), "c").Text("explanation"));
    }

    [Fact]
    public void A_seed_of_its_own_changes_the_search_and_not_the_test_trials()
    {
        const string Metrics = """
            analyses.trials.measures: foodDistance
            metrics: { food: { table: trials, column: foodDistance }, fitness: { table: progress, column: bestFitness } }
            """;

        var (plain, seeded) =
            (_user.With("b", Metrics).Type("run b"), _user.With("b", Metrics, "evolution.seed: 7").Type("run b"));

        Assert.Equal(plain.Metric("food"), seeded.Metric("food"));
        Assert.NotEqual(plain.Metric("fitness"), seeded.Metric("fitness"));
    }

    [Fact]
    public void A_stored_scenario_finds_champions_by_the_former_name_of_their_variant()
    {
        static string Tests(string variant) =>
            $"extends: vickerstaff-2003/_world\ntrials: 3\nchampions: {{ of: vickerstaff-2003/two-way, variant: {variant} }}";

        Assert.Equal(SharedHost.Run(Tests("ours")).Digest, SharedHost.Run(Tests("repaired")).Digest);
    }

    private static System.Text.Json.Nodes.JsonNode Claim(Outcome run, string id) =>
        run.Rows.Single()["claims"]!.AsArray().Single(claim => claim!.Text("id") == id)!;

    private static string Verdict(Outcome run, string id) => Claim(run, id).Text("verdict");
}
