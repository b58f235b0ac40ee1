using PiHarness.Host.Execution;

namespace PiHarness.Sharing.Tests;

/// <summary>A plugin opens its paths from the current folder, so most of these commands have a process of their own.</summary>
public sealed class StaleResultTests : IDisposable
{
    private readonly UserFolder _user = NewSuite();

    public void Dispose() => _user.Dispose();

    [Theory]
    [InlineData("file-reader", "number.txt", "1/1")]
    [InlineData("{ use: file-reader, path: other.txt }", "other.txt", "1/1")]
    [InlineData("folder-reader", "data/number.txt", "0/1")]
    [InlineData("fixed-reader", "number.txt", "0/1")]
    public async Task A_changed_file_is_read_afresh_by_the_cache_and_by_a_resume(string sensor, string file, string hits)
    {
        Reading(sensor);
        _user.Write(file, "1");
        await Run("run reading --tier full --out a");
        Assert.Equal(hits, (await Run("run reading --tier full --out b")).Hits());

        _user.Write(file, "2");

        Assert.Equal(2, (await Run("run reading --tier full --out a --resume")).Metric("read"));
    }

    [Theory]
    [InlineData("file-reader", "number.txt")]
    [InlineData("folder-reader", "data/number.txt")]
    public async Task A_shard_is_not_merged_once_its_file_has_changed(string sensor, string file)
    {
        Reading(sensor);
        _user.Write(file, "1");
        (await Run("run reading --shard 1/1 --out shard")).ExitsWith(0);

        _user.Write(file, "2");

        (await Run("merge shard")).IsRefused(file.Split('/')[0]);
    }

    [Theory]
    [InlineData("variable-reader", "Environment.GetEnvironmentVariable")]
    [InlineData("library-reader", "Assembly.Load")]
    [InlineData("native-reader", "NativeLibrary.TryLoad")]
    public void A_plugin_whose_inputs_cannot_be_known_is_never_cached_and_the_run_says_why(string sensor, string call)
    {
        Reading(sensor);
        _user.Type("run reading");

        var again = _user.Type("run reading");

        Assert.Equal("0/1", again.Hits());
        Assert.Contains($"calls {call}), so its results are never cached", again.Rows[0]["notes"]![0]!.ToString());
    }

    [Theory]
    [InlineData("runtimes/linux-x64/native/libodometer.so")]
    [InlineData("runtimes/unix/lib/net10.0/Gain.dll")]
    [InlineData("weights.bin")]
    public void Any_file_in_a_plugins_build_folder_is_an_input_of_the_cache_a_resume_and_a_merge(string file)
    {
        const string Evolve = "run lab/evolving --tier full --set evolution.generations=3";
        _user.Write($"plugins/EvolutionProbes/{file}", "old");
        _user.Type($"{Evolve} --shard 1/1 --out shard").ExitsWith(0);
        Assert.Equal("3/3", _user.Type(Evolve).Hits());

        _user.Write($"plugins/EvolutionProbes/{file}", "new");

        Assert.Equal("0/3", _user.Type(Evolve).Hits());
        _user.Type("merge shard").IsRefused("the build folder of the selection better-half");
        _user.Type($"{Evolve} --shard 1/1 --out shard --resume --no-cache")
            .IsRefused("the build folder of the selection better-half has changed");
    }

    [Fact]
    public async Task A_checkpoint_is_refused_once_a_file_that_no_hash_covers_has_changed()
    {
        const string Evolve = "run lab/evolving --tier full --set fitness=file-fitness --set evolution.generations=3 --out out";
        _user.Write("number.txt", "1");
        var digest = (await Run(Evolve)).Digest;
        Assert.Equal(digest, (await Run($"{Evolve} --resume")).Digest);

        _user.Write("number.txt", "2");

        Assert.Contains(
            "no longer gives what its checkpoint shows", (await Run($"{Evolve} --resume")).ExitsWith(3).Field("failure"));
    }

    [Fact]
    public void A_file_that_is_edited_after_planning_fails_its_scenario_and_spoils_no_later_one()
    {
        var path = _user.Write("number.txt", "1");
        Reading($"{{ use: file-reader, path: '{path}' }}");
        using var host = new UserHost(_user.Root, "plugins");
        using var cache = new ResultCache(_user["cache"], long.MaxValue);
        var files = host.NewHarness().Workspace.Select(["reading"]);
        var editing = new JsonRunner(host.Runner) { BeforeRun = () => _user.Write("number.txt", "2") };

        var refusal = host.NewHarness(editing).Run(files, new() { Cache = cache }).Scenarios[0].Failure;
        _user.Write("number.txt", "1");

        Assert.Contains("number.txt has changed since the run was planned", refusal);
        Assert.Equal(1, host.NewHarness().Run(files, new() { Cache = cache }).Scenarios[0].Metrics[0].Estimate.Value);
    }

    [Fact]
    public void The_order_of_cells_is_an_input_and_that_of_a_scenarios_keys_is_none()
    {
        string HitsWith(string keys)
        {
            _user.Scenario("ordered", Turntable + keys);
            return _user.Type("run ordered").Hits();
        }

        const string Network = "network: { cells: { A: { tau: 1 }, B: { tau: 2 } }, motors: { motor.left: A } }\n";
        HitsWith($"neuron: ctrnn\n{Network}");

        Assert.Equal("1/1", HitsWith($"{Network}neuron: ctrnn\n"));
        Assert.Equal(
            "0/1", HitsWith($"neuron: ctrnn\n{Network.Replace("A: { tau: 1 }, B: { tau: 2 }", "B: { tau: 2 }, A: { tau: 1 }")}"));
    }

    [Fact]
    public void All_that_the_papers_scenarios_read_is_known()
    {
        using var host = new UserHost(Checkout.Root);
        var harness = host.NewHarness();

        Assert.Empty(
            from file in harness.Workspace.AllScenarios()
            let scenario = harness.Loader.Load(new(file, Host.Scenarios.Overrides.None))
            from note in harness.Preview(scenario).Notes
            where note.Contains("never cached", StringComparison.Ordinal)
            select $"{file.Name}: {note}");
    }

    private void Reading(string sensor) => _user.Scenario("reading", Turntable + $$"""
        sensors.reader: {{sensor}}
        analyses.trials: { use: trials, measures: read }
        metrics.read: { table: trials, column: read }
        """);

    private Task<Outcome> Run(string command) => _user.Launch([], [.. command.Split(' '), "--plugins", "plugins", "--json"]);
}
