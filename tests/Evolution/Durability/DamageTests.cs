using static PiHarness.Evolution.Tests.Durability.LongRun;

namespace PiHarness.Evolution.Tests.Durability;

public sealed class DamageTests : IDisposable
{
    private readonly UserFolder _user = NewFolder();

    public void Dispose() => _user.Dispose();

    [Fact]
    public async Task A_torn_checkpoint_falls_back_to_the_one_before()
    {
        await StopAt(20);
        _user.Edit(Checkpoint, text => text[..(text.Length / 2)]);

        var run = await _user.RunFull(Resume);

        Assert.Contains("is damaged. The run goes on from the one before.", run.Errors);
        Assert.InRange(run.FirstGeneration(), 19, 100);
        await _user.AssertUnbroken(run);
    }

    [Fact]
    public async Task With_one_digit_changed_and_the_one_before_empty_the_run_starts_again_and_says_so()
    {
        await StopAt(20);
        _user.Edit(Checkpoint, text => text.Replace("\"restarts\":0", "\"restarts\":1", StringComparison.Ordinal));
        _user.Edit(Checkpoint + ".previous", _ => "");

        var run = await _user.RunFull(Resume);

        Assert.Contains("is damaged. The run goes on from the start.", run.Errors);
        await _user.AssertUnbroken(run);
    }

    [Fact]
    public async Task A_checkpoint_of_a_newer_format_is_refused_and_kept_whatever_follows_its_first_words()
    {
        await StopAt(3);
        _user.Edit(Checkpoint, _ => "piharness-checkpoint 99\n");

        (await _user.RunFull(Resume)).IsRefused("default-1.checkpoint:1: ", "Update PiHarness");

        Assert.Equal("piharness-checkpoint 99\n", _user.Read(Checkpoint));
    }

    [FactIf(Available.Unix, "signals and resource limits")]
    public async Task A_disk_that_takes_no_more_gives_a_clear_error_and_leaves_the_last_checkpoint_whole()
    {
        await StopAt(20);
        var last = _user.Read(Checkpoint);

        // The runtime keeps its compiled code in a file, which the limit would hit first.
        var full = await _user.RunFull(
            $"{EveryGeneration} --resume", shell: "trap '' XFSZ; ulimit -f 1; export DOTNET_EnableWriteXorExecute=0");

        full.IsRefused("cannot write", "default-1.checkpoint", "--resume");
        Assert.Equal(last, _user.Read(Checkpoint));
        await _user.AssertUnbroken(await _user.RunFull(Resume));
        Assert.Equal(
            ["default-1.checkpoint", "default-1.checkpoint.previous"], _user.FilesIn(Path.GetDirectoryName(Checkpoint)!));
    }

    /// <summary>A kill can fall between two renamings, and these tests need both files.</summary>
    private async Task StopAt(int generation)
    {
        using var run = _user.StartFull(EveryGeneration, slowFrom: generation);
        await run.Reach(generation);
        await run.Kill();
        if (!File.Exists(_user[Checkpoint]))
        {
            File.Move(_user[Checkpoint + ".next"], _user[Checkpoint]);
        }
    }
}
