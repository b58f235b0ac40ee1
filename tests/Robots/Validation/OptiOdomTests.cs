using System.Globalization;
using PiHarness.Robots.Calibration;
using Xunit.Abstractions;

namespace PiHarness.Robots.Tests.Validating;

/// <summary>Twenty real runs (Sousa et al. 2022), against values that were worked out apart from this code.</summary>
public sealed class OptiOdomTests(ITestOutputHelper output)
{
    private const double Micrometre = 1e-6;

    private static string Square => PathOf("square/231220200029/231220200029_run-01.csv");

    [FactIf(Available.SharedData)]
    public void Every_run_gives_the_reference_values_and_no_finding()
    {
        Assert.Equal(20, Reference("run").Count);
        Assert.All(Reference("run"), row =>
        {
            var result = new Validation(PathOf(row["path"]), OptiOdom, new()).Result();
            var accuracy = result.Accuracy!;

            Assert.Equal("", result.Kinds());
            AssertMatches(
                row, ("samples", accuracy.Ape.Position.Count), ("path_length_m", result.PathLength),
                ("end_x_m", result.End!.Value.X), ("end_y_m", result.End.Value.Y), ("end_theta_rad", result.End.Value.Heading),
                ("end_position_error_m", accuracy.EndError), ("end_heading_error_rad", accuracy.EndHeadingError),
                ("position_rmse_m", accuracy.Ape.Position.Rmse), ("position_max_m", accuracy.Ape.Position.Max));
        });
    }

    [FactIf(Available.SharedData)]
    public void The_other_rules_give_theirs() => Assert.All([IntegrationRule.Arc, IntegrationRule.Euler], rule =>
    {
        var row = Reference("run")[0];
        var accuracy = new Validation(PathOf(row["path"]), OptiOdom, new() { Rule = rule }).Result().Accuracy!;

        Assert.Equal(Number(row, $"{rule.Word()}_end_position_error_m"), accuracy.EndError, 1e-8);
        Assert.Equal(Number(row, $"{rule.Word()}_position_rmse_m"), accuracy.Ape.Position.Rmse, 1e-8);
    });

    [FactIf(Available.SharedData)]
    public void APE_and_RPE_are_those_of_evo()
    {
        Accuracy With(ValidationOptions options) => new Validation(Square, OptiOdom, options).Result().Accuracy!;
        static (long, double, double) Rounded(PoseErrors errors) =>
            (errors.Position.Count, Math.Round(errors.Position.Rmse, 9), Math.Round(errors.Heading.Rmse, 9));

        Assert.Equal((1388, 0.025442722, 0.018912799), Rounded(With(new() { Alignment = Alignment.None }).Ape));
        Assert.Equal(0.007313530, With(new() { Alignment = Alignment.Rigid }).Ape.Position.Rmse, 1e-9);
        Assert.Equal((1387, 0.000980692, 0.005853784), Rounded(With(new()).Rpe));
        Assert.Equal((69, 0.002385857, 0.011207334), Rounded(With(new() { RpeFrames = 20 }).Rpe));
        Assert.Equal((1368, 0.002010527, 0.012085421), Rounded(With(new() { RpeFrames = 20, RpeEveryStart = true }).Rpe));
    }

    [FactIf(Available.SharedData)]
    public void UMBmark_gives_the_reference_values_and_both_fits_help_left_out_runs() => Assert.All(Reference("umbmark"), row =>
    {
        var runs = Reference("run").Where(run => run["dataset"] == row["dataset"]).Select(run => PathOf(run["path"]));
        var result = new Calibrator([.. runs], OptiOdom, side: null, new());
        var (square, profile) = (result.Square!, result.ByUmbmark!.Profile);

        AssertMatches(
            row, ("side_m", square.Side), ("cw_x_m", square.Clockwise.X), ("cw_y_m", square.Clockwise.Y),
            ("ccw_x_m", square.Anticlockwise.X), ("ccw_y_m", square.Anticlockwise.Y), ("emax_m", square.Emax),
            ("alpha_rad", square.Alpha), ("beta_rad", square.Beta), ("eb", square.Eb), ("ed", square.Ed),
            ("corrected_track_m", profile.Track), ("corrected_diameter_right_m", profile.RightDiameter),
            ("corrected_diameter_left_m", profile.LeftDiameter), ("corrected_emax_m", result.CorrectedEmax));
        Assert.All([result.ByUmbmark, result.LeastSquares], method =>
            Assert.True(method.HeldOut!.EndError < result.Before.EndError / 2));
    });

    [FactIf(Available.SharedData)]
    public void The_four_bags_give_the_result_of_the_table()
    {
        var table = new Validation(Square, OptiOdom, new()).Result();

        Assert.All(["square-none.mcap", "square-zstd.mcap", "square-lz4.mcap", "square-sqlite3"], name =>
        {
            var bag = new Validation(Checkout.Shared("data", "bags", "optiodom-ros2", name), OptiOdom, new()).Result();

            Assert.Equal("", bag.Kinds());
            Assert.Equal([1388L, 1388, 1388], bag.Answers.Select(answer => answer.Compared));
            Assert.Equal(table.PathLength, bag.PathLength, 1e-9);
            Assert.Equal(table.Accuracy!.EndError, bag.Accuracy!.EndError, 1e-9);
            Assert.Equal(table.Accuracy.Ape.Position.Rmse, bag.Accuracy.Ape.Position.Rmse, 1e-9);
        });
    }

    [FactIf(Available.SharedData)]
    public void Of_faults_injected_into_every_run_95_percent_are_named_rightly()
    {
        var misses = Reference("run").SelectMany((row, index) =>
            Injection.Into(Drive.Parse(PathOf(row["path"])), OptiOdom, StreamKey.FromSeed(index).Open())
                .Select(fault => fault.Miss() is { } miss ? $"{row["path"]}: {miss}" : null)).ToList();
        var wrong = misses.OfType<string>().ToList();
        output.WriteLine($"{misses.Count - wrong.Count} of {misses.Count}\n{string.Join('\n', wrong)}");

        Assert.Equal(220, misses.Count);
        Assert.True(wrong.Count <= 0.05 * misses.Count, string.Join('\n', wrong));
    }

    [FactIf(Available.SharedData)]
    public void A_track_that_is_a_tenth_off_is_named_in_every_run_but_a_circle_and_never_gets_a_yes() =>
        Assert.All(Reference("run"), row =>
    {
        var result = new Validation(PathOf(row["path"]), OptiOdom with { Track = 0.22 }, new()).Result();

        Assert.NotEqual(Reply.Yes, result.ReplyTo(result.Answers[2]));
        Assert.True(result.Kinds() == "track-width" || row["path"].StartsWith("circular", StringComparison.Ordinal));
    });

    private static string PathOf(string path) => Checkout.Shared("data", "optiodom", path);

    private static double Number(Dictionary<string, string> row, string column) =>
        double.Parse(row[column], CultureInfo.InvariantCulture);

    private static void AssertMatches(Dictionary<string, string> row, params (string Column, double Value)[] values) =>
        Assert.All(values, value => Assert.Equal(Number(row, value.Column), value.Value, Micrometre));

    private static List<Dictionary<string, string>> Reference(string kind)
    {
        var lines = File.ReadAllLines(PathOf("reference.csv")).Select(line => line.Split(',')).ToList();
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary()).Where(row => row["kind"] == kind)];
    }
}
