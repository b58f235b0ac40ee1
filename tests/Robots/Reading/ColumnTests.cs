using System.Globalization;
using PiHarness.Robots.Calibration;
using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Tests.Reading;

/// <summary>The signals that a table may have in place of counts and full poses.</summary>
public sealed class ColumnTests : IDisposable
{
    private const double Tick = Math.PI * 0.084 / 2796.8;

    private static readonly Row[] Tour = new Drive(OptiOdom) { Noise = 3e-4 }.Along(Drive.Tour());

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("left (m),right (m)", Tick, "increments")]
    [InlineData("left_mm,right_mm", 1000 * Tick, "increments")]
    [InlineData("left (rad),right [rad]", Math.Tau / 2796.8, "increments")]
    [InlineData("left (raw),right (raw)", 1, "increments")]
    [InlineData("left (m/s),right (m/s)", 20 * Tick, "counts")]
    [InlineData("v_left (rpm),v_right (rpm)", 1200 / 2796.8, "counts")]
    [InlineData("left,right", 20, "speeds")]
    [InlineData("left_pos_deg,right_pos_deg", 360 / 2796.8, "increments")]
    [InlineData("left_wheel_joint,right_wheel_joint", Math.Tau / 2796.8, "increments")]
    [InlineData("wheel_l_joint (deg),wheel_r_joint (deg)", 360 / 2796.8, "increments")]
    [InlineData("/joint_states/lwheel/velocity,/joint_states/rwheel/velocity", 20 * Math.Tau / 2796.8, "counts")]
    public void The_wheels_may_be_in_any_unit_that_the_header_or_the_profile_names(string titles, double factor, string wheels)
    {
        var result = Validate(
            $"t,{titles},x,y,yaw", row => [row.Time, factor * row.Left, factor * row.Right, row.X, row.Y, row.Heading],
            $"wheels={wheels}");

        Assert.Equal(("", Reply.Yes), (result.Kinds(), World(result)));
        Assert.Equal(2.6, result.PathLength, 0.015);
    }

    [Theory]
    [InlineData(1, "")]
    [InlineData(-1, "swapped-wheels")]
    public void A_speed_and_a_turn_rate_stand_in_for_the_wheels(int sign, string kinds)
    {
        var result = Validate("t,v,omega (deg/s),x,y,yaw", row =>
            [row.Time, 10 * Tick * (row.Left + row.Right), sign * 100 * Tick * (row.Right - row.Left) / Maths.Degree, row.X,
                row.Y, row.Heading]);

        Assert.Equal(kinds, result.Kinds());
        Assert.Equal(2.6, result.PathLength, 0.015);
    }

    [Fact]
    public void An_export_of_PlotJuggler_is_read_as_it_is()
    {
        string[] joints = [.. from side in new[] { "left", "right" }
                              from part in new[] { "effort", "position" }
                              select $"/joint_states/{side}_wheel_joint/{part}"];
        var result = Validate(
            $"__time,{string.Join(',', joints)},/odom/pose/pose/position/x,/odom/pose/pose/position/y,"
                + "/odom/pose/pose/orientation/yaw",
            row => [row.Time, 7, row.Left * Math.Tau / 2796.8, 7, row.Right * Math.Tau / 2796.8, row.X, row.Y, row.Heading]);

        Assert.Equal(("", Reply.Yes), (result.Kinds(), result.ReplyTo(result.Answers[1])));
        Assert.Equal(2.6, result.PathLength, 0.015);
    }

    [Theory]
    [InlineData("t,left,right", "ticksPerTurn: MEASURE_ME")]
    [InlineData("t,left_wheel_joint,right_wheel_joint", "")]
    [InlineData("t,fl,fr,rl,rr", "drive: skid,wheelbase: MEASURE_ME,ticksPerTurn: MEASURE_ME")]
    [InlineData("t,fl (rad),fr (rad),rl (rad),rr (rad),cmd_vy", "drive: mecanum,wheelbase: MEASURE_ME")]
    [InlineData("t,left (m),right (m),steering", "drive: ackermann,wheelbase: MEASURE_ME")]
    public void A_draft_asks_for_what_the_columns_need(string header, string lines)
    {
        var path = _folder.Write("a.csv", Table(header, _ => new double[header.Split(',').Length]));
        var draft = Inspection.Of(path, default).Profile.Split('\n').Select(line => line.Split('#')[0].Trim());

        Assert.Equal(lines, string.Join(',', draft.Skip(4).TakeWhile(line => line != "wheels: counts")));
    }

    [Fact]
    public void Speeds_that_are_read_as_counts_get_a_warning() => Assert.Contains(
        Validate("t,left,right", row => [row.Time, row.Left, row.Right], "wheels=counts").Findings,
        finding => finding is { Kind: FindingKind.Units, Severity: Severity.Warning });

    [Theory]
    [InlineData("x,y", 0.2, "")]
    [InlineData("x,y", 0.1, "track-width")]
    [InlineData("yaw", 0.2, "")]
    [InlineData("yaw", 0.25, "track-width")]
    public void A_truth_of_positions_or_of_headings_alone_is_checked_as_far_as_it_goes(string titles, double track, string kinds)
    {
        // The tracker's axes are not those at which the robot starts.
        var result = Validate(
            $"t,left,right,{titles}",
            row => [row.Time, row.Left, row.Right,
                .. titles == "yaw" ? [Maths.Wrap(row.Heading + 2)] : new[] { 3 - row.Y, row.X }],
            FormattableString.Invariant($"track={track}"));

        Assert.Equal((kinds, kinds == "" ? Reply.Yes : Reply.No), (result.Kinds(), World(result)));
        Assert.Equal(titles == "yaw", result.Accuracy is null);
        Assert.True(kinds != "" || result.Accuracy is null or { Ape: { Position.Rmse: < 2e-3, Heading.Count: 0 } });
    }

    [Theory]
    [InlineData("# timestamp tx ty tz qx qy qz qw\n", true)]
    [InlineData("", true)]
    [InlineData("t x y\n", false)]
    public void A_truth_in_a_file_of_its_own_serves_to_validate_and_to_calibrate(string header, bool isTum)
    {
        var profile = LoadProfile("optiodom", "track=0.21", isTum ? "lengthUnit=mm" : "lengthUnit=m");
        var wheels = _folder.Write("wheels.csv", Table("t,left,right", row => [row.Time, row.Left, row.Right]));
        var truth =
            Table("", row => [row.Time, row.X, row.Y, .. isTum ? [0, .. Ros.Quaternion(row.Heading)] : Array.Empty<double>()]);
        var options = new ValidationOptions
        {
            TruthPath = _folder.Write("truth.txt", header + truth.TrimStart().Replace(',', ' ')),
        };

        Assert.Equal("track-width", new Validation(wheels, profile, options).Result().Kinds());
        Assert.Equal(0.2, new Calibrator([wheels], profile, side: null, options).LeastSquares.Profile.Track, 1e-3);
    }

    [Fact]
    public void A_log_may_mix_rows_of_several_kinds()
    {
        var log = string.Concat(Tour.Select(row => string.Create(
            CultureInfo.InvariantCulture,
            $"ODO {row.Time} {row.Right} {row.Left} 7\nBAT 12.1\nCAM {row.Time} {row.X} {row.Y} {row.Heading}\n")));
        var profile = LoadProfile("optiodom", "rows.ODO=[time, right, left]", "rows.CAM=[time, x, y, heading]");
        var result = Traces.Validate(log, profile);

        Assert.Equal(Traces.Validate(Drive.Csv(Tour), OptiOdom).Accuracy, result.Accuracy);
        Assert.StartsWith("'BAT': not read", result.Unchecked.Single());
        Assert.Contains(
            "trace.csv:1324:", Assert.Throws<InputException>(() => Traces.Validate($"{log}ODO 23 x 1 7\n", profile)).Message);
    }

    [Fact]
    public void A_time_that_goes_back_is_given_with_its_line_and_as_the_file_has_it()
    {
        var finding = Validate(
            "t,left,right", row => [1_700_000_000 + row.Time - (row.Time > 4.99 ? 2 : 0), row.Left, row.Right],
            "latency=0.5").Findings.Single();

        Assert.Contains("goes back from 1700000004.95 s (line 101) to 1700000003 s (line 102)", finding.Message);
    }

    [Fact]
    public void Rows_in_no_order_are_named_once_and_read_in_order()
    {
        var random = StreamKey.FromSeed(1).Open();
        var result = Traces.Validate(Drive.Csv(Tour.OrderBy(_ => random.Uniform(0, 1))), OptiOdom);

        Assert.Equal((FindingKind.TimeReversal, Reply.Yes), (result.Findings.Single().Kind, World(result)));
        Assert.Equal(2.6, result.PathLength, 0.015);
    }

    [Fact]
    public void Rows_that_were_sorted_after_the_clock_was_set_back_are_put_right()
    {
        var (left, right) = (0.0, 0.0);
        var rows = Tour.Select(row =>
            row with { Time = row.Time - (row.Time > 4.49 ? 1.987 : 0), Left = left += row.Left, Right = right += row.Right });
        var result = Traces.Validate(Drive.Csv(rows.OrderBy(row => row.Time)), LoadProfile("optiodom", "wheels=counts"),
            new() { SoundnessOnly = true });

        Assert.Contains("the clock was set back by about 1.99 s", result.Findings.Single().Message);
        Assert.Equal(2.6, result.PathLength, 0.015);
    }

    [Fact]
    public void A_first_row_whose_time_is_zero_does_not_stretch_the_run()
    {
        var result = Validate("t,left,right", row => [row.Time == 0 ? 0 : 1.7e9 + row.Time, row.Left, row.Right]);

        Assert.Equal("unset-stamps", result.Kinds());
        Assert.Equal(21.95, result.Duration, 1e-6);
    }

    private static Reply World(TraceResult result) => result.ReplyTo(result.Answers[2]);

    private static string Table(string header, Func<Row, double[]> cells) =>
        string.Join('\n', Tour.Select(
            row => string.Join(',', cells(row).Select(cell => cell.ToString(CultureInfo.InvariantCulture)))).Prepend(header));

    private static TraceResult Validate(string header, Func<Row, double[]> cells, params string[] sets) =>
        Traces.Validate(Table(header, cells), LoadProfile("optiodom", sets));
}
