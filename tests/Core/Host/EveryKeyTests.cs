using System.Text.Json;
using System.Text.Json.Serialization;
using PiHarness.Experiments.Specs;
using PiHarness.Host.Assessment;
using PiHarness.Host.Scenarios;
using PiHarness.Input.Binding;

namespace PiHarness.Core.Tests.Host;

/// <summary>Each key that a scenario file may have is changed in turn, and the result must change with it.</summary>
public sealed class EveryKeyTests : IDisposable
{
    private const string Walk = "model: mittelstaedt\ntrials: 3\ntask: { use: journey, length: 2, homingLimit: 0 }\n";

    private const string Net = """
        step: 0.1
        body: ideal
        task: { use: waypoints, waypoints: 2, extent: 2, homingLimit: 1, grace: 1 }
        compass: cosine
        neuron: ctrnn
        network:
          cells: { A: {}, B: {} }
          links: { L: { from: compass.1, to: A, weight: 2 } }
          motors: { motor.left: A, motor.right: B }
        analyses.t: { use: trials, measures: x }

        """;

    private const string Fan = Net + """
        network.cells: { A: { tau: 0.5 }, B: { tau: 2 }, C1: { tau: 1, bias: 1 }, C2: { tau: 1 } }
        network.links:
          M: { from: compass.2, to: A, weight: -1 }
          N: { from: C1, to: B, weight: 3 }
          O: { from: C2, to: B, weight: -3 }

        """;

    private const string Cells = Turntable + """
        compass: { use: cosine, count: 2 }
        populations.p: { rule: sum, cells: 2, directions: [10, 70] }
        analyses.t: { use: activity, of: p, bin: 90 }
        projections.j: { from: compass, to: p }

        """;

    private const string Ring = Cells + "projections.j.ring: { cosine: 1 }\n";
    private const string Edges = Cells + "projections.j.edges: ROOT/edges.csv\n";

    private const string Search = TrackAgent + $$"""
        selection: { use: elitist-truncation, population: 4, elite: 1 }
        evolution: { generations: 6, prefix: 1000, trials: 2, checkEvery: 1, checkTrials: 4, ranges: {{TrackRanges}} }

        """;

    private const string Staged = Search + "evolution.stages: { a: { generations: 4 }, b: {} }\n";

    private const string Data = Turntable + """
        tables.d:
          source: made up
          columns: [g, k, x, y, value]
          rows: [[a, 1, 1, 2, 5], [a, 2, 2, -4, 200], [a, 1, 3, 9, 7], [b, 3, 1, 1, 3], [b, 2, 2, 6, 1], [b, 1, 3, 2, 4]]
        tables.e: { source: made up, columns: [g, x, y], rows: [[a, 1, 3], [b, 2, 5]] }

        """;

    private const string Metric = Data + "metrics.m: { table: d, column: y }\n";
    private const string Claim = Data + "claims.c: { says: So, measure: { table: d, column: x }, min: 0 }\n";
    private const string Plot = Data + "figures.f: { title: F, table: d }\n";
    private const string Reading = Net + "readings.step: { status: chosen, reason: Why }\n";
    private const string Routes = Turntable + "routes.r: { file: ../a.csv }\n";
    private const string Traces = Turntable + "traces.r: { files: ../wheels.csv, robot: ../robot.yaml }\n";
    private const string Tested = "extends: vickerstaff-2003/_world\ntrials: 2\nchampions: { of: vickerstaff-2003/two-way }\n";

