namespace PiHarness.Evolution.Tests.Protocol;

/// <summary>What later runs do with accepted champions. A whole run of <c>a</c> counts to 5, and its prefix to 1.</summary>
public sealed class StoredChampionTests : IDisposable
{
    private const string Stored = "scenarios/_champions/a/default-1.yaml";

    private const string Counts = """
        encoding: counter
        fitness: count
        evolution: { prefix: 2 }
        analyses: { trials: { measures: [fitness, foodDistance] } }
        metrics:
          count: { table: trials, column: fitness }
          food: { table: trials, column: foodDistance }
          runs: { table: champions, column: cells, statistic: sum }
        claims: { counts: { says: It counts to five., measure: count, min: 4.5 } }
        """;

    private readonly UserFolder _user = TrackFolder.New().With("a", Counts);

    public void Dispose() => _user.Dispose();

    [Fact]
    public void Without_them_the_quick_tier_runs_the_prefix_and_judges_no_claim()
    {
        var run = _user.Type("run a");

        Assert.Equal(1, run.Metric("count"));
        Assert.Contains("not-run", run.Field("claims"));
    }

    [Fact]
    public void With_them_it_judges_the_claims_on_trials_that_follow_the_seed_and_says_so()
    {
        Accept();

        var (run, reseeded) = (_user.Type("run a"), _user.Type("run a --seed 2"));

        Assert.Equal((5, 5), (run.Metric("count"), reseeded.Metric("count")));
        Assert.NotEqual(run.Metric("food"), reseeded.Metric("food"));
        Assert.Contains("\"reproduced\"", run.Field("claims"));
        Assert.Contains(
            "rest on 1 stored champion, tested afresh. Their runs took 6 generations, and 24 evaluations", run.Field("notes"));
    }

    [Fact]
    public void The_prefix_still_runs_so_that_a_changed_search_moves_the_digest_and_is_named()
    {
        Accept();
        var before = _user.Type("run a");

        var after = _user.With("a", Counts, "selection.population: 5").Type("run a");

        Assert.NotEqual(before.Digest, after.Digest);
        Assert.Matches("are stale.*selection.population", after.Field("notes"));
    }

    [Fact]
    public void Another_scenario_can_test_them_under_its_own_conditions()
    {
        Accept();
        _user.With(
            "b",
            Counts,
            "variants: { far: { drop: [evolution, encoding], champions: { of: a }, task: { nearest: 7, farthest: 7 } } }",
            "tiers.quick.drop: metrics.runs");

        var run = _user.Type("run b");

        Assert.Equal((5, 7), (run.Metric("count"), run.Metric("food")));
        Assert.Contains("tests stored champions of a", run.Field("notes"));
    }

    [Theory]
    [InlineData(
        "variants.b: { drop: evolution, champions: { of: a, variant: other } }",
        "no stored champion of the variant 'other'")]
    [InlineData("champions.of: a", "stored champions are tested, not evolved")]
    public void Champions_that_cannot_be_tested_are_refused_at_their_line(string line, string reason)
    {
        Accept();

        _user.With("b", line).Type("run b").IsRefused("b.yaml:3: ", reason);
    }

    [Fact]
    public void A_golden_of_the_full_tier_is_accepted_from_a_finished_run_without_evolving_again()
    {
        _user.With("h").Type("run h --tier full --out long");
        var checkpoint = _user["long/checkpoints/full/h/default-1.checkpoint"];
        var written = File.GetLastWriteTimeUtc(checkpoint);

        _user.Type("golden accept h --tier full --from long");

        Assert.Equal(written, File.GetLastWriteTimeUtc(checkpoint));
        Assert.Equal("match", _user.Type("run h --tier full").Field("golden"));
        _user.With("h", "trials: 9").Type("golden accept h --tier full --from long").IsRefused("'trials' was 8 and is 9");
        _user.Type("golden accept h --from nowhere").IsRefused("no such folder");
    }

