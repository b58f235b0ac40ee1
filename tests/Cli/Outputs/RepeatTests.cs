using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PiHarness.Cli.Tests.Files;

namespace PiHarness.Cli.Tests.Outputs;

/// <summary>What a run leaves is enough to analyse it, and to make it again.</summary>
public sealed class RepeatTests : IDisposable
{
    private const string Results = "piharness-out/results.json";

    private readonly UserFolder user = new();

    public RepeatTests()
    {
        user.Scenario("_base", "# Not for others' eyes.\n" + Homing);
        user.Scenario("s", """
            extends: _base
            trials: 3
            variants: { plain: {}, wide: { sweep: { task.nestRadius: [0.1, 0.2] } } }
            readings: { task.nestRadius: { status: chosen, reason: None is given. } }
            analyses.paths: { use: trace, signals: [time, x, y], every: 50, trials: 2 }
            figures.map: { type: map, title: Paths, table: paths, x: x, y: y, split: trial }
            """);
    }

    public void Dispose() => user.Dispose();

    [Fact]
    public void A_run_leaves_tidy_tables_its_settings_and_a_trial_to_play()
    {
        var scenario = user.Type("run s --seed 4").ExitsWith(0).Rows[0];

        var trials = user.Read("piharness-out/tables/s/trials.csv").TrimEnd().Split('\n');
        Assert.StartsWith("variant,task.nestRadius,trial,", trials[0]);
        Assert.Equal(
            ["plain,,0", "wide,0.2,2"], new[] { trials[1], trials[^1] }.Select(row => string.Join(',', row.Split(',')[..3])));
        Assert.Equal(1 + 9, trials.Length);
        Assert.Matches(@"\A[^\n]*,variant,task.nestRadius,trial,time\n[^\n]*,plain,,0,",
            user.Read("piharness-out/plots/s/map.csv"));

        // The last was set by no file.
        Assert.Equal(["4", "3", "50", "0"],
            new[] { "seed", "trials", "analyses.paths.every", "outputNoise" }.Select(key => scenario["settings"]!.Text(key)));
        Assert.Equal("0.2", scenario["variants"]![2]!["settings"]!.Text("task.nestRadius"));
        Assert.Contains("0.1; 0.2 <small>in wide</small>", user.Read("piharness-out/report.html"));
        Assert.Contains("data-trial=", user.Read("piharness-out/report.html"));
        Assert.DoesNotContain("others' eyes", user.Read(Results));
    }

    [Fact]
    public void The_file_alone_gives_the_same_bits_in_another_folder()
    {
        var digest =
            user.Run("run", "s", "--seed", "4", "--set", "variants.it's new={ trials: 2 }", "--json").ExitsWith(0).Digest;
        using var colleague = new UserFolder();
        colleague.Write("sent.json", user.Read(Results));

        var again = colleague.Type("repeat sent.json").ExitsWith(0).Rows.Single();

        Assert.Equal(("same", digest), (again.Text("bits"), again.Text("digestNow")));
        Assert.False(Directory.Exists(colleague["scenarios"]));
    }

    [Theory]
    [InlineData("\"digest\": \"", "0", "the trials gave other bits")]
    [InlineData("\"returnRate\": ", "-", "'metric returnRate' was -")]
    [InlineData("\"files\": {[^$]*?\"scenarios/s.yaml\": {[^$]*?\"trials\": \"", "1", "since then, 'trials' was 3 and is 13")]
    public void A_difference_is_exit_code_1_and_is_named(string place, string inserted, string words)
    {
        user.Type("run s --seed 4").ExitsWith(0);
        user.Edit(Results, text => new Regex(place).Replace(text, found => found.Value + inserted, 1));

        var output = user.Run("repeat", "piharness-out").ExitsWith(1).Output;

        Assert.StartsWith("The bits do not agree.", output);
        Assert.Contains(words, output);
    }

    [Fact]
    public void A_scenario_that_had_failed_is_not_passed()
    {
        user.Type("run s --seed 4").ExitsWith(0);
        user.Edit(Results, text => text.Replace("\"failure\": null", "\"failure\": \"It broke.\"", StringComparison.Ordinal));

        Assert.Equal(["not-checked"], user.Type("repeat piharness-out").ExitsWith(1).Column("bits"));
    }

