namespace PiHarness.Cli.Tests.Plugins;

/// <summary>Plugins run in a process of their own, so that the worst of them fails its own scenario alone.</summary>
public sealed class MisbehaviourTests : IDisposable
{
    private readonly UserFolder user = new() { Plugins = TestPlugins.Sample };

    public MisbehaviourTests() => user.Scenario("sound", Turntable);

    public void Dispose() => user.Dispose();

    [Theory]
    [InlineData("does: exit", "ended its process with exit code 0")]
    [InlineData("does: exit, when: attach", "ended its process with exit code 0")]
    [InlineData("does: hang", "hangs: it gave no answer in 5 s")]
    [InlineData("does: overflow", "crashed")]
    [InlineData("does: throw-elsewhere", "crashed")]
    [InlineData("does: cancel", "failed with TaskCanceledException")]
    public void It_fails_by_name_and_the_other_results_are_kept(string deed, string words)
    {
        var run = Run(deed, "--plugin-timeout", "5").ExitsWith(3);

        Assert.Contains($"the plugin 'unruly' {words}", run.Rows[0].Text("failure"));
        Assert.Matches("^[0-9a-f]{32}$", run.Rows[1].Text("digest"));
        Assert.Contains(words, user.Read("piharness-out/junit.xml"));
    }

    [Theory]
    [InlineData("print", "a word from the plugin")]
    [InlineData("read", "bad: done")]
    public void The_console_is_not_its_to_spoil_or_to_wait_for(string deed, string onErrors)
    {
        var run = Run($"does: {deed}", "--seed", "1").ExitsWith(0);

        Assert.Equal(["bad", "sound"], run.Column("name"));
        Assert.Contains(onErrors, run.Errors);
    }

    [Theory]
    [InlineData("exit", "ended its process with exit code 0")]
    [InlineData("hang", "hangs")]
    [InlineData("overflow", "crashed")]
    public void A_driver_that_is_being_validated_fails_by_name_too(string deed, string words)
    {
        user.Run("robot", "record").ExitsWith(0);

        var run = user.Run(
            "trace", "validate", "recording.jsonl", "--robot", "koala", "--driver", "unruly-odometer",
            "--set", $"driver.does={deed}", "--plugins", TestPlugins.Sample, "--plugin-timeout", "3");

        Assert.Contains($"the plugin 'unruly-odometer' {words}", run.ExitsWith(3).Errors);
    }

    [FactIf(Available.Unix)]
    public async Task A_signal_ends_a_run_whose_plugin_hangs()
    {
        user.Scenario("bad", Turntable + "neuron: { use: unruly, does: hang }");
        using var run = user.Start("run bad --plugin-timeout 600");
        await run.Says("hanging");

        (await run.Signal("TERM")).ExitsWith(130);
    }

    [Fact]
    public async Task In_the_hosts_own_process_an_exit_is_still_no_success()
    {
        user.Scenario("bad", Turntable + "neuron: { use: unruly, does: exit }");
        using var run = user.Start("run bad --in-process");

        Assert.Contains("plugin", (await run.End()).ExitsWith(3).Errors);
    }

    [Fact]
    public void Both_processes_give_the_same_bits()
    {
        user.Scenario("homing", Homing + "sensors.own: echo");

        Assert.Equal(
            user.Type("run homing --no-cache").Digest,
            user.Run("run", "homing", "--no-cache", "--json", "--plugins", TestPlugins.Sample).Digest);
    }

    private Outcome Run(string deed, params string[] options)
    {
        user.Scenario("bad", Turntable + $"neuron: {{ use: unruly, {deed} }}");
        return user.Run(["run", "bad", "sound", "--json", "--plugins", TestPlugins.Sample, .. options]);
    }
}
