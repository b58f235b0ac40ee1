using PiHarness.Core.Tests.Engine;

namespace PiHarness.Core.Tests.Circuits;

public sealed class PopulationTests
{
    private const string World = """
        step: 0.1
        body: ideal
        task: { use: tethered, duration: 3 }
        compass: { use: cosine, count: 3, noise: 0.1 }

        """;

    private const string Pair = World + """
        neuron: ctrnn
        populations: { a: { cells: [x, y, z], tau: [1, 2, 3] }, b: { cells: 2, layer: 1, bias: 1 } }
        projections:
          sense: { from: compass, to: a, rule: one-to-one }
          onward: { from: a, to: b, rule: all-to-all }
          back: { from: b.2, to: a.y, rule: one-to-one }
          drive: { from: b, to: [motor.left, motor.right], rule: one-to-one }

        """;

    [Theory]
    [InlineData("")]
    [InlineData("stateNoise=0.5 outputNoise=0.1")]
    [InlineData("neuron=adapting neuron.bias=0.3")]
    public void Populations_give_the_bits_of_the_same_cells_and_links(string change)
    {
        var spelt = World + """
            neuron: ctrnn
            network:
              cells: { a.x: { tau: 1 }, a.y: { tau: 2 }, a.z: { tau: 3 }, b.1: &b { layer: 1, bias: 1 }, b.2: *b }
              motors: { motor.left: b.1, motor.right: b.2 }
              links:
                1: { from: compass.1, to: a.x, weight: 1 }
                2: { from: compass.2, to: a.y, weight: 1 }
                3: { from: compass.3, to: a.z, weight: 1 }
                4: { from: b.2, to: a.y, weight: 1 }

            """ + string.Concat(from a in "xyz" from b in "12" select $"    {a}{b}: {{ from: a.{a}, to: b.{b}, weight: 1 }}\n");

        // The heading is held, since a network's motors start at its cells' first outputs, and a projection's at 0.
        string[] sets = ["task.heading=40", .. change.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        IEnumerable<double> Of(string scenario) => ExperimentOf(scenario, sets).Traces(11, "a.y", "a.z.v", "b.1", "motor.right")
            .SelectMany(trial => trial.Values.SelectMany(values => values));

        Assert.Equal(Of(spelt), Of(Pair));
        Assert.True(Of(Pair).Distinct().Count() > 900);
    }

    [Theory]
    [InlineData("2", 2, 2, 2)]
    [InlineData("[1, 2, 3]", 1, 2, 3)]
    [InlineData("{ '*': 4, y: 5 }", 4, 5, 4)]
    [InlineData("{ z: 5 }", 0, 0, 5)]
    public void A_parameter_is_given_for_all_cells_or_for_each(string written, double x, double y, double z) =>
        Assert.Equal([x, y, z], ExperimentOf(Pair + $"populations.a.bias: {written}").Circuit!.Populations[0].Values["bias"]);

    [Theory]
    [InlineData("a.y", "a.y")]
    [InlineData("a", "a.x a.y a.z")]
    [InlineData("b.1..2", "b.1 b.2")]
    [InlineData("onward", "")]
    [InlineData("compass", "")]
    public void A_lesion_silences_its_cells_alone_and_changes_what_follows(string lesion, string silent)
    {
        string[] cells = ["a.x", "a.y", "a.z", "b.1", "b.2"];
        Table Traced(string keys) =>
            SharedHost.Tabulate(Pair + $"analyses.t: {{ use: trace, signals: [{string.Join(", ", cells)}] }}\n{keys}", "t");

        var cut = Traced($"lesion: {lesion}");

        Assert.Equal(silent, string.Join(' ', cells.Where(cell => cut.Numbers(cell).All(output => output == 0))));
        Assert.NotEqual(Traced("").Numbers("b.1"), cut.Numbers("b.1"));
    }

    [Fact]
    public void Single_cells_and_whole_models_read_a_population_as_they_do_a_sensor()
    {
        var withCell = ExperimentOf(Pair + """
            network: { cells: { c: { rule: sum } }, links: { l: { from: b.2, to: c, weight: 2 } }, motors: { motor.forward: c } }
            """).Traces(1, "b.2", "motor.forward")[0];
        var relayed = SharedHost.Tabulate("""
            step: 0.01
            body: ideal
            task: { use: journey, legs: [[3, 90, 4]] }
            sensors: { eye: cosine, speed: speed }
            populations.compass: { rule: sum, cells: 5 }
            projections.relay: { from: eye, to: compass, ring: { cosine: 1 } }
            neuron: mittelstaedt
            analyses.t: { use: trials, measures: readoutDistance }
            """, "t");

        Assert.Equal(withCell["b.2"].Select(output => 2 * output), withCell["motor.forward"]);
        Assert.Equal(5, relayed.Numbers("readoutDistance")[0], 1e-9);
    }

    [Fact]
    public void A_wiring_figure_has_a_node_for_each_population_and_leaves_out_what_is_cut()
    {
        var result = SharedHost.Run(Pair + "lesion: back\nprojections.onward.gain: -2\nfigures.w: { type: wiring, title: W }");
        var network = Assert.IsType<WiringFigure>(Assert.Single(result.Figures)).Network;

        Assert.Equal(["a", "b"], network.Cells.Select(cell => cell.Name));
        Assert.Equal(
            [("compass", "a", 1), ("a", "b", -2), ("b", "motor.left", 1), ("b", "motor.right", 1)],
            network.Links.Select(link => (link.From, link.To, link.Values[Link.Weight])));
    }

    [Fact]
    public void Poisson_cells_fire_at_their_rate_and_apart_from_each_other_in_a_population_and_in_a_network()
    {
        const string Long = "step: 0.001\nbody: ideal\ntask: { use: tethered, duration: 20 }\nneuron: poisson\n";
        var many = ExperimentOf(Long + "populations.p: { cells: 2, rate: 100 }").Traces(1, "p.1", "p.2")[0];
        var one = ExperimentOf(Long + "network: { cells: { p.2: { rate: 100 } }, motors: {} }").Traces(1, "p.2")[0];

        // Four deviations of a binomial count.
        Assert.Equal(2000, many["p.1"].Sum(), 170.0);
        Assert.Equal(200, many["p.1"].Zip(many["p.2"], (a, b) => a * b).Sum(), 57.0);
        Assert.Equal(many["p.2"], one["p.2"]);
    }

    [Theory]
    [InlineData(-15, false)]
    [InlineData(-25, true)]
    [InlineData(-40, true)]
    [InlineData(-200, true)]
    public void An_unstable_cell_is_found_among_many_steady_ones(int gain, bool isUnstable)
    {
        var result = SharedHost.Run(World + $$"""
            task.duration: 200
            populations.p: { rule: threshold-linear, cells: 300, bias: 1 }
            projections.strong: { from: p.277, to: p.277, rule: one-to-one, gain: {{gain}} }
            """);

        Assert.Equal(isUnstable, result.Doubts.Any(doubt => doubt.Contains("unstable: the signal 'p.277.v'")));
    }

    [Theory]
    [InlineData("populations.a.tau: [1, 2]", "2 values, and 'a' has 3 cells")]
    [InlineData("populations.a.bias: { w: 1 }", "unknown cell of 'a' 'w'")]
    [InlineData("populations.a.taw: 1", "tau")]
    [InlineData("populations.a.cells: [x, x, z]", "two cells of 'a' have the label 'x'")]
    [InlineData("populations.b.cells: 0", "must be from 1")]
    [InlineData("populations.b.cells: cells.csv", "{ file: cells.csv }")]
    [InlineData("populations.compass: { cells: 2 }", "already names a sensor")]
    [InlineData("neuron: mittelstaedt\ndrop: [populations.b, projections]", "needs a 'rule'")]
    [InlineData("neuron: sum\npopulations: { a: { rule: ctrnn }, b: { rule: ctrnn } }", "every population names its own 'rule'")]
    [InlineData("projections.sense.to: b", "from 3 cells to 2, and 'one-to-one'")]
    [InlineData("projections.back.from: b.1..3", "'b.3'")]
    [InlineData("projections.sense.to: compass", "unknown population, motor or readout")]
    [InlineData("projections.sense.ring.cosine: 1", "just one of")]
    [InlineData("projections.p: { from: a, to: b }", "just one of")]
    [InlineData("projections.p: { from: time, to: b, ring: { sine: 1 } }", "'time' has no direction")]
    [InlineData("projections.p: { from: a, to: b, ring: {} }", "every weight")]
    [InlineData("projections.sense.rows: send", "no 'matrix'")]
    [InlineData("projections.sense.gatedBy: a", "several cells")]
    [InlineData("lesion: a.q", "unknown population, projection, cell or port")]
    [InlineData("network: { cells: { c: {} }, motors: { motor.left: c } }", "driven by a projection too")]
    [InlineData("populations.p: { rule: pulse-integrate-and-fire, cells: 1 }", "whole number of steps")]
    [InlineData("network: { cells: { c: { rule: pulse-integrate-and-fire } }, motors: {} }", "only populations")]
    public void A_mistake_is_refused_with_its_cause(string change, string words)
    {
        using var folder = new TempFolder();
        folder.Write("scenarios/_base.yaml", Pair);
        folder.Write("scenarios/s.yaml", $"extends: _base\n{change}");
        var harness = new PiHarness.Host.Harness(new(folder.Root, Checkout.Root), SharedHost.Harness.Runner);

        Assert.Contains(words, Assert.Throws<InputException>(() => harness.Run(harness.Workspace.Select(["s"]), new())).Message);
    }
}
