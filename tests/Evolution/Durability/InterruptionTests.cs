using PiHarness.Cli;
using static PiHarness.Evolution.Tests.Durability.LongRun;

namespace PiHarness.Evolution.Tests.Durability;

public sealed class InterruptionTests : IDisposable
{
    /// <summary>Tests that were started as a background job ignore Ctrl-C, and so would their children.</summary>
    private const string HearCtrlC = """env --default-signal=INT true 2>/dev/null && set -- env --default-signal=INT "$@" """;

    private readonly UserFolder _user = NewFolder();

    public void Dispose() => _user.Dispose();

    [Fact]
    public async Task A_run_killed_again_and_again_and_resumed_on_other_threads_ends_on_the_same_bits()
    {
        await _user.KillAt(1, $"{EveryGeneration} --threads 1");
        await _user.KillAt(20, $"{EveryGeneration} --resume --threads 8");
        await _user.KillAt(60, $"{EveryGeneration} --resume --threads 2");

        var run = await _user.RunFull($"{Resume} --threads 3");

        Assert.InRange(run.FirstGeneration(), 60, 100);
        await _user.AssertUnbroken(run);
    }

    [Fact]
    public async Task A_run_killed_as_it_changes_stage_ends_on_the_same_bits()
    {
        using (var killed = _user.StartFull(EveryGeneration, slowFrom: 100))
        {
            await killed.Reach(100);
            await killed.Reach(1);
            await killed.Kill();
        }

        var run = await _user.RunFull($"{Resume} --threads 4");

        Assert.DoesNotContain("generation 100\n", run.Errors);
        await _user.AssertUnbroken(run);
    }

    [TheoryIf(Available.Unix, "signals and resource limits")]
    [InlineData("INT")]
    [InlineData("TERM")]
    public async Task A_signal_to_stop_writes_a_checkpoint_that_was_not_yet_due(string signal)
    {
        using var first = _user.StartFull("long --checkpoint-seconds 3600", slowFrom: 10, shell: HearCtrlC);
        await first.Reach(10);
        Assert.False(File.Exists(_user[Checkpoint]));

        var stopped = await first.Signal(signal);
        var run = await _user.RunFull(Resume);

        Assert.Equal((int)ExitCode.Interrupted, stopped.Code);
        Assert.Contains("--resume", stopped.Errors);
        Assert.InRange(run.FirstGeneration(), 10, 100);
        await _user.AssertUnbroken(run);
    }

    [Fact]
    public async Task A_second_run_on_the_folder_is_refused_until_the_first_has_died()
    {
        using var first = _user.StartFull(EveryGeneration, slowFrom: 5);
        await first.Reach(5);

        (await _user.RunFull(Resume)).IsRefused("another run is using this folder");

        await first.Kill();
        await _user.AssertUnbroken(await _user.RunFull(Resume));
    }

    [Fact]
    public async Task Forgetting_resume_once_does_not_cost_the_checkpoint()
    {
        await _user.KillAt(50);
        await _user.KillAt(3);

        Assert.InRange((await _user.RunFull(Resume)).FirstGeneration(), 50, 100);
    }
}
