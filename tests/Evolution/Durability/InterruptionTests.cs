using PiHarness.Cli;
using static PiHarness.Evolution.Tests.Durability.LongRun;

namespace PiHarness.Evolution.Tests.Durability;

public sealed class InterruptionTests : IDisposable
{
    /// <summary>Tests that were started as a background job ignore Ctrl-C, and so would their children.</summary>
    private const string HearCtrlC = """env --default-signal=INT true 2>/dev/null && set -- env --default-signal=INT "$@" """;

    private readonly Desk _desk = NewDesk();

    public void Dispose() => _desk.Dispose();

    [Fact]
    public async Task A_run_killed_again_and_again_and_resumed_on_other_threads_ends_on_the_same_bits()
    {
        await _desk.KillAt(1, $"{EveryGeneration} --threads 1");
        await _desk.KillAt(20, $"{EveryGeneration} --resume --threads 8");
        await _desk.KillAt(60, $"{EveryGeneration} --resume --threads 2");

        var run = await CliProcess.Run(_desk, $"{Resume} --threads 3");

        Assert.InRange(run.FirstGeneration(), 60, 100);
        await _desk.AssertUnbroken(run);
    }

    [Fact]
    public async Task A_run_killed_as_it_changes_stage_ends_on_the_same_bits()
    {
        using (var killed = new CliProcess(_desk, EveryGeneration, crawlFrom: 100))
        {
            await killed.Reach(100);
            await killed.Reach(1);
            await killed.Kill();
        }

        var run = await CliProcess.Run(_desk, $"{Resume} --threads 4");

        Assert.DoesNotContain("generation 100\n", run.Errors);
        await _desk.AssertUnbroken(run);
    }

    [PosixTheory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public async Task A_signal_to_stop_writes_a_checkpoint_that_was_not_yet_due(string signal)
    {
        using var first = new CliProcess(_desk, "long --checkpoint-seconds 3600", crawlFrom: 10, shell: HearCtrlC);
        await first.Reach(10);
        Assert.False(File.Exists(_desk[Checkpoint]));

        var stopped = await first.Signal(signal);
        var run = await CliProcess.Run(_desk, Resume);

        Assert.Equal(ExitCode.Interrupted, stopped.Code);
        Assert.Contains("--resume", stopped.Errors);
        Assert.InRange(run.FirstGeneration(), 10, 100);
        await _desk.AssertUnbroken(run);
    }

    [Fact]
    public async Task A_second_run_on_the_folder_is_refused_until_the_first_has_died()
    {
        using var first = new CliProcess(_desk, EveryGeneration, crawlFrom: 5);
        await first.Reach(5);

        (await CliProcess.Run(_desk, Resume)).IsRefused("another run is using this folder");

        await first.Kill();
        await _desk.AssertUnbroken(await CliProcess.Run(_desk, Resume));
    }

    [Fact]
    public async Task Forgetting_resume_once_does_not_cost_the_checkpoint()
    {
        await _desk.KillAt(50);
        await _desk.KillAt(3);

        Assert.InRange((await CliProcess.Run(_desk, Resume)).FirstGeneration(), 50, 100);
    }
}
