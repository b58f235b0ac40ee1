using PiHarness.Robots.Tests.Reading;

namespace PiHarness.Robots.Tests.Validating;

public sealed class ImuTests
{
    private static readonly Row[] Tour = new Drive(OptiOdom) { Noise = 2e-4 }.Along([.. Drive.Tour(), (6, 0.05, 1), (1, 0, 0)]);
    private static readonly Row[] Exact = new Drive(OptiOdom).Along([.. Drive.Tour(), (6, 0.05, 1), (1, 0, 0)]);

    public static TheoryData<string, double, double, double> Mountings => new()
    {
        { "-z", 0, 0, -1 }, { "y", 0, 1, 0 }, { "-x", -1, 0, 0 }, { "[0.6, 0, 0.8]", 0.6, 0, 0.8 },
    };

    [Theory]
    [MemberData(nameof(Mountings))]
    public void A_mounting_is_named_and_the_key_that_is_offered_mends_it(string up, double x, double y, double z)
    {
        var bag = Bag(rate => [x * rate, y * rate, z * rate], _ => [0, 0, 0, 1], felt: [9.8 * x, 9.8 * y, 9.8 * z]);
        var (found, mended) = (Validate(bag), Validate(bag, $"imuUp={up}"));

        Assert.Equal((FindingKind.ImuMounting, 0), (found.Findings.Single().Kind, found.Findings[0].OrElse.Count));
        Assert.Contains($"set 'imuUp' to {up} ", found.Findings[0].Message);
        Assert.Equal(["yes", "not checked", "not checked", "no"], found.Answers.Select(found.OutcomeOf));
        Assert.Equal(["yes", "not checked", "yes", "yes"], mended.Answers.Select(mended.OutcomeOf));
    }

    [Fact]
    public void With_no_third_source_a_gyro_that_turns_the_other_way_names_both_and_a_test()
    {
        var bag = Bag(rate => [0, 0, -rate], heading => Ros.Quaternion(-heading));
        var finding = Validate(bag).Findings.Single();

        Assert.Equal("imu-mounting or swapped-wheels or reversed-wheel", finding.Name);
        Assert.Contains("To tell, turn the robot to the left by hand", finding.Message);
        Assert.Matches("count backwards, list them under 'reversed'. Only if .* which wheel is read as which", finding.Message);
        Assert.DoesNotContain("cable", finding.Message);
        Assert.Equal("", Validate(bag, "imuUp=-z").Kinds());
    }

    [Theory]
    [InlineData(1, -1, 1, "imu-mounting")]
    [InlineData(-1, 1, 1, "swapped-wheels")]
    [InlineData(1, 1, -1, "odometry-mismatch")]
    public void Of_wheels_gyro_and_truth_the_one_that_is_mirrored_is_blamed(int wheels, int gyro, int truth, string name)
    {
        var rows = Tour.Select(row => (wheels < 0 ? row with { Left = row.Right, Right = row.Left } : row) with
        {
            Y = truth * row.Y,
            Heading = truth * row.Heading,
        });
        var imu = Bag(rate => [0, 0, gyro * rate], _ => new double[4]).Where(message => message.Topic == "/imu");
        var finding = Validate([.. Ros.Two.Messages([.. rows], 2796.8), .. imu]).Findings.Single();

        Assert.Equal(name, finding.Name);
        Assert.DoesNotContain("nothing else here decides", finding.Message, StringComparison.OrdinalIgnoreCase);
    }