    [Fact]
    public void A_change_that_the_file_does_not_keep_is_asked_for()
    {
        user.Type("run s --set trials=2").ExitsWith(0);
        user.Edit(Results, text => text.Replace("--set trials=2", "--set trials=…/2", StringComparison.Ordinal));

        user.Type("repeat piharness-out").IsRefused("trials=…/2", "--set");
        user.Type("repeat piharness-out --set trials=2 --set step=1").IsRefused("did not set");
        Assert.Equal(["same"], user.Type("repeat piharness-out --set trials=2").ExitsWith(0).Column("bits"));
    }

    [Fact]
    public void A_password_within_a_value_is_withheld_too()
    {
        user.Run("run", "s", "--set", "metrics={ token: { table: trials, column: returned, unit: hunter2 } }").ExitsWith(0);

        Assert.DoesNotContain("hunter2", JsonNode.Parse(user.Read(Results))!["scenarios"]![0]!.Text("command"));
    }

    [Theory]
    [MemberData(nameof(ReleaseTests.Releases), MemberType = typeof(ReleaseTests))]
    public void An_older_releases_trials_are_repeated(string release)
    {
        using var older = ReleaseTests.FolderWith(release);

        var again = older.Type("repeat long/results.json").Rows.Single();

        Assert.Equal(again.Text("digestThen"), again.Text("digestNow"));
    }

    [Theory]
    [InlineData("repeat scenarios/s.yaml", "s.yaml:1")]
    [InlineData("repeat nowhere", "nowhere")]
    [InlineData("run s --relabel x=East", "--figure-width")]
    [InlineData("run s --figure-width 3.3", "millimetres")]
    [InlineData("run s --figure-width 85 --relabel East", "OLD=NEW")]
    [InlineData("run s --figure-width 85 --shard 1/2", "'merge'")]
    public void Mistakes_are_refused(string command, string words) => user.Type(command).IsRefused(words);

    [Fact]
    public void A_studys_page_ends_with_what_gives_it_again_and_with_nothing_of_this_machine()
    {
        var route = user.Write("route.csv", "x,y\n0,0\n2,0\n2,1\n");

        user.Run("predict", route, "--out", user["mine"], "--model", "muller-wehner", "--figure-width", "85").ExitsWith(0);

        var page = user.Read("mine/report.html");
        Assert.Contains(">piharness predict route.csv --figure-width 85 --model muller-wehner</pre>", page);
        Assert.Matches("(?s)would head [\\d.]+° off.*route.csv: [0-9a-f]{16}.*neuron.k: .*<td>muller-wehner</td>", page);
        Assert.DoesNotContain(user.Root, page);
        Assert.NotEmpty(Directory.GetFiles(user["mine/figures"], "*.pdf", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_password_reaches_no_output_from_a_file_or_from_the_command_line()
    {
        user.Scenario("t", Turntable + "sensors.password: { use: speed }\n");

        user.Type("run t --seed 1 --set sensors.password=food").ExitsWith(0);

        var scenario = JsonNode.Parse(user.Read(Results))!["scenarios"]![0]!;
        Assert.Equal("(withheld)", scenario["settings"]!.Text("sensors.password"));
        Assert.Empty(scenario["files"]!.AsObject());
        Assert.All(Reporting.Report.Names, file => Assert.DoesNotContain("password=food", user.Read($"piharness-out/{file}")));
    }

    [Fact]
    public void A_comparison_leads_with_the_variant_and_the_size_of_its_difference_in_points() => Assert.Matches(
        @"\AWith task.nestRadius=0, returnRate is 0%, against [\d.]+% with .*: a difference of -[\d.]+ points \(",
        user.Run("compare", "scenarios/_base.yaml", "--vary", "task.nestRadius=0").ExitsWith(0).Output);

    [Fact]
    public void The_citation_is_of_this_release() =>
        Assert.Contains($"version: {Host.Harness.Version}", File.ReadLines(Checkout.PathTo("CITATION.cff")));
}
