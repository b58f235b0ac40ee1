using PiHarness.Robots.Calibration;

namespace PiHarness.Robots.Tests.Validating;

public sealed class CalibrationTests
{
    [Theory]
    [InlineData(0.204, 0.083, 1.01)]
    [InlineData(0.26, 0.1, 0.92)]
    public void Least_squares_recovers_known_dimensions_from_one_run(double track, double diameter, double ratio)
    {
        var truth = OptiOdom with { Track = track, WheelDiameter = diameter, WheelRatio = ratio };
        var result = Calibrate(new Drive(truth) { Noise = 1e-4 }.Along(Drive.Tour()));
        var found = result.LeastSquares.Profile;

        Assert.Equal(1, found.Track / track, 1e-3);
        Assert.Equal(1, found.WheelDiameter / diameter, 1e-3);
        Assert.Equal(ratio, found.WheelRatio, 1e-3);
        Assert.InRange(result.LeastSquares.HeldOut!.Rmse, 0, result.Before.Rmse / 5);
        Assert.Null(result.Square);
    }

    [Fact]
    public void A_dimension_that_the_route_does_not_show_stays_and_is_named()
    {
        var result = Calibrate(new Drive(OptiOdom with { WheelDiameter = 0.086 }) { Noise = 3e-4 }.Along((8, 0.2, 0)));

        Assert.Equal(0.086, result.LeastSquares.Profile.WheelDiameter, 1e-4);
        Assert.Equal(0.2, result.LeastSquares.Profile.Track);
        Assert.Contains(result.Notes, note => note.Contains("hardly show 'track'", StringComparison.Ordinal));
    }

    [Fact]
    public void The_error_on_a_run_that_is_left_out_owes_nothing_to_that_run()
    {
        Row[] With(double track) => new Drive(OptiOdom with { Track = track }).Along(Drive.Tour());
        var result = Calibrate(With(0.196), With(0.204));

        // Fitted to the other alone, each run is twice as far off as with the fit halfway between them.
        Assert.Equal(2, result.LeastSquares.HeldOut!.Rmse / result.LeastSquares.Fitted.Rmse, 0.2);
    }

    [Fact]
    public void A_fault_of_wiring_is_refused() => Assert.Contains(
        "no calibration mends this recording, because of reversed-wheel",
        Assert.Throws<InputException>(() =>
            Calibrate([.. new Drive(OptiOdom).Along(Drive.Tour()).Select(row => row with { Left = -row.Left })])).Message);

    private static Calibrator Calibrate(params Row[][] runs)
    {
        using var folder = new TempFolder();
        return new(
            [.. runs.Select((run, index) => folder.Write($"{index}.csv", Drive.Csv(run)))], OptiOdom, side: null, new());
    }
}