    [Theory]
    [InlineData(180 / Math.PI, 0, "imu-scale", "gyroScale=0.01745")]
    [InlineData(1.2, 0, "imu-scale", "gyroScale=0.833")]
    [InlineData(1, -0.03, "imu-bias", "gyroBias=-1.72")]
    public void A_scale_or_a_bias_is_named_and_mended(double scale, double bias, string kind, string mend)
    {
        var bag = Bag(rate => [0, 0, scale * rate + bias], Ros.Quaternion);
        var finding = Validate(bag).Findings.Single();

        Assert.Equal(kind, finding.Name);
        Assert.Contains($"set '{mend.Replace("=", "' to ")}", finding.Message);
        Assert.Equal("", Validate(bag, mend).Kinds());
    }

    [Fact]
    public void Against_the_wheels_alone_a_gyros_scale_could_as_well_be_the_track()
    {
        var result = Validate(Bag(rate => [0, 0, 1.2 * rate], _ => new double[4]));

        Assert.Equal("track-width or wheel-scale or imu-scale", result.Findings.Single().Name);
        Assert.Equal(Reply.NotChecked, result.ReplyTo(result.Answers[3]));
    }

    [Fact]
    public void A_quaternion_in_another_order_is_named_with_that_order() => Assert.Matches(
        "^compass .* taken as w, x, y, z",
        Validate(Bag(
            rate => [0, 0, rate], heading => [Math.Cos(heading / 2), 0, 0, Math.Sin(heading / 2)])).Findings.Single().InWords);

    [Theory]
    [InlineData(1, 15)]
    [InlineData(2, 10)]
    public void An_error_that_depends_on_heading_is_measured_and_drawn(int waves, double degrees)
    {
        var result = Validate(Bag(
            rate => [0, 0, rate], heading => Ros.Quaternion(heading + degrees * Maths.Degree * Math.Sin(waves * heading + 1))));
        var fitted = ((XyFigure)result.Figures.Single(figure => figure.Id == "orientation")).Series[1].Points;

        Assert.Equal((FindingKind.Compass, Severity.Error), (result.Findings.Single().Kind, result.Findings[0].Severity));
        Assert.Equal(degrees, (fitted.Max(point => point.Y) - fitted.Min(point => point.Y)) / 2, 0.7);
    }

    [Fact]
    public void A_noisy_tracker_puts_no_error_into_an_exact_compass()
    {
        (double, double, double)[] weave = [.. Enumerable.Range(0, 80).Select(leg => (2.0, 0.2, leg % 2 - 0.5))];
        var imu = new Drive(OptiOdom).Along(weave)
            .Select(row => Ros.Two.Imu(row.Time, Ros.Quaternion(row.Heading), new double[3], new double[3]));
        var result = Validate([.. Ros.Two.Messages(new Drive(OptiOdom) { Noise = 1e-3 }.Along(weave), 2796.8), .. imu]);

        Assert.Contains("no error shows that depends on the heading. That is too few", result.Answers[3].Summary);
    }

    [Theory]
    [InlineData("gyro z", "odometry-mismatch")]
    [InlineData("compass", "compass")]
    public void A_sensor_that_freezes_for_a_moment_is_named_at_that_time(string title, string kind)
    {
        static bool IsFrozen(double time) => time is > 24 and < 26;
        var readings = Exact.Zip(Exact.Skip(1), (row, next) => title == "compass"
            ? IsFrozen(row.Time) ? Exact[480].Heading : row.Heading
            : IsFrozen(row.Time) ? 0 : 20 * (next.Heading - row.Heading));
        var lines = Drive.Csv(Tour).Split('\n').Zip(readings, (line, value) => FormattableString.Invariant($"{line},{value}\n"));
        var result = Traces.Validate($"t,x,y,heading,right,left,{title}\n{string.Concat(lines)}", OptiOdom);

        Assert.Equal((kind, Question.Imu), (result.Findings.Single().Name, result.Findings[0].Question));
        Assert.InRange(result.Findings[0].Time, 23, 25);
        Assert.Equal(kind, result.Figures.OfType<XyFigure>().SelectMany(figure => figure.Landmarks).Single().Label);
    }

    [Theory]
    [InlineData(true, true, Severity.Error, Reply.No)]
    [InlineData(false, true, Severity.Warning, Reply.No)]
    [InlineData(true, false, Severity.Warning, Reply.Yes)]
    public void A_gyro_of_zeros_is_an_error_if_it_is_said_to_work_and_two_others_show_turns(
        bool hasHeading, bool hasGyro, Severity severity, Reply reply)
    {
        var imu = Exact.Select(row =>
            Ros.Two.Imu(row.Time, hasHeading ? Ros.Quaternion(row.Heading) : new double[4], new double[3], [0, 0, 9.8], hasGyro));
        var result = Validate([.. Wheels, .. imu]);

        Assert.Equal(("stuck-sensor", severity), (result.Findings.Single().Name, result.Findings[0].Severity));
        Assert.Equal(reply, result.ReplyTo(result.Answers[3]));
    }

    [Fact]
    public void So_is_one_whose_upward_axis_alone_is_dead()
    {
        var noise = StreamKey.FromSeed(1).Open();
        var result = Validate(Bag(_ => [0.002 * noise.Gaussian(), 0.002 * noise.Gaussian(), 0], Ros.Quaternion));

        Assert.Matches("^stuck-sensor .* about z never changes", result.FindingsOn(Question.Imu).Single().InWords);
    }

    [Fact]
    public void A_gyro_that_saturates_is_offered_no_scale()
    {
        var noise = StreamKey.FromSeed(1).Open();
        var bag = Bag(rate => [0, 0, Math.Clamp(rate + 0.002 * noise.Gaussian(), -0.7, 0.7)], _ => new double[4]);
        var finding = Validate(bag).Findings.Single();

        // It misses 0.3 rad/s for 6 s, which is 103°.
        Assert.Matches("^imu-scale .* saturates: it never reads more than 0.7 rad/s, and so misses 10[123]°", finding.InWords);
        Assert.DoesNotContain("gyroScale", finding.Message);
    }

    [Fact]
    public void A_gyro_that_freezes_for_good_is_stuck_from_then()
    {
        var (noise, count, held) = (StreamKey.FromSeed(1).Open(), 0, 0.0);
        var bag = Bag(rate => [0, 0, held = count++ < 280 ? rate + 0.002 * noise.Gaussian() : held], _ => new double[4]);
        var finding = Validate(bag).Findings.Single();

        Assert.Equal((FindingKind.StuckSensor, Question.Imu), (finding.Kind, finding.Question));
        Assert.Equal(14, finding.Time, 0.05);
    }

    [Fact]
    public void A_gyro_whose_sign_alone_is_wrong_can_be_mended_without_its_orientation()
    {
        var bag = Bag(rate => [0, 0, -rate], Ros.Quaternion);
        var message = Validate(bag).Findings.Single().Message;

        Assert.Matches("the gyro's sign is wrong: .* set 'gyroScale' to -1", message);
        Assert.DoesNotContain("imuUp", message);
        Assert.Equal("", Validate(bag, "gyroScale=-1").Kinds());
    }

    [Fact]
    public void An_accelerometer_in_g_is_named() =>
        Assert.Contains(
            "as if in g", Validate(Bag(rate => [0, 0, rate], Ros.Quaternion, felt: [0, 0, 1])).Findings.Single().Message);

    [Fact]
    public void A_magnetometer_is_a_compass_once_it_is_named()
    {
        var field = Exact.Select(row => Ros.Two.Of("/mag", "sensor_msgs/msg/MagneticField", row.Time,
            [.. Ros.Two.Header(row.Time), 2e-5 * Math.Cos(row.Heading), -2e-5 * Math.Sin(row.Heading), -4e-5, new double[9]]));
        var result = Validate([.. Ros.Two.Messages(Tour, 2796.8), .. field], "topics.compass=/mag");

        Assert.Equal(("", Reply.Yes), (result.Kinds(), result.ReplyTo(result.Answers[3])));
    }

    [Fact]
    public void A_compass_that_gives_bearings_is_named_and_mended()
    {
        var table =
            "t,compass (deg),a,b,right,left\n" + Drive.Csv(Exact.Select(row => row with { X = 90 - row.Heading / Maths.Degree }));

        Assert.Equal(
            "compass or swapped-wheels or reversed-wheel", Traces.Validate(table, OptiOdom).Findings.Single().Name);
        Assert.Equal("", Traces.Validate(table, LoadProfile("optiodom", "compass=clockwise")).Kinds());
    }

    private static IEnumerable<Message> Wheels => Ros.Two.Messages(Tour, 2796.8).Where(message => message.Topic != "/truth");

    private static TraceResult Validate(Message[] bag, params string[] sets) =>
        Traces.Validate(Mcap.Of(bag), LoadProfile("optiodom", sets));

    /// <summary>The wheels, and an IMU that is read between their samples.</summary>
    private static Message[] Bag(Func<double, double[]> gyro, Func<double, double[]> orientation, double[]? felt = null) =>
    [
        .. Wheels,
        .. Exact.Zip(Exact.Skip(1), (row, next) => Ros.Two.Imu(
            (row.Time + next.Time) / 2, orientation((row.Heading + next.Heading) / 2), gyro(20 * (next.Heading - row.Heading)),
            felt is null ? [0, 0, 9.8] : [.. felt.Select(part => part * (1 + row.Time % 0.1 / 10))])),
    ];
}
