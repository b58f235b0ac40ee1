using PiHarness.Host.Execution;
using PiHarness.Host.Scenarios;

namespace PiHarness.Sharing.Tests;

/// <summary>The suite's scenarios are, in order, evolving, swept and walking.</summary>
public sealed class CacheTests : IDisposable
{
    private const string Cache = ".piharness-cache";
    private const string All = "3/3 3/3 1/1", None = "0/3 0/3 0/1";

    private readonly UserFolder _user = NewSuite();

    public void Dispose() => _user.Dispose();

    [Fact]
    public void A_second_run_gives_the_same_files_and_champions_from_the_cache_and_says_so()
    {
        var (first, second) = (_user.Type("run lab --tier full --out a"), _user.Type("run lab --tier full --out b"));

        Assert.Equal((None, All), (first.Hits(), second.Hits()));
        Assert.Equal(_user.Outputs("a"), _user.Outputs("b"));
        Assert.Contains("champions/lab/evolving/default-3.yaml", _user.Outputs("b").Keys);
        Assert.Contains("7 of 7 units from the cache", _user.Read("b/report.html"));
        Assert.Contains("1 of 1 unit from the cache", _user.Read("b/report.html"));
        Assert.DoesNotContain("from the cache", _user.Read("a/report.html"));
    }

    [Theory]
    [InlineData("--seed 2")]
    [InlineData("--set trials=9")]
    [InlineData("--no-cache")]
    [InlineData("--cache elsewhere")]
    public void Another_seed_or_setting_misses(string change)
    {
        _user.Type("run lab");

        Assert.Equal(None, _user.Type($"run lab {change}").Hits());
    }

    [Fact]
    public void Another_tier_misses_only_where_it_does_other_work()
    {
        _user.Type("run lab");

        Assert.Equal("0/3 3/3 1/1", _user.Type("run lab --tier full").Hits());
    }

    [Theory]
    [InlineData("lab/swept.yaml", "0.02]", "0.03]", "3/3 2/3 1/1")]
    [InlineData("lab/evolving.yaml", "grace: 5", "grace: 6", "0/3 3/3 1/1")]
    [InlineData("lab/evolving.yaml", "step:", "seed: 7\nstep:", "0/3 3/3 1/1")]
    [InlineData("lab/evolving.yaml", "measures: [fitness]", "measures: [fitness, returned]", "0/3 3/3 1/1")]
    [InlineData("lab/evolving.yaml", "prefix: 2", "prefix: 2\n  evaluations: 12", "0/3 3/3 1/1")]
    [InlineData("lab/evolving.yaml", "prefix: 2", "prefix: 2\n  simulatedTrials: 50", "0/3 3/3 1/1")]
    [InlineData("lab/walked.csv", "3,4", "3,4.000001", "3/3 3/3 0/1")]
    [InlineData("_models/walker.yaml", "\n", "\nneuron.alpha: 0.001", "3/3 3/3 0/1")]
    [InlineData("lab/walked.csv", "\n", "\r\n", All)]
    [InlineData("lab/evolving.yaml", "step:", "# A remark moves every line.\ntitle: New\nstep:", All)]
    [InlineData("lab/swept.yaml", "min: 0.5", "min: 0.6", All)]
    public void An_edit_misses_for_the_units_that_depend_on_it_alone(string file, string before, string after, string hits)
    {
        _user.Type("run lab");

        _user.Edit($"scenarios/{file}", before, after);

        Assert.Equal(hits, _user.Type("run lab").Hits());
    }

    [Fact]
    public void A_claim_is_judged_afresh_on_units_from_the_cache()
    {
        _user.Type("run lab/swept");

        _user.Edit("scenarios/lab/swept.yaml", "min: 0.5", "max: 0.01");
        var run = _user.Type("run lab/swept");

        Assert.Equal(("3/3", "not-reproduced"), (run.Hits(), run.Rows[0]["claims"]![0]!.Text("verdict")));
    }

    [Theory]
    [InlineData("evolving", "")]
    [InlineData("testing", "drop: [evolution, metrics]\nchampions: { of: lab/evolving }")]
    [InlineData("seeded", "evolution.from: { of: lab/evolving }")]
    public void A_changed_champion_misses_whether_it_stands_in_is_tested_or_is_an_ancestor(string name, string keys)
    {
        _user.Scenario("lab/testing", $"extends: lab/evolving\n{keys}");
        _user.Scenario("lab/seeded", $"extends: lab/evolving\n{keys}");
        void Evolve(int seed)
        {
            _user.Type($"run lab/evolving --tier full --seed {seed} --out evolved");
            _user.Type("champions accept evolved --replace").ExitsWith(0);
        }

        Evolve(1);
        var (first, again) = (_user.Type($"run lab/{name}"), _user.Type($"run lab/{name}"));
        Evolve(2);
        var changed = _user.Type($"run lab/{name}");

        Assert.Equal(("3/3", "0/3"), (again.Hits(), changed.Hits()));
        Assert.NotEqual(first.Column("digest"), changed.Column("digest"));
    }

    [Theory]
    [InlineData("EvolutionProbes", "1/1 0/3 1/1 3/3 1/1")]
    [InlineData("SharingProbes", "1/1 3/3 0/1 3/3 1/1")]
    [InlineData("SamplePlugin", "0/1 3/3 1/1 3/3 1/1")]
    public void A_rebuilt_plugin_misses_only_where_it_is_used_be_it_in_one_cell_or_one_analysis(string assembly, string hits)
    {
        _user.Scenario(
            "lab/aside", Turntable + "analyses.trials: { use: trials, measures: time, under: { sensors.echo: echo } }");
        _user.Scenario(
            "lab/ruled",
            Turntable + "neuron: ctrnn\nnetwork: { cells: { A: { rule: relay-cell } }, motors: { motor.left: A } }");
        _user.Type("run lab");

        Assert.Equal(hits, _user.Type("run lab", _user.Rebuilt(assembly)).Hits());
    }

