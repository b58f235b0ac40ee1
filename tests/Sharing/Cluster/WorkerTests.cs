using System.Text.RegularExpressions;

namespace PiHarness.Sharing.Tests.Cluster;

public sealed class WorkerTests : IDisposable
{
    private const string Probe = Turntable + """
        sensors.count: orleans-count
        analyses.trials: { use: trials, measures: orleans }
        metrics.orleans: { table: trials, column: orleans }
        """;

    private readonly UserFolder _user = NewSuite();

    public void Dispose() => _user.Dispose();

    [FactIf(Available.Redis)]
    public async Task A_worker_without_any_scenario_serves_runs_and_comparisons_and_outlives_a_unit_that_always_fails()
    {
        using var elsewhere = new UserFolder { Plugins = "plugins" };
        elsewhere.CopyPlugins("plugins");
        using var redis = await Redis.Start(_user);
        using var worker = elsewhere.Start($"worker {redis.Option}");
        _user.Scenario("failing", Failing);
        _user.Scenario("probe", Probe);
        await worker.Says("has joined");

        var run = _user.Type($"run failing lab {redis.Option}").ExitsWith(3);

        Assert.Matches(@"In 'b', the plugin 'faulty' failed .* broke in reset \(tried 3 times\)\z", run.Rows[0].Text("failure"));
        Assert.Equal(_user.Type("run failing lab --no-cache").Column("digest"), run.Column("digest"));
        Assert.InRange(_user.Type("run probe --no-cache").Metric("orleans"), 1, 100);
        await worker.Until(() => Regex.Count(worker.Log, "failing 'b' 1 failed") >= 3);
        Assert.Equal(3, Regex.Count(worker.Log, "failing 'b' 1 failed"));
        Assert.Equal("3/3 3/3 1/1", _user.Type("run lab").Hits());

        const string Compare = "compare lab/evolving --vary encoding.neurons=2 --evaluations 60 --metric fitness --no-cache";
        var spread = _user.Type($"{Compare} {redis.Option}").ExitsWith(0);
        Assert.Equal(_user.Type(Compare).Output, spread.Output);
        Assert.Matches(@"did \d+ units", spread.Errors);

        var refused = _user.Type($"run lab/walking {redis.Option} --no-cache --wait 1", _user.Rebuilt("SharingProbes"));
        refused.IsRefused("no worker can be used", "the code of the neuron relay-cell is ", "on the worker");
        await worker.Says("A run has refused this worker: the code of the ");
        Assert.Equal(["plugins"], Directory.GetFileSystemEntries(elsewhere.Root).Select(Path.GetFileName));
    }

    [FactIf(Available.Redis)]
    public async Task A_cluster_without_a_worker_says_so()
    {
        using var redis = await Redis.Start(_user);

        Assert.Contains("no worker has come", _user.Type($"run lab/walking {redis.Option} --wait 1").ExitsWith(3).Errors);
    }

    [Fact]
    public async Task An_ordinary_run_loads_nothing_of_orleans_or_redis()
    {
        _user.Scenario("probe", Probe);

        using var run = _user.Start("run probe --in-process");

        Assert.Equal(0, (await run.End()).Rows[0]["metrics"]!.Number("orleans"));
    }
}
