using static System.FormattableString;

namespace PiHarness.Plugins.Tests.Neurons;

/// <summary>Check values from a separate trial implementation of each model's equations.</summary>
public sealed class RivalTests
{
    private const string AntRoutes = """
        trials: 8
        task:
          use: journey
          trustReadout: true
          legs: [[10, 60, 5], [10, 90, 5], [10, 120, 5], [10, 135, 5], [10, 150, 5], [10, 165, 5], [10, 180, 5],
            [10, 90, 5, 90, 5]]
        """;

    private const string Flight = "model: stone-2017\nbody: inertial\ntask: flight\ntrials: 150";

    [Theory]
    [InlineData("mittelstaedt", 1e-9, new double[] { 0, 0, 0, 0, 0, 0, 0, 0 })]
    [InlineData("{use: mittelstaedt, tau: 18.38}", 0.006, new[] { 6.07, 10.12, 15.80, 19.40, 22.60, 20.47, 0, 43.31 })]
    [InlineData("muller-wehner", 0.006, new[] { 6.19, 10.37, 15.55, 18.70, 21.90, 22.25, 0, 33.65 })]
    [InlineData("{use: wittmann-schwegler, delay: 3.22}", 0.006, new[] { 5.91, 9.84, 15.33, 18.78, 21.79, 19.51, 0, 25.40 })]
    [InlineData("hartmann-wehner", 0.06, new[] { 4.9, 9.4, 14.0, 17.3, 20.2, 21.9, 0, 33.0 })]
    public void The_errors_after_the_ants_routes_are_the_check_values(string model, double tolerance, double[] errors) =>
        AssertClose(errors, Measure(AntRoutes, "headingError", $"model={model}").Numbers("headingError"), tolerance);

    [Fact]
    public void The_approximation_errs_to_the_other_side_after_a_right_turn()
    {
        var trials = Measure(AntRoutes, "headingError", "model=muller-wehner", "trials=1", "task.legs=[[10, -90, 5]]");

        Assert.Equal(-10.37, trials.Only("headingError"), 0.006);
    }

    [Fact]
    public void The_sinusoidal_array_is_exact_after_5000_steps()
    {
        const string Meanders = "model: wittmann-schwegler\ntrials: 5\ntask: { use: journey, length: 50, trustReadout: true }";

        Assert.All(Measure(Meanders, "aimError").Numbers("aimError"), error => Assert.InRange(error, 0, 1e-12));
    }

    [Fact]
    public void The_central_complex_has_the_check_values_in_its_cells()
    {
        string[] Cells(string name) => [.. Enumerable.Range(0, 8).Select(column => Invariant($"{name}.{column}"))];
        string[] signals = [.. Cells("tb1"), .. Cells("memory.a"), .. Cells("memory.b"), Signals.Turn, Signals.Time];
        var trace = Trace(
            "model: { use: stone-2017, noise: 0 }\ntask: { use: journey, legs: [[4, 90, 2]], homingLimit: 0.1 }",
            string.Join(", ", signals));
        int RowOf(int step) => trace.Numbers(Signals.Time).ToList().FindIndex(time => time > step - 0.5);
        IEnumerable<double> At(int step, params string[] columns) => columns.Select(column => trace.Numbers(column)[RowOf(step)]);

        AssertClose([.0099, .0203, .6387, .8866, .9297, .8866, .6387, .0203], At(200, Cells("tb1")), 6e-5);
        AssertClose([.6076, .6022, .4382, .4378, .4377, .4378, .4382, .6022], At(200, Cells("memory.a")), 6e-5);
        AssertClose([.5767, .6543, .4927, .4891, .4064, .4065, .4070, .5710], At(300, Cells("memory.b")), 6e-5);
        AssertClose([0, .1481], At(200, Signals.Turn).Concat(At(300, Signals.Turn)), 6e-5);
    }

    [Fact]
    public void The_readout_of_the_central_complex_points_home()
    {
        var trial = Measure(
            "model: stone-2017\ntrials: 16\ntask: { use: journey, legs: [[4, 90, 3]], homingLimit: 0 }",
            "readoutError, homingDistance");

        Assert.Equal(0, trial.Numbers("readoutError").Average(), 3.0);
        Assert.Equal(5, trial.Numbers("homingDistance").Average(), 0.25);
    }

    [Theory]
    [InlineData(0, 1.184)]
    [InlineData(0.2, 1.41)]
    [InlineData(0.3, 2.48)]
    public void Its_tortuosity_follows_the_noise(double noise, double tortuosity)
    {
        var measured = Analyse(Flight, "use: tortuosity", Invariant($"model.noise={noise}"));

        Assert.Equal(tortuosity, measured.Only("value"), 3 * measured.Only("standardError"));
    }

    [Theory]
    [InlineData(0, 0.03)]
    [InlineData(0.05, 0.36)]
    [InlineData(0.1, 1.12)]
    public void The_four_rings_track_1000_seconds_of_foraging_to_the_checked_accuracy(double noise, double metres)
    {
        const int Trials = 24;
        using var folder = new TempFolder();
        var random = StreamKey.FromSeed(17).Open();
        IEnumerable<string> Forage(int route)
        {
            for (var (step, x, y, heading) = (0, 0.0, 0.0, 0.0); step <= 10_000; step++)
            {
                yield return Invariant($"{route},{x},{y}");
                heading += Math.PI * 0.1 * 0.6 * random.Gaussian();
                (x, y) = (x + (0.01 * Math.Cos(heading)), y + (0.01 * Math.Sin(heading)));
            }
        }

        var points = Enumerable.Range(0, Trials).SelectMany(Forage);
        var file = folder.Write("foraging.csv", string.Join('\n', points.Prepend("route,x,y")));
        var trace = Analyse(
            Invariant($$"""
                model: goldschmidt-2017
                trials: {{Trials}}
                routes.walks.file: '{{file}}'
                task: { use: journey, points: walks, trustReadout: true }
                """),
            Invariant($"use: trace, every: 100, trials: {Trials}, signals: [x, y, {Signals.HomeX}, {Signals.HomeY}]"),
            Invariant($"model.sensoryNoise={noise}"));

        IEnumerable<double> Miss(string place, string home) => trace.Numbers(place).Zip(trace.Numbers(home), (a, b) => a + b);
        var errors = Miss("x", Signals.HomeX).Zip(Miss("y", Signals.HomeY), double.Hypot);
        Assert.Equal(metres, errors.Average(), 0.3 * metres);
    }
}
