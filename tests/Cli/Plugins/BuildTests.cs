using static PiHarness.Cli.Tests.Plugins.PluginProjects;

namespace PiHarness.Cli.Tests.Plugins;

/// <summary>What a golden and a champion are worth once their plugin has been edited, rebuilt or deleted.</summary>
public sealed class BuildTests : IDisposable
{
    private readonly UserFolder user = new();

    public void Dispose() => user.Dispose();

    [Fact]
    public void A_build_that_is_older_than_its_source_or_has_lost_it_cannot_pass()
    {
        user.Build(MyCell).Scenario("s", Homing + "neuron: my-cell");
        user.WithMine("golden accept s").ExitsWith(0);
        user.WithMine("run s --require-golden").ExitsWith(0);

        // The checksum tells, though the file's time says otherwise.
        user.Edit(Source, "(input - _v)", "(0.5 * input - _v)");
        File.SetLastWriteTimeUtc(user[Source], DateTime.UnixEpoch);
        user.WithMine("run s --require-golden").ExitsWith(1);
        Assert.All(
            ["junit.xml", "summary.md"], file => Assert.Contains("older than Mine.cs", user.Read($"piharness-out/{file}")));

        File.Delete(user[Source]);
        File.Delete(user["mine/Mine.csproj"]);
        Assert.Contains("left behind by a project that is gone", user.WithMine("run s --require-golden").ExitsWith(3).Errors);
    }

    [Fact]
    public void Champions_outlast_a_rebuild_and_are_stale_once_the_equation_changes()
    {
        user.Build(MyCell).Scenario("s", """
            extends: haferlach-2007/_evolution
            neuron: my-cell
            encoding: symmetric-template
            selection.population: 10
            task: { extent: 20, grace: 10 }
            trials: 5
            evolution: { replicates: 1, generations: 4, prefix: 1, trials: 2, checkEvery: 2, checkTrials: 4 }
            claims.has-cells: { says: It has cells., measure: { table: champions, column: cells, statistic: min }, min: 1 }
            """);
        user.WithMine("run s --tier full --out long").ExitsWith(1);
        user.WithMine("champions accept long").ExitsWith(0);
        user.WithMine("golden accept s").ExitsWith(0);

        user.Build(MyCell + "public class Unused { }").WithMine("run s --require-golden").ExitsWith(0);

        var edited = user.Build(MyCell.Replace("(input - _v)", "(0.5 * input - _v)")).WithMine("run s").ExitsWith(1);
        Assert.Contains("are stale: the code no longer gives what the record of one shows", edited.Errors);
        Assert.Equal("not-run", edited.Rows[0]["claims"]![0]!.Text("verdict"));
    }

    [Fact]
    public void A_table_that_feeds_only_a_figure_is_covered_by_the_golden()
    {
        const string Analysis = """
            [Plugin("copy", "Copies a column")]
            public sealed class Copy : ITableAnalysis
            {
                [Parameter("A table")] public Table Of { get; init; }
                public Table Analyse()
                {
                    var table = new Table(new Column("x"), new Column("y"));
                    foreach (var time in Of.Numbers("time")) table.Add(0, 1 * time);
                    return table;
                }
            }
            """;
        user.Build(Analysis).Scenario("s", Turntable + """
            analyses: { trials: { use: trials, measures: time }, copied: { use: copy, of: trials } }
            figures.f: { title: F, table: copied, style: points }
            """);
        user.WithMine("golden accept s").ExitsWith(0);

        var doubled = user.Build(Analysis.Replace("1 * time", "2 * time")).WithMine("run s").ExitsWith(1);

        Assert.Equal(
            ["table.copied", "figure.f"], doubled.Rows[0]["goldenChanges"]!.AsArray().Select(change => change!.Text("key")));
    }

    [Fact]
    public void Evolvable_on_a_whole_number_is_refused_as_it_loads() => Assert.Contains("Evolvable", user.Build("""
        [Plugin("mine", "A model")]
        public sealed class Mine : IController
        {
            [Parameter("gain", Min = 0, Max = 1, Evolvable = true)] public int Gain { get; init; }
            public void Attach(IRig rig) { }
            public void Step(Agents agents) { }
        }
        """).WithMine("list plugins").ExitsWith(3).Errors);
}
