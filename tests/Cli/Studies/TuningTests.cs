namespace PiHarness.Cli.Tests.Studies;

/// <summary>Projections and whole models, as a user tunes them.</summary>
public sealed class TuningTests : IDisposable
{
    private const string Integrator = """
        step: 0.02
        body: { use: ideal, maxSpeed: infinity }
        compass: { use: cosine, directions: [0, 90] }
        sensors: { speed: speed }
        populations.memory: { rule: integrator, cells: 2, directions: [0, 90] }
        projections:
          fill: { from: compass, to: memory, matrix: fill.csv, rows: send, gatedBy: speed }
          leak: { from: memory, to: memory, rule: one-to-one, gain: -0.3, range: [-1, 0] }
          readout: { from: memory, to: [home.x, home.y], rule: one-to-one, gain: -1 }

        """;

    private const string Search = """
        trials: 4
        encoding: { use: given-network, mutationRate: 1, mutationSize: 0.05 }
        selection: { use: elitist-truncation, population: 10 }
        fitness: distance-integral
        evolution: { generations: 12, prefix: 2, trials: 2, checkTrials: 2, sameTrials: true }
        analyses.t: { use: trials, measures: fitness }
        metrics.fitness: { table: t, column: fitness }

        """;

    private readonly UserFolder user = new() { Plugins = TestPlugins.Sample };

    public void Dispose() => user.Dispose();

    [Fact]
    public void Fit_finds_the_gain_of_a_projection()
    {
        user.Scenario("_models/ring", Integrator);
        user.Write("scenarios/_models/fill.csv", "1,0\n0,1\n");

        // With a leak of 0.1 a second, the two legs of an L count as these closed forms say.
        static string Row(double first, double second)
        {
            var (x, y) = ((1 - Math.Exp(-0.1 * first)) * Math.Exp(-0.1 * second), 1 - Math.Exp(-0.1 * second));
            var error = double.RadiansToDegrees(Math.Atan2(y, x) - Math.Atan2(second, first));
            return FormattableString.Invariant($"{first},90,{second},{error}\n");
        }

        user.Write("ants.csv", "leg1,turn1,leg2,error\n" + Row(10, 5) + Row(5, 5) + Row(8, 2) + Row(3, 9));
        var fit = user.Type("fit ants.csv --model ring").ExitsWith(0).Json.ToJsonString();

        Assert.Matches("""projections\.leak\.gain"[^}]*"value":-0\.(099|100)""", fit);
    }

    [Theory]
    [InlineData("""
        step: 0.05
        populations.p: { rule: sum, cells: 1 }
        sensors: { drive: stimulus }
        projections:
          input: { from: drive, to: p, rule: one-to-one }
          turn: { from: p, to: motor.turn, rule: one-to-one, gain: 0.3 }
        """, "turn")]
    [InlineData("step: 0.05\nneuron: { use: rate-model, weights: { matrix: w.csv, rows: receive }, tau: 3 }", "neuron.tau")]
    public void An_evolution_tunes_it_and_its_champion_is_stored_and_tested_again(string agent, string tuned)
    {
        const string World = "\nbody: ideal\ntask: { use: waypoints, waypoints: 1, extent: 2, homingLimit: 3, grace: 3 }\n";
        user.Write("scenarios/w.csv", "0,0\n3,0\n");
        user.Scenario("s", agent + World + Search);
        user.Scenario("given", "extends: s\ndrop: [evolution, encoding, selection]");

        var evolved = user.Type("run s --tier full --threads 2 --seed 1");
        var alone = user.Type("run s --tier full --threads 1 --seed 1 --no-cache --out again");
        user.Type("run s --tier full --out kept");
        user.Type("champions accept kept").ExitsWith(0);
        var champion = Directory.GetFiles(user["scenarios"], "*.yaml", SearchOption.AllDirectories)
            .Single(path => path.Contains("champions"));

        Assert.Equal(evolved.ExitsWith(0).Digest, alone.Digest);
        Assert.True(evolved.Metric("fitness") > user.Type("run given").Metric("fitness"));
        Assert.Contains(tuned, File.ReadAllText(champion));
        Assert.Equal(evolved.Metric("fitness"), user.Type("run s").Metric("fitness"));
    }

    [Theory]
    [InlineData("neuron: { use: rate-model, weights: { matrix: w.csv, rows: receive } }")]
    [InlineData("populations.p: { rule: ctrnn, cells: 2 }\n"
        + "projections.w: { from: p, to: [motor.left, motor.right], matrix: w.csv, rows: send }")]
    public void An_edited_matrix_is_never_served_from_the_cache(string agent)
    {
        user.Scenario("s", $"step: 0.1\nbody: ideal\ntask: {{ use: waypoints, extent: 2 }}\n{agent}");
        string DigestWith(string matrix)
        {
            user.Write("scenarios/w.csv", matrix);
            return user.Type("run s").Digest;
        }

        var first = DigestWith("0,0\n3,0\n");

        Assert.NotEqual(first, DigestWith("0,0\n2,0\n"));
        Assert.Equal(first, DigestWith("0;0\r\n3;0\r\n"));
    }
}