    [FactIf(Available.Unix, "symbolic links")]
    public async Task Rebuilt_code_of_the_tool_misses_if_it_can_change_a_bit()
    {
        _user.Scenario("least", Turntable);
        _user.Type("run least");
        var tool = _user.CopyTool();

        async Task<string> HitsAfterChanging(params string[] assemblies)
        {
            Array.ForEach(assemblies, name => File.AppendAllBytes(Path.Combine(tool, $"PiHarness.{name}.dll"), [0]));
            return (await _user.RunProgram(ChildProcess.Dotnet, ["tool/PiHarness.Cli.dll", "run", "least", "--json"])).Hits();
        }

        Assert.Equal("1/1", await HitsAfterChanging("Host", "Reporting"));
        Assert.Equal(["0/1", "0/1"], [await HitsAfterChanging("Engine"), await HitsAfterChanging("Experiments")]);
    }

    [Fact]
    public void A_focus_is_an_input_and_a_label_is_none()
    {
        using var host = new UserHost(_user.Root);
        using var cache = new ResultCache(_user[Cache], long.MaxValue);
        var plain = new Request(host.NewHarness().Workspace.Select(["lab/walking"])[0], Overrides.None);
        int Hits(Request request) => host.NewHarness().Run([request], new() { Cache = cache }).Scenarios[0].CachedUnits;
        Request Focused(string set) => plain with { Focus = new(Variant.Default, [Overrides.Set(set)]) };
        Request[] each = [plain, plain with { Label = "a" }, Focused("trials=2"), Focused("trials=3")];

        Assert.Equal([0, 1, 0, 0, 1, 1, 1, 1], each.Concat(each).Select(Hits));
    }

    [Theory]
    [InlineData("emptied")]
    [InlineData("cut")]
    [InlineData("flipped")]
    [InlineData("swapped")]
    public void Damaged_entries_are_computed_again_and_mended(string damage)
    {
        _user.Type("run lab --out a");
        var entries = Directory.GetFiles(_user[Cache], "*.entry", SearchOption.AllDirectories);
        var contents = Array.ConvertAll(entries, File.ReadAllBytes);
        foreach (var (index, bytes) in contents.Index())
        {
            File.WriteAllBytes(entries[index], damage switch
            {
                "emptied" => [],
                "cut" => bytes[..^1],
                "flipped" => [.. bytes[..^9], (byte)~bytes[^9], .. bytes[^8..]],
                _ => contents[(index + 1) % contents.Length],
            });
        }

        var run = _user.Type("run lab --out b");

        Assert.Equal((None, All), (run.Hits(), _user.Type("run lab").Hits()));
        Assert.Contains($"had {entries.Length} damaged files", run.Errors);
        Assert.Equal(_user.Outputs("a"), _user.Outputs("b"));
    }

    [Fact]
    public void It_stays_within_its_bound_by_dropping_what_was_used_longest_ago_and_nothing_of_the_users()
    {
        const int Bound = 10_000;
        var (random, own) = (new Random(1), _user.Write($"{Cache}/00/00-notes.entry", "mine"));
        File.SetLastWriteTimeUtc(own, DateTime.UnixEpoch);
        static string Key(int number) => $"{number:x32}";
        using var cache = new ResultCache(_user[Cache], Bound);
        for (var number = 0; number < 40; number++)
        {
            cache.Keep(Key(number), random.GetItems<byte>([.. Enumerable.Range(0, 256).Select(value => (byte)value)], 1000));
            File.SetLastWriteTimeUtc(_user[$"{Cache}/00/{Key(number)}.entry"], DateTime.UnixEpoch.AddDays(number));
            Assert.NotNull(cache.Find(Key(0)));
            Assert.InRange(new DirectoryInfo(_user[$"{Cache}/00"]).GetFiles().Sum(file => file.Length), 1000, Bound);
        }

        Assert.Equal((false, true, true), (cache.Find(Key(1)) is not null, cache.Find(Key(39)) is not null, File.Exists(own)));
    }

    [Fact]
    public void A_cache_that_cannot_be_written_costs_a_note_and_no_result()
    {
        _user.Write("taken", "");

        var run = _user.Type("run lab --cache taken --seed 1").ExitsWith(0);

        Assert.Equal(None, run.Hits());
        Assert.Contains("cannot be written", run.Errors);
    }

    [Fact]
    public void A_failure_is_never_kept()
    {
        _user.Scenario("failing", Failing);
        _user.Type("run failing");

        Assert.Equal("2/3", _user.Type("run failing").ExitsWith(3).Hits());
    }

    [Fact]
    public void The_golden_commands_and_no_cache_neither_read_nor_write_it()
    {
        Array.ForEach(
            ["golden accept lab", "golden diff lab", "run lab --no-cache"], command => _user.Type(command).ExitsWith(0));
        Assert.False(Directory.Exists(_user[Cache]));

        Assert.DoesNotContain("from the cache", _user.Type("run lab").Errors);
        Assert.Contains("from the cache", _user.Type("run lab").Errors);
        Assert.DoesNotContain("from the cache", _user.Type("golden diff lab").Errors);
    }

    [Fact]
    public void A_comparison_takes_what_it_has_run_before_from_the_cache_and_says_so()
    {
        _user.Scenario("homing", Homing);
        _user.Type("compare homing --vary compass=linear").ExitsWith(0);

        _user.Type("compare homing --vary compass=linear --vary trials=41 --out new").ExitsWith(0);

        Assert.Contains("1 of 2 units from the cache", _user.Read("new/report.html"));
    }
}
