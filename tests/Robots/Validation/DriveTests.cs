using System.Globalization;
using PiHarness.Robots.Calibration;
using PiHarness.Robots.Tests.Simulation;

namespace PiHarness.Robots.Tests.Validating;

public sealed class DriveTests
{
    private static readonly Chassis Chassis = new(Track: 0.5, Wheelbase: 1);

    private static readonly RobotProfile Car = LoadProfile("optiodom", "drive=ackermann", "wheelbase=0.3");

    private static readonly Row[] Weave =
        new Drive(OptiOdom) { Rate = 10, Noise = 1e-5 }.Along((3, 0.2, 0), (4, 0.2, 0.4), (3, 0.2, 0), (4, 0.2, -0.3));

    /// <summary>Ackermann's is a circle of radius 2 m about a point on the rear axle's line.</summary>
    [Theory]
    [InlineData("differential", 0.2, 0, 0.4, new[] { 0.1, 0.3 })]
    [InlineData("skid", 0.2, 0, 0.4, new[] { 0.1, 0.3, 0.1, 0.3 })]
    [InlineData("mecanum", 0, 1, 0, new[] { -1.0, 1, 1, -1 })]
    [InlineData("mecanum", 0, 0, 1, new[] { -0.75, 0.75, -0.75, 0.75 })]
    [InlineData("ackermann", 2, 0, 1, new[] { 1.75, 2.25, 0.519146114246523, 0.418224329579229 })]
    public void A_drive_gives_the_closed_form_both_ways(string name, double forward, double sideways, double turn,
        double[] joints)
    {
        var (drive, back) = (NewPlugin<IDrive>(name), new double[joints.Length]);
        var motion = drive.MotionOf(joints, Chassis);
        drive.JointsFor(new(forward, sideways, turn), Chassis, back);

        Assert.All(new[] { forward, sideways, turn }.Concat(joints).Zip([motion.Forward, motion.Sideways, motion.Turn, .. back]),
            pair => Assert.Equal(pair.First, pair.Second, 1e-12));
    }