    /// <summary>For each section a scenario, and for each key a change. What stands before a bar is on both sides.</summary>
    private static readonly (Type Section, string Scenario, string Path, string[] Changes)[] Sections =
    [
        (typeof(ExperimentSpec), Net, "",
        [
            "trials: 2", "step: 0.05", "task: turntable", "body: { use: ideal, turnGain: 3 }", "compass: linear",
            "network.links.S: { from: s, to: A, weight: 1 }\nsensors.s: speed|sensors: { s: food }", "neuron: adapting",
            "network: { cells: { A: { bias: 1 } } }", "lesion: L", "stateNoise: 1", "outputNoise: 0.1",
            "fitness: heading-integral",
        ]),
        (typeof(ExperimentSpec),
            "model: mittelstaedt\nprotocol: [walk: [2, 90, 1], shrink: 0.5, release: 2]\nanalyses.t: trials\n", "",
            ["protocol: [walk: 1]", "speed: 2", "memory: memory.x"]),
        (typeof(ExperimentSpec), Fan, "", ["flatten: { from: compass }"]),
        (typeof(FlattenSpec), Fan + "flatten: {}\n", "flatten.", ["from: compass", "to: B", "fromTau: [0, 9]", "toTau: [0, 1]"]),
        (typeof(ExperimentSpec), Walk, "", ["model: sam", "scale: { length: 3 }"]),
        (typeof(ExperimentSpec), Search, "", ["encoding: { neurons: 2 }", "selection: { population: 6 }",
            "evolution: { trials: 3 }"]),
        (typeof(ExperimentSpec), Tested, "", ["champions: { best: true }"]),
        (typeof(ExperimentSpec), Ring, "", ["populations: { p: { cells: [a, b] } }", "projections: { j: { gain: 2 } }"]),
        (typeof(ProjectionSpec), Ring, "projections.j.",
            ["from: compass.1", "to: p.1", "ring: { sine: 1 }", "gain: 2", "gatedBy: time"]),
        (typeof(ProjectionSpec), Cells + "projections.j.rule: one-to-one", "projections.j.", ["rule: all-to-all"]),
        (typeof(ProjectionSpec), Cells + "projections.j.matrix: ROOT/square.csv\nprojections.j.rows: send",
            "projections.j.", ["matrix: ROOT/other.csv", "rows: receive"]),
        (typeof(ProjectionSpec), Edges, "projections.j.",
            ["edges: ROOT/fewer.csv", "fromColumn: other", "toColumn: other", "weightColumn: other"]),
        (typeof(ProjectionSpec), Net + """
            encoding: { use: given-network, mutationRate: 1 }
            selection: { use: elitist-truncation, population: 4, elite: 1 }
            fitness: heading-integral
            evolution: { generations: 3, trials: 1, checkTrials: 1 }
            projections.j: { from: compass.1, to: motor.turn, rule: one-to-one }
            """, "projections.j.", ["range: [-2, 2]"]),
        (typeof(RingSpec), Ring, "projections.j.ring.",
            ["constant: 1", "cosine: 2", "sine: 1", "profile: [1, 2, 4]", "shift: 20", "mirrored: true"]),
        (typeof(ScaleSpec), Walk, "scale.", ["length: 3", "time: 3"]),
        (typeof(NetworkSpec), Net, "network.",
            [
                "cells: { A: { tau: 3 } }", "links: { L: { weight: 1 } }", "motors: { motor.left: B }",
                "tunings: { compass.1: 2 }",
            ]),
        (typeof(ChampionsSpec), Tested, "champions.", ["of: vickerstaff-2003/transient-food", "variant: printed", "best: true"]),
        (typeof(EvolutionSpec), Search, "evolution.",
        [
            "replicates: 2", "generations: 3", "evaluations: 9", "simulatedTrials: 30", "prefix: 2", "trials: 3",
            "sameTrials: true",
            "checkEvery: 2", "checkTrials: 5", "success: foodDistance", "solved: -1000", "ranges: { weight: [0, 1] }",
            "set: { task.farthest: 3 }", "stages: { a: { trials: 3 } }", "prune: 1", "tier: paper", "seed: 5",
            "evolution: { generations: 9, prefix: 9, checkEvery: 1 }|champion: last",
        ]),
        (typeof(EvolutionSpec), "extends: vickerstaff-2003/_evolution\nevolution.replicates: 1\ntrials: 2\n"
            + "evolution.ranges: { tau: [1, 1e4], gain: [0.1, 10] }",
            "evolution.",
            ["from: { of: vickerstaff-2003/two-way, variant: printed }"]),
        (typeof(StageSpec), Staged, "evolution.stages.a.",
        [
            "set: { task.farthest: 3 }", "trials: 3", "generations: 2", "untilSuccess: -1000", "untilFitness: -1000",
            "untilDistinct: 100", "restartAfter: 2", "untilGeneration: 2",
        ]),
        (typeof(StageSpec), Staged, "evolution.stages.b.", ["selection: { population: 8, elite: 4 }|reseed: true"]),
        (typeof(ScenarioSpec), Net, "",
        [
            "title: T", "paper: P", "source: S", "summary: S", "noPaperClaim: N", "seed: 2",
            "variants: { v: { step: 0.05 } }",
            "tables: { d: { source: S, columns: x, rows: [1] } }", "routes: { r: { file: ../a.csv } }",
            "traces: { r: { files: ../wheels.csv, robot: ../robot.yaml } }", "analyses: { u: trials }",
            "metrics: { m: { table: t, column: x } }", "claims: { c: { says: So, measure: { table: t, column: x }, min: 0 } }",
            "figures: { f: { title: F, table: t, x: trial, y: x } }",
        ]),
        (typeof(DataSpec), Data, "tables.e.", ["source: Another", "columns: [g, x, z]", "rows: [[a, 1, 1]]"]),
        (typeof(RoutesSpec), Routes, "routes.r.", ["file: ../b.csv", "reversed: true"]),
        (typeof(TraceSpec), Traces, "traces.r.", ["files: ../longer.csv", "robot: ../larger.yaml", "path: truth"]),
        (typeof(ReadingSpec), Reading, "readings.step.",
            ["status: stated", "reason: Another", "range: [0.01, 1]", "variants: { v: { step: 0.05 }, w: {} }|variants: v"]),
        (typeof(StatisticSpec), Metric, "metrics.m.",
        [
            "table: e", "column: x", "statistic: median", "where: { g: a }", "metrics.m.where.g: a|minus: { g: b }",
            "minusColumn: x",
            "beyond: { column: x }", "metrics.m: { where: { g: a }, minus: { g: b }, statistic: max, pairBy: x }|pairBy: k",
            "sampledBy: g", "metrics.m.column: value|circular: true", "absolute: true",
            "relative: true", "metrics.m: { statistic: slope, against: x }|against: k", "per: k", "metrics.m.per: g|least: true",
            "unit: m", "better: lower",
        ]),
        (typeof(StatisticSpec), Search + "analyses.t: { use: trials, measures: signalError }\nmetrics.m: { table: t, column: "
            + "signalError }",
            "metrics.m.", ["missing: 0"]),
        (typeof(ClaimSpec), Claim, "claims.c.",
        [
            "says: Thus", "source: Fig 1", "measure: { table: d, column: y }", "reported: 1", "min: 1", "max: 9",
            "drop: claims.c.min\nclaims.c: { reported: 2, margin: 1 }|margin: 2",
            "drop: claims.c.min\nclaims.c.test: order|test: no-difference",
            "drop: claims.c.min\nclaims.c: { test: robot, runs: [1, 2] }|runs: [5, 9]", "control: { column: y }",
            "claims.c.min: 9|cause: Wind", "basis: check", "revised: Twice",
        ]),
        (typeof(ClaimSpec), Search + "claims.c: { says: So, measure: { table: champions, column: cells }, min: 99 }\n"
            + "evolution.replicates: 2\n",
            "claims.c.",
            [
                "budget: 100", "claims.c: { min: 0, budget: 1 }|positive: { of: vickerstaff-2005/exp-4 }",
            ]),
        (typeof(ClaimSpec), Claim + "\nclaims.c.min: 99\nclaims.e: { says: So, measure: { table: d, column: x }, min: -99 }\n",
            "claims.e.", ["needs: c"]),
        (typeof(FigureSpec), Plot, "figures.f.",
        [
            "table: e", "where: { g: a }", "x: k", "y: k", "interval: [k, x]", "by: g", "split: g", "average: true",
            "style: points",
            "label: L", "type: map", "title: G", "source: Fig 1", "caption: C", "xAxis: X", "yAxis: Y", "logX: true",
            "logY: true",
            "layers: [{ table: e }]", "landmarks: { nest: [0, 0] }", "figures.f.type: heatmap|value: k",
            "drop: figures.f\nfigures.f: { title: F, type: grid, table: e, by: g, y: x, value: y }|headings: { a: A }",
            "figures.f: { type: intervals, by: g }|span: [0, 99]", "figures.f: { type: intervals, by: g }|reported: 3",
        ]),
    ];

