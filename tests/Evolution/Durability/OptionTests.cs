namespace PiHarness.Evolution.Tests.Durability;

public sealed class OptionTests : IDisposable
{
    private readonly UserFolder _user = TrackFolder.New().With("a");

    public void Dispose() => _user.Dispose();

    [Fact]
    public void Resuming_in_a_folder_without_checkpoints_says_that_the_run_starts_afresh()
    {
        Assert.Contains("there are no checkpoints in", _user.Type("run a --tier full --resume").Errors);
        Assert.DoesNotContain("there are no checkpoints in", _user.Type("run a --tier full --resume").Errors);
    }

    [Fact]
    public void The_quick_tier_does_not_resume_from_the_full_tiers_checkpoint()
    {
        var fresh = _user.With("a", "evolution.prefix: 2").Type("run a").Digest;

        _user.Type("run a --tier full");

        Assert.Equal(fresh, _user.Type("run a --resume").Digest);
    }

    [Theory]
    [InlineData("-1")]
    [InlineData("soon")]
    public void A_time_between_checkpoints_that_is_no_time_is_refused(string seconds) =>
        _user.Type($"run a --checkpoint-seconds {seconds}").IsRefused("--checkpoint-seconds: ");
}