    [Theory]
    [InlineData("drive=skid", "needs 'wheelbase'")]
    [InlineData("wheelbase=0.3", "has no effect on the drive 'differential'")]
    [InlineData("drive=mecanun", "Did you mean 'mecanum'?")]
    [InlineData("drive=koala", "is no drive")]
    [InlineData("reversed=lfet", "Did you mean 'left'?")]
    [InlineData("imuUp=up", "one of z, -z")]
    [InlineData("fields.left=/a..b", "as in /ticks.left")]
    public void A_mistake_in_a_profile_is_put_into_words(string set, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => LoadProfile("koala", set)).Message);

    [Theory]
    [InlineData(0.14, Severity.Warning)]
    [InlineData(0.07, Severity.Error)]
    [InlineData(0.25, Severity.Error)]
    public void Wheels_that_skid_may_turn_wider_than_their_track_but_get_no_yes(double track, Severity severity)
    {
        var profile = LoadProfile("optiodom", "drive=skid", "wheelbase=0.07", FormattableString.Invariant($"track={track}"));
        var result = Traces.Validate(Drive.Csv(new Drive(OptiOdom).Along(Drive.Tour())), profile);

        Assert.Equal((FindingKind.TrackWidth, severity), (result.Findings.Single().Kind, result.Findings[0].Severity));
        Assert.NotEqual(Reply.Yes, result.ReplyTo(result.Answers[2]));
    }

    [Fact]
    public void Four_wheels_check_each_other_with_nothing_else_at_hand()
    {
        var (robot, profile) = Simulated("skid");
        var table = Table(robot, "t,fl,fr,rl,rr", now => [now.Joints[0], now.Joints[1], -now.Joints[2], now.Joints[3]]);
        var finding = Traces.Validate(table, profile, new() { SoundnessOnly = true }).Findings.Single();

        Assert.Equal((FindingKind.ReversedWheel, Question.Trace), (finding.Kind, finding.Question));
        Assert.Contains("rear left wheel", finding.Message);
    }

    [Theory]
    [InlineData("steering", 0, "")]
    [InlineData("steering", 0.08, "odometry-mismatch")]
    [InlineData("other", 0, "")]
    public void A_car_may_have_one_steering_angle_or_none(string title, double offset, string kinds)
    {
        var (robot, profile) = Simulated("ackermann");
        static double Middle(double[] joints) => Math.Atan(2 / (1 / Math.Tan(joints[2]) + 1 / Math.Tan(joints[3])));
        var table = Table(robot, $"t,left,right,{title},x,y,yaw", now =>
            [now.Joints[0], now.Joints[1], Middle(now.Joints) + offset, now.Pose.X, now.Pose.Y, now.Pose.Heading]);
        var result = Traces.Validate(table, profile);

        Assert.Equal((kinds, kinds == "" ? Reply.Yes : Reply.No), (result.Kinds(), result.ReplyTo(result.Answers[2])));
    }

    [Theory]
    [InlineData(4, 1, "the steering does not: it reads one angle from about 4.")]
    [InlineData(4, 1.045, "the steering does not: it reads one angle from about 4.")]
    [InlineData(12, 1, "the steering does not: it reads one angle from about 0.")]
    public void Steering_that_sticks_is_not_put_down_to_the_dimensions(double from, double ratio, string words)
    {
        var angle = Math.Atan(0.3 * 0.4 / 0.2);
        var rows = new Drive(OptiOdom with { WheelRatio = ratio }) { Rate = 10 }.Along((4, 0.2, 0), (4, 0.2, 0.4), (4, 0.2, 0))
            .Select(row => row with { Heading = row.Time > from ? angle : 0 });
        var result = Traces.Validate("t,x,y,steering,right,left\n" + Drive.Csv(rows), Car);

        Assert.Contains(words, result.Findings.Single().Message);
    }

    [Fact]
    public void A_cars_wheelbase_is_calibrated()
    {
        using var folder = new TempFolder();
        var (robot, profile) = Simulated("ackermann");
        var path = folder.Write("car.csv", Table(robot, "t,left,right,left_steer,right_steer,x,y,yaw", now =>
            [.. now.Joints, now.Pose.X, now.Pose.Y, now.Pose.Heading]));
        var found =
            new Calibrator([path], profile with { Wheelbase = 1.15 * robot.Wheelbase }, side: null, new()).LeastSquares.Profile;

        Assert.Equal(1, found.Wheelbase!.Value / robot.Wheelbase, 0.04);
        Assert.Contains("wheelbase: ", ProfileText.Of(found, ""));
    }

    [Fact]
    public void A_cars_wheels_are_not_bent_to_fit_the_zero_of_its_steering()
    {
        using var folder = new TempFolder();
        var rows = Weave.Zip(Weave.Prepend(default), (row, before) => FormattableString.Invariant(
            $"{Math.Atan(0.3 * (row.Heading - before.Heading) / 0.02) + 0.08},{Drive.Csv([row])}"));
        var path = folder.Write("car.csv", $"steering,t,x,y,yaw,right,left\n{string.Concat(rows)}");
        var result = new Calibrator([path], Car, side: null, new());

        Assert.Equal(1, result.LeastSquares.Profile.WheelRatio, 1e-3);
        Assert.Equal(0.08, result.LeastSquares.Profile.SteeringZero * Maths.Degree, 0.005);
        Assert.DoesNotContain(result.Notes, note => note.Contains("spoil", StringComparison.Ordinal));
    }

    [Fact]
    public void A_car_without_wheels_that_turns_too_far_may_have_a_wrong_wheelbase()
    {
        var rows = Weave.Zip(Weave.Skip(1), (row, next) => 10 * (next.Heading - row.Heading))
            .Select((rate, index) => FormattableString.Invariant($"{index / 10.0},0.2,{1.3 * rate},{rate}\n"));
        var finding = Traces.Validate($"t,v,omega,gyro z\n{string.Concat(rows)}", Car).Findings.Single();

        Assert.Matches("^track-width or wheel-scale or imu-scale .* Check the driver's wheelbase", finding.InWords);
    }

    [Fact]
    public void Reversed_steering_is_not_also_a_wrong_wheelbase_in_the_driver()
    {
        var robot = Simulated("ackermann").Robot;
        var bag = new SimulatedBag(robot, 1)
        {
            Joints = (_, joints) => [joints[0], joints[1], -joints[2], -joints[3]],
            Driver = step => step with { Turn = 1.2 * step.Turn },
            Messages = messages => messages.Where(message => message.Topic is not ("/imu" or "/cmd_vel")),
        };
        var result = bag.Validate();

        Assert.Equal("reversed-wheel", result.Findings.Single(finding => finding.IsFault).Name);
        Assert.Equal(Reply.NotChecked, result.ReplyTo(result.Answers[1]));
    }

    [Theory]
    [InlineData(0.98, 1.02, "")]
    [InlineData(0.95, 1, "wheel-scale")]
    public void A_skid_drivers_track_is_blamed_though_its_wheels_differ_a_little(double front, double rear, string ofTheWorld)
    {
        var rows = new Drive(OptiOdom) { Rate = 5 }.Along(Drive.Tour());
        var own = new Drive(OptiOdom) { Rate = 5 }.Along(Drive.Tour(turnRate: 0.5));
        var lines = rows.Zip(own, (row, pose) => FormattableString.Invariant(
            $"{pose.X},{pose.Y},{pose.Heading},{row.Left},{front * row.Right},")
            + Drive.Csv([row with { Right = rear * row.Right }]));
        var result = Traces.Validate($"odom x,odom y,odom yaw,fl,fr,t,x,y,yaw,rr,rl\n{string.Concat(lines)}",
            LoadProfile("optiodom", "drive=skid", "wheelbase=0.15"));

        Assert.Contains(result.FindingsOn(Question.Driver), finding =>
            finding is { Name: "track-width", Severity: Severity.Error }
            && finding.Message.Contains("the fault is the driver's", StringComparison.Ordinal));
        Assert.Equal(ofTheWorld, string.Concat(result.FindingsOn(Question.World).Select(finding => finding.Name)));
    }

    [Fact]
    public void A_drive_of_the_users_own_is_checked_as_the_built_in_ones_are()
    {
        using var user = new UserFolder();
        var robot = Simulated("mecanum").Robot;
        var rolled = new double[3];
        double[] Wheels(Instant now)
        {
            // Each wheel rolls at right angles to its arm, and the left one counts the other way round.
            var arms = new[] { 60, -60, 180 }.Select(degrees => Math.SinCos(degrees * Maths.Degree)).ToList();
            return rolled = [.. arms.Select((arm, wheel) => rolled[wheel]
                + (wheel == 0 ? -1 : 1) * 0.04
                    * (now.Rates.Sideways * arm.Cos - now.Rates.Forward * arm.Sin + 0.15 * now.Rates.Turn))];
        }

        user.Write("a.csv",
            Table(robot, "t,left,right,rear,x,y,yaw", now => [.. Wheels(now), now.Pose.X, now.Pose.Y, now.Pose.Heading]));
        user.Write("r.yaml", "formatVersion: 1\ndrive: kiwi\ntrack: 0.3\nwheelDiameter: 0.1\nwheelUnit: m\n");
        Outcome Run(params string[] more) =>
            user.Run(["trace", "validate", "a.csv", "--robot", "r.yaml", "--plugins", TestPlugins.Drivers, .. more]);

        Assert.Contains("match the world? yes", Run().ExitsWith(0).Output);
        Assert.Contains(
            "the rear wheel run the wrong way", Run("--set", "robot.reversed=rear", "--in-process").ExitsWith(1).Output);
        Assert.Contains("--in-process",
            user.Run("predict", "a.csv", "--robot", "r.yaml", "--plugins", TestPlugins.Drivers).ExitsWith(2).Errors);
    }

    private static (SimulatedRobot Robot, RobotProfile Profile) Simulated(string drive) =>
        new SimulatedRobot(drive, StreamKey.FromSeed(5).Open()) is var robot
            ? (robot, new SimulatedBag(robot, 1).Profile with { WheelUnit = WheelUnit.M })
            : default;

    private static string Table(SimulatedRobot robot, string header, Func<Instant, double[]> cells) =>
        string.Join('\n', robot.Path
        .Where((_, index) => index % 20 == 0)
        .Select(now => string.Join(',', cells(now).Prepend(now.Time).Select(cell => cell.ToString(CultureInfo.InvariantCulture))))
        .Prepend(header));
}
