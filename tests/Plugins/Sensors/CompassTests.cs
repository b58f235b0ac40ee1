using static System.Math;

namespace PiHarness.Plugins.Tests.Sensors;

public sealed class CompassTests
{
    /// <summary>By the angle from the preferred direction, within ±π.</summary>
    private static readonly Dictionary<string, Func<double, double>> Formulas = new()
    {
        ["direction-cells"] = Cos,
        ["cosine"] = Cos,
        ["cosine-of-angle"] = Cos,
        ["linear"] = d => 1 - 2 * Abs(d) / PI,
        ["positive"] = d => (1 + Cos(d)) / 2,
        ["head-direction"] = d => Max(0, 1 - Abs(d) / (PI / 4)),
        ["head-direction, halfWidth: 90"] = d => Max(0, 1 - Abs(d) / (PI / 2)),
        ["rectified"] = d => Max(0, Cos(d)),
        ["pol"] = d => Cos(2 * d),
        ["pol, polarisation: 0.6"] = d => Log((1 + 0.6 * Cos(2 * d)) / (1 - 0.6 * Cos(2 * d))),
    };

    public static TheoryData<string> Shapes => [.. Formulas.Keys];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Each_cell_follows_its_formula_all_the_way_round(string shape) =>
        AssertTuned($"{{ use: {shape}, directions: [20, -170, 300] }}", Formulas[shape], 20, -170, 300);

    [Theory]
    [InlineData("direction-cells", new[] { 60.0, 180, 300 })]
    [InlineData("cosine", new[] { -45.0, 45 })]
    [InlineData("{ use: cosine, count: 4 }", new[] { 45.0, 135, 225, 315 })]
    public void The_cells_prefer_the_papers_directions_or_are_evenly_spaced(string compass, double[] directions) =>
        AssertTuned(compass, Cos, directions);

    [Fact]
    public void A_network_may_retune_a_cell()
    {
        var turn = Trace(
            Turntable + "compass: cosine\nneuron: sum\nnetwork: { cells: { A: {} }, motors: {}, tunings: { compass.2: 1 } }",
            "heading, compass.2");

        AssertClose(turn.Numbers("heading").Select(heading => Cos(heading - 1)), turn.Numbers("compass.2"));
    }

    [Theory]
    [InlineData("true", 0.5)]
    [InlineData("false", 1)]
    public void Only_speed_weighted_cells_scale_with_the_speed(string weighted, double scale)
    {
        var walk = Trace(
            Circler + "task: { use: two-legs, first: 0, grace: 4 }\n"
                + $"compass: {{ use: direction-cells, speedWeighted: {weighted} }}",
            "heading, compass.1");

        AssertClose(walk.Numbers("heading").Select(heading => scale * Cos(heading - PI / 3)), walk.Numbers("compass.1"));
    }

    private static void AssertTuned(string compass, Func<double, double> formula, params double[] directions)
    {
        string[] ports = [.. directions.Select((_, cell) => $"compass.{cell + 1}")];
        var turn = Trace(Turntable + $"compass: {compass}", string.Join(", ", ports));

        foreach (var (port, direction) in ports.Zip(directions))
        {
            AssertClose(
                Enumerable.Range(0, 360).Select(heading => formula(IEEERemainder(heading - direction, 360) * Degree)),
                turn.Numbers(port));
        }
    }

    [Fact]
    public void Noise_on_the_heading_reaches_each_direction_cell_by_the_sum_of_its_cosine_and_sine()
    {
        const string Noisy = Turntable + "compass: { use: direction-cells, noise: 0.1 }\n";
        double[] Noise(params string[] sets) =>
            [.. SharedHost.Tabulate(Noisy + "analyses.a: tuning-curves", "a", sets).Numbers("residual")];

        var ratios = Noise("compass.noiseOnHeading=true").Zip(Noise(), (scaled, plain) => Math.Round(scaled / plain, 3));

        Assert.Equal([0.366, 1, 1.366], ratios.Distinct().Order());
    }
}
