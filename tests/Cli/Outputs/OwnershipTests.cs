namespace PiHarness.Cli.Tests.Outputs;

/// <summary>Each file in an output folder has one owner, and tells of that owner's last run.</summary>
public sealed class OwnershipTests : IDisposable
{
    private readonly UserFolder user = new();

    public OwnershipTests() => user.Scenario("s", Turntable);

    public void Dispose() => user.Dispose();

    [Fact]
    public void The_users_own_files_are_left_alone_unless_that_is_asked_for()
    {
        string[] own = ["mine/summary.md", "mine/checkpoints/run7/weights.pt.partial", "mine/plots/sketch.png"];
        Array.ForEach(own, file => user.Write(file, "my own work"));

        user.Type("run s --out mine").IsRefused("summary.md", "--overwrite");
        Assert.All(own, file => Assert.Equal("my own work", user.Read(file)));

        user.Type("run s --out mine --overwrite").ExitsWith(1);
        Assert.Equal([false, true, true], own.Select(file => user.Read(file) == "my own work"));
    }

    [Fact]
    public void A_report_that_was_edited_is_the_users()
    {
        user.Type("run s");
        user.Edit("piharness-out/summary.md", text => text + "My remarks.");

        user.Type("run s").IsRefused("summary.md", "edited since");
    }

    [Theory]
    [InlineData("run s --set step=soon")]
    [InlineData("run misspelt")]
    [InlineData("run s --no-such-option")]
    public void A_run_that_is_refused_leaves_no_green_behind_and_loses_no_results(string command)
    {
        var digest = user.Type("run s --seed 1").ExitsWith(0).Digest;

        user.Type(command).ExitsWith(2);

        Assert.Contains("errors=\"1\"", user.Read("piharness-out/junit.xml"));
        Assert.Contains("did not finish", user.Read("piharness-out/summary.md"));
        Assert.Contains(digest, user.Read("piharness-out/previous/results.json"));
    }

    [Fact]
    public void Plots_of_an_earlier_run_go()
    {
        user.Scenario("drawn", Turntable + "analyses.t: trace\nfigures.f: { title: F, table: t }");
        user.Type("run drawn");
        Assert.NotEmpty(user.FilesIn("piharness-out/plots/drawn"));

        user.Type("run s");

        Assert.False(Directory.Exists(user["piharness-out/plots"]));
    }

    [Fact]
    public void Another_command_keeps_to_its_own_files()
    {
        user.Type("run s").ExitsWith(1);
        var red = user.Read("piharness-out/junit.xml");
        user.Type("robot record a.jsonl").ExitsWith(0);

        user.Type("trace validate a.jsonl --robot koala").ExitsWith(0);
        user.Type("trace validate a.jsonl --robot koala --out piharness-out").IsRefused("holds the results of 'run'");

        Assert.Equal(red, user.Read("piharness-out/junit.xml"));
    }

    [Fact]
    public void A_calibrated_profile_that_was_edited_is_not_written_over()
    {
        const string Profile = "piharness-out/koala-calibrated.yaml", Calibrate = "trace calibrate a.jsonl --robot koala";
        user.Type("robot record a.jsonl").ExitsWith(0);
        user.Type(Calibrate).ExitsWith(0);
        user.Type(Calibrate).ExitsWith(0);
        user.Edit(Profile, text => text + "# measured again\n");

        user.Type(Calibrate).IsRefused("koala-calibrated.yaml");

        Assert.Contains("measured again", user.Read(Profile));
    }

    [Fact]
    public void What_a_lab_commits_has_no_absolute_path()
    {
        user.Run("new", "lab", "lab").ExitsWith(0);
        var ignored = user.Read("lab/.gitignore");

        Assert.All(
            TempFolder.Contents(user["lab"]).Keys.Where(file => !ignored.Contains(file, StringComparison.Ordinal)),
            file => Assert.DoesNotContain(Checkout.Root, user.Read($"lab/{file}")));
    }

    [FactIf(Available.Unix)]
    public async Task A_full_disk_on_standard_output_is_one_line()
    {
        using var run = user.Start("list", shell: File.Exists("/dev/full") ? "exec >/dev/full" : "exec 1</dev/null");

        (await run.End()).IsRefused();
    }

    [Fact]
    public async Task Tables_that_cannot_fit_are_refused_before_the_run_and_trials_alone_take_no_memory()
    {
        string[] small = ["DOTNET_GCHeapHardLimit=0x6000000"];
        user.Scenario("many", "step: 1\nbody: ideal\ntask: { use: turntable, steps: 2 }\ntrials: 3000000\n");

        (await user.Launch(small, "run", "many", "--set", "analyses.t={ use: trials, measures: time }"))
            .IsRefused("MB of memory");
        (await user.Launch(small, "run", "many", "--seed", "1")).ExitsWith(0);
    }
}