    private static readonly JsonSerializerOptions Whole =
        new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    private readonly TempFolder folder = new();

    public EveryKeyTests()
    {
        static string Wheels(int rows) => "time,left,right,truthX,truthY,truthHeading\n"
            + string.Concat(Enumerable.Range(0, rows).Select(row => $"{row},{100 * row},{100 * row},{32 * row}e-3,0,0\n"));
        folder.Write("a.csv", "x,y\n0,0\n1,0\n1,2\n");
        folder.Write("b.csv", "x,y\n0,0\n2,0\n");
        folder.Write("square.csv", "1,2\n3,4\n");
        folder.Write("other.csv", "1,2\n3,5\n");
        folder.Write("edges.csv", "from,to,weight,other\n1,1,5,2\n");
        folder.Write("fewer.csv", "from,to,weight\n1,1,4\n");
        folder.Write("wheels.csv", Wheels(20));
        folder.Write("longer.csv", Wheels(30));
        folder.Write("robot.yaml", "track: 0.3\nwheelDiameter: 0.1\nticksPerTurn: 1000\n");
        folder.Write("larger.yaml", "track: 0.3\nwheelDiameter: 0.102\nticksPerTurn: 1000\n");
    }

    public static TheoryData<int, string> Changes
    {
        get
        {
            var all = new TheoryData<int, string>();
            Array.ForEach(
                [.. Sections.Index()], section => Array.ForEach(section.Item.Changes, change => all.Add(section.Index, change)));
            return all;
        }
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_declared_key_has_a_change()
    {
        var declared = new[] { typeof(ExperimentSpec), typeof(ScenarioSpec) }.SelectMany(type => type.Assembly.GetTypes())
            .Where(
                type => type.IsSubclassOf(typeof(Section)) && type.Name.EndsWith("Spec", StringComparison.Ordinal)
                    && type != typeof(LayerSpec) && type != typeof(MatrixSpec) && type.IsPublic)
            .SelectMany(type => Declaration.Of(type).Select(key => $"{type.Name}.{key.Key}"));
        var changed = Sections.SelectMany(
            each => each.Changes.Select(change => $"{each.Section.Name}.{change.Split('|')[^1].Split(':')[0]}"));

        // That one acts on a model in Python, and has its test there.
        Assert.Equal(["ScenarioSpec.tolerance"], declared.Except(changed));
    }

    [Theory]
    [MemberData(nameof(Changes))]
    public void Another_value_gives_another_result(int section, string change)
    {
        var (scenario, path, parts) = (Sections[section].Scenario, Sections[section].Path, change.Split('|'));
        folder.Write("scenarios/_base.yaml", scenario.Replace("ROOT", folder.Root));
        folder.Write("scenarios/_both.yaml", $"extends: _base\n{parts[..^1].SingleOrDefault()}");

        Assert.NotEqual(ResultOf(""), ResultOf(path + parts[^1].Replace("ROOT", folder.Root)));
    }

    [Theory]
    [InlineData(Walk + "outputNoise: 0.1", "whole model")]
    [InlineData(Walk + "stateNoise: 0.1", "whole model")]
    [InlineData(Net + "tolerance: 0.01", "same bits")]
    [InlineData(Net + "scale: { length: 2 }", "own units")]
    [InlineData(Net + "selection: elitist-truncation", "no 'evolution'")]
    [InlineData(Net + "analyses.u: { use: trials, under: { network.cells.A.bias: 1 } }", "same controller")]
    [InlineData(Metric + "metrics.m.against: x", "statistic: slope")]
    [InlineData(Metric + "metrics.m.least: true", "'per'")]
    [InlineData(Plot + "figures.f.value: k", "value")]
    [InlineData(Plot + "figures.f.type: heatmap\nfigures.f.y: [y, k]", "'y'")]
    [InlineData(Net + "tiers.full.trails: 9", "trials")]
    [InlineData(Net + "tiers.full.task.extnt: 9", "extent")]
    [InlineData(Net + "analyses.u: { use: trials, measures: [returnd] }", "returned")]
    public void A_key_that_would_change_nothing_is_refused(string scenario, string words) =>
        Assert.Contains(words, Refusal(scenario).Message);

    private string ResultOf(string change)
    {
        folder.Write("scenarios/s.yaml", $"extends: _both\n{change}");
        var harness = new PiHarness.Host.Harness(new(folder.Root, Checkout.Root), SharedHost.Harness.Runner);
        var result = harness.Run(harness.Workspace.Select(["s"]), new()).Scenarios[0];
        Assert.Null(result.Failure);
        object[] shown = [result with { Seconds = 0, Tables = new Dictionary<string, Table>() }, .. result.Figures];
        return Golden.Text(result, Tier.Quick) + JsonSerializer.Serialize(shown, Whole);
    }
}