    [Fact]
    public void They_do_not_speak_for_a_search_that_set_has_changed()
    {
        Accept();

        Assert.Equal(1, _user.Type("run a --set neuron=ctrnn").Metric("count"));
    }

    [Fact]
    public void Those_of_replicates_that_the_scenario_no_longer_has_do_not_count()
    {
        _user.With("a", Counts, "evolution.replicates: 3");
        Accept();

        Assert.Equal(2, _user.With("a", Counts, "evolution.replicates: 2").Type("run a").Metric("runs"));
    }

    [Fact]
    public void One_whose_variant_was_renamed_is_reported()
    {
        Accept();

        var run = _user.With("a", Counts, "variants: { renamed: {} }").Type("run a");

        Assert.Contains("default-1.yaml is not used, since there is no variant 'default'", run.Errors);
    }

    [Fact]
    public void Another_scenario_starts_from_the_stored_genome_and_its_mutants()
    {
        Accept();

        Assert.Equal(5 + 6, _user.With("b", Counts, "evolution.from.of: a").Type("run b --tier full").Metric("count"));
    }

    [Theory]
    [InlineData("evolution.from.of: c", "unknown scenario 'c'")]
    [InlineData("evolution.from.of: b", "'b' has no stored champion")]
    [InlineData("evolution.from.of: a\nneuron: ctrnn", "was evolved with 'neuron' ctrnn-with-gain")]
    [InlineData("evolution.from.of: a\nevolution.ranges.bias: [-9, 9]", "was evolved with 'evolution.ranges.bias' [-2, 2]")]
    public void An_ancestor_that_is_missing_or_whose_genes_mean_something_else_is_refused(string lines, string reason)
    {
        Accept();

        _user.With("b", Counts, lines).Type("run b").IsRefused("b.yaml:", reason);
    }

    [Fact]
    public void An_ancestor_is_refused_if_a_further_sensor_would_shift_its_links()
    {
        _user.With("a");
        Accept();

        _user.With("b", "evolution.from.of: a", "sensors.antenna: speed")
            .Type("run b")
            .IsRefused("b.yaml:3: ", "mean something else here: its link 'w");
    }

    [Fact]
    public void An_ancestor_that_cannot_be_decoded_is_blamed_and_not_the_encoding()
    {
        Accept();
        _user.Edit(Stored, text => text.Replace("- count 5", "- count", StringComparison.Ordinal));

        _user.With("b", Counts, "evolution.from.of: a").Type("run b").IsRefused($"{Stored}:", "this genome cannot be decoded");
    }

    [Theory]
    [InlineData("formatVersion: 1", "formatVersion: 2", "Update PiHarness")]
    [InlineData("- count 5", "- count 5,5", "should hold numbers")]
    [InlineData("pick: 5 0", "pick: 5", "needs 2 numbers")]
    [InlineData("bias: 5", "bais: 5", "Did you mean 'bias'?")]
    [InlineData("motor.forward: N", "motor.forward: M", "unknown cell 'M'")]
    public void A_damaged_one_is_refused_with_its_file_and_line(string whole, string damaged, string advice)
    {
        Accept();
        _user.Edit(Stored, text => text.Replace(whole, damaged, StringComparison.Ordinal));
        var line = 1 + Array.FindIndex(_user.Read(Stored).Split('\n'), text => text.Contains(damaged, StringComparison.Ordinal));

        _user.Type("run a").IsRefused(FormattableString.Invariant($"{Stored}:{line}: "), advice);
    }

    [Fact]
    public void One_that_was_saved_on_Windows_reads_the_same()
    {
        Accept();
        var before = _user.Type("run a");

        _user.Edit(Stored, text => "\uFEFF" + text.ReplaceLineEndings(" \r\n"));

        Assert.Equal(before.Digest, _user.Type("run a").Digest);
    }

    private void Accept()
    {
        _user.Type("run a --tier full --out out");
        Assert.Equal((int)Cli.ExitCode.Fine, _user.Type("champions accept out").Code);
    }
}
