using System.Text.RegularExpressions;

namespace PiHarness.Sharing.Tests.Cluster;

public sealed class InterruptionTests : IDisposable
{
    private const string Run = "run lab --tier full --no-cache";

    private readonly UserFolder _user = NewSuite();

    public InterruptionTests() => _user.Announce();

    public void Dispose() => _user.Dispose();

    /// <summary>No checkpoint is due in all this time, so the only one is what the worker leaves as it goes.</summary>
    [FactIf(Available.Redis)]
    public async Task A_worker_that_leaves_hands_its_work_over_and_a_killed_coordinator_goes_on_with_resume()
    {
        using var redis = await Redis.Start(_user);
        var command = $"{Run} {redis.Option} --checkpoint-seconds 1000 --out spread";
        using var leaving = _user.Start($"worker {redis.Option} --threads 2", slowFrom: 20);
        _user.Edit("scenarios/lab/evolving.yaml", "replicates: 3", "replicates: 1");
        using var killed = _user.Start(command);
        _user.Type($"{Run} --out alone");
        await Task.WhenAll(killed.Says("lab/swept: done"), killed.Says("lab/walking: done"), leaving.Says("generation 20\n"));

        (await leaving.Signal("TERM")).ExitsWith(0);
        await killed.Says("has left after 4 units");
        await killed.Kill();
        using var next = _user.Start($"worker {redis.Option}");
        var resumed = _user.Type($"{command} --resume");

        Assert.Equal(_user.Outputs("alone"), _user.Outputs("spread"));
        Assert.Contains("did 1 unit.", resumed.Errors);
        Assert.InRange(Regex.Count(next.Log, "generation"), 1, 183);
    }

    [FactIf(Available.Redis)]
    public async Task Losing_redis_ends_the_run_and_the_worker_in_plain_words_and_loses_no_finished_unit()
    {
        using var redis = await Redis.Start(_user);
        using var worker = _user.Start($"worker {redis.Option} --threads 4", slowFrom: 20);
        using var run = _user.Start($"{Run} {redis.Option} --out spread");
        _user.Type($"{Run} --out alone");
        await Task.WhenAll(run.Says("lab/swept: done"), run.Says("lab/walking: done"));

        await redis.Server.Kill();

        foreach (var ended in await Task.WhenAll(run.End(), worker.End()))
        {
            Assert.Contains($"error: Redis at 127.0.0.1:{redis.Port} was lost", ended.ExitsWith(3).Errors);
            Assert.DoesNotContain("   at ", ended.Errors);
        }

        Assert.Contains("repeat the command with --resume", run.Log);
        Assert.Contains("That leaves out 4 finished units.", _user.Type($"{Run} --out spread --resume").Errors);
        Assert.Equal(_user.Outputs("alone"), _user.Outputs("spread"));
    }
}
