using System.Text.RegularExpressions;

namespace PiHarness.Sharing.Tests.Cluster;

public sealed class SameDigestTests
{
    [FactIf(Available.Redis)]
    public async Task One_process_three_shards_and_two_workers_of_which_one_is_killed_give_the_same_digests()
    {
        const string Run = "run lab --tier full --no-cache";
        using var user = NewSuite();
        user.Announce();
        using var redis = await Redis.Start(user);
        using var victim = user.Start($"worker {redis.Option} --threads 1", slowFrom: 20);
        var alone = user.Type($"{Run} --out alone");
        Array.ForEach([1, 2, 3], number => user.Type($"{Run} --shard {number}/3 --out s{number}").ExitsWith(0));
        var merged = user.Type("merge s1 s2 s3 --out merged");

        using var run = user.Start($"{Run} {redis.Option} --checkpoint-seconds 0 --out spread");
        await run.Until(() => Directory.Exists(user["spread/checkpoints"]));
        using var survivor = user.Start($"worker {redis.Option} --threads 1");
        await survivor.Says("generation 200\n");
        await victim.Kill();
        var spread = await run.End();

        Assert.Equal(3, alone.Column("digest").Distinct().Count());
        Assert.Equal(alone.Column("digest"), merged.Column("digest"));
        Assert.Equal(alone.Column("digest"), spread.Column("digest"));
        Assert.Equal(user.Outputs("alone"), user.Outputs("spread"));
        Assert.Contains("was lost", spread.Errors);

        // The survivor ended all three replicates, and began only two: it took the third up from the victim's checkpoint.
        Assert.Equal((2, 3), (Regex.Count(survivor.Log, "generation 2\n"), Regex.Count(survivor.Log, "generation 200\n")));
    }
}
