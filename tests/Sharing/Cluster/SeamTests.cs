using PiHarness.Cluster;
using PiHarness.Experiments.Units;
using PiHarness.Host.Execution;
using PiHarness.Results;

namespace PiHarness.Sharing.Tests.Cluster;

/// <summary>What any cluster may do to a queue, played without a network.</summary>
public sealed class SeamTests : IDisposable
{
    private readonly UserFolder _user = NewSuite();
    private readonly UserHost _host;

    public SeamTests() => _host = new(_user.Root, "plugins");

    public void Dispose()
    {
        _host.Dispose();
        _user.Dispose();
    }

    [Theory]
    [InlineData("lab/swept")]
    [InlineData("haferlach-2007/cosine-pair")]
    public void A_unit_that_is_run_twice_counts_once(string scenario)
    {
        var twice = Run(scenario, assignment => Array.ForEach([Do(assignment), Do(assignment)], assignment.Finish));

        var once = Run(scenario, null);
        Assert.Equal((once.Digest, once.AgentSteps, once.Units), (twice.Digest, twice.AgentSteps, twice.Units));
        Assert.Equal(once.Metrics.Select(metric => metric.Estimate), twice.Metrics.Select(metric => metric.Estimate));
    }

    [Fact]
    public void A_unit_that_takes_its_workers_down_waits_until_the_rest_are_done_for_its_last_try()
    {
        var tried = new List<char>();

        var result = Run("lab/evolving", assignment =>
        {
            tried.Add(assignment.Name[^1]);
            if (tried[^1] == '1')
            {
                assignment.Fail("the worker was lost");
                return;
            }

            assignment.Finish(Do(assignment));
        });

        Assert.Equal(("11231", "the worker was lost (tried 3 times)"), (string.Concat(tried), result.Failure));
    }

    [Fact]
    public void A_unit_that_gets_further_each_time_outlasts_any_number_of_workers()
    {
        _user.Edit("scenarios/lab/evolving.yaml", "prefix: 2", "prefix: 8");
        var losses = 0;

        var result = Run("lab/evolving", assignment =>
        {
            var checkpoints = new List<Checkpoint>();
            var finished = _host.Runner.Run(
                assignment.Unit,
                new(default) { Checkpointing = assignment.Checkpointing with { Seconds = 0 }, Save = checkpoints.Add });
            if (checkpoints is [var first, ..])
            {
                losses++;
                assignment.Save(first);
                assignment.Fail("the worker was lost");
            }
            else
            {
                assignment.Finish(finished);
            }
        });

        Assert.Equal((3 * 8, Run("lab/evolving", null).Digest), (losses, result.Digest));
    }

    [Theory]
    [InlineData("the version of the numerics", "2", "the version of the numerics is 2 on the worker and 1 in the run")]
    [InlineData("the digest of a sample of the numerics", "0", "the digest of a sample of the numerics is 0 on the worker")]
    [InlineData("the code of the engine", "0", "the code of the engine is 0 on the worker")]
    [InlineData("the code of the selection better-half", null, "the worker lacks the code of the selection better-half")]
    public void A_worker_that_differs_is_told_apart_and_one_with_more_plugins_is_not(string part, string? value, string words)
    {
        var (run, worker) = (Fingerprint.Of(_host.Runner.Plugins), Fingerprint.Of(_host.Runner.Plugins));
        worker["the code of the neuron further"] = "0";
        Assert.Null(Fingerprint.Difference(run, worker));

        worker.Remove(part);
        _ = value is not null && worker.TryAdd(part, value);

        Assert.StartsWith(words, Fingerprint.Difference(run, worker));
    }

    private UnitResult Do(Assignment assignment) => _host.Runner.Run(assignment.Unit, new(default));

    private ScenarioResult Run(string scenario, Action<Assignment>? handle)
    {
        var harness = _host.NewHarness();
        return harness.Run(harness.Workspace.Select([scenario]), new() { Cluster = handle is null ? null : new Played(handle) })
            .Scenarios[0];
    }

    private sealed class Played(Action<Assignment> handle) : IWorkforce
    {
        public void Work(PendingUnits queue, CancellationToken cancellation)
        {
            while (queue.Take() is { } assignment)
            {
                handle(assignment);
            }

            Assert.Equal((0, true), (queue.Left, queue.Done.IsCompleted));
        }
    }
}
