using PiHarness.Cli;
using static PiHarness.Evolution.Tests.Durability.LongRun;

namespace PiHarness.Evolution.Tests.Durability;

public sealed class ChangeTests : IDisposable
{
    private readonly UserFolder _user = NewFolder();

    public void Dispose() => _user.Dispose();

    [Fact]
    public async Task A_changed_parameter_or_seed_is_named_and_the_checkpoint_outlives_the_refusal()
    {
        await _user.KillAt(5);

        (await _user.RunFull($"{Resume} --set task.farthest=7 --seed 2"))
            .IsRefused("'task.farthest' was 6 and is 7", "'seed' was 1 and is 2", "run without --resume");

        Assert.InRange((await _user.RunFull(Resume)).FirstGeneration(), 5, 100);
    }

    [Fact]
    public async Task A_rebuilt_plugin_is_named_and_one_that_was_only_moved_is_not()
    {
        await _user.KillAt(5);
        var copy = Path.Combine(Directory.CreateDirectory(_user["moved"]).FullName, "EvolutionProbes.dll");
        File.Copy(Path.Combine(TestPlugins.EvolutionProbes, "EvolutionProbes.dll"), copy);
        await _user.AssertUnbroken(await _user.RunFull(Resume, plugins: "moved"));

        await File.AppendAllBytesAsync(copy, [0]);

        (await _user.RunFull(Resume, plugins: "moved")).IsRefused("the code of the selection announcer has changed");
    }

    [Fact]
    public async Task A_change_to_a_later_variant_is_refused_under_set_too_and_not_left_out_as_a_misfit()
    {
        _user.With("two", "variants: { first: {}, second: { body.gusts: 0.5 } }");
        await _user.RunFull("two --set trials=3");

        _user.With("two", "variants: { first: {}, second: { body.gusts: 0.25 } }");

        (await _user.RunFull("two --set trials=3 --resume")).IsRefused("'body.gusts' was 0.5 and is 0.25");
    }

    [Fact]
    public async Task A_suite_with_a_passed_a_failed_and_a_skipped_scenario_resumes_to_the_same_results()
    {
        const string Suite = "passes fails differs long --threads 1";
        const string Counts = "encoding: counter\nfitness: { use: count, unscorable: [3] }";
        _user.With("passes", Counts)
            .With("differs")
            .With("fails", Counts, "evolution.stages: { a: { generations: 3 }, b: { set: { fitness.unscorable: [2, 3] } } }");
        _user.Type("golden accept passes differs --tier full");
        _user.With("differs", "seed: 2");
        static IEnumerable<string> States(Outcome run) =>
            run.Rows.Select(
                scenario => $"{scenario["golden"]} {scenario["digest"]} {scenario["failure"]} {scenario["notes"]}");

        await _user.KillAt(20, $"{Suite} --checkpoint-seconds 0");
        var resumed = await _user.RunFull($"{Suite} --resume");
        var again = await _user.RunFull($"{Suite} --resume");

        Assert.Equal(["match", "skipped", "differs", "missing"], resumed.Rows.Select(scenario => $"{scenario["golden"]}"));
        Assert.Equal(((int)ExitCode.PluginFailed, (int)ExitCode.PluginFailed), (resumed.Code, again.Code));
        Assert.Equal(States(resumed), States(again));
        Assert.Equal(["default-1.checkpoint"], _user.FilesIn("out/checkpoints/full/fails"));
        // The first generation is done again, to test the checkpoint.
        Assert.DoesNotContain("generation 2\n", again.Errors);
        Assert.DoesNotContain("damaged", again.Errors);
    }
}
