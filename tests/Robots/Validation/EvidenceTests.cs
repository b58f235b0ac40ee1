using PiHarness.Robots.Tests.Reading;

namespace PiHarness.Robots.Tests.Validating;

/// <summary>A "yes" needs evidence, and blame needs a third source.</summary>
public sealed class EvidenceTests
{
    private static readonly Drive Small = new(OptiOdom) { Noise = 3e-4 };
    private static readonly Row[] Tour = Small.Along(Drive.Tour());

    [Theory]
    [InlineData("counts", Severity.Warning)]
    [InlineData("increments", Severity.Error)]
    public void Lost_samples_do_not_hide_swapped_wheels(string wheels, Severity severity)
    {
        var (left, right, kept) = (0.0, 0.0, wheels == "counts" ? 1 : 0);
        var rows =
            Tour.Select(row => row with { Left = left = kept * left + row.Right, Right = right = kept * right + row.Left });
        var result =
            Traces.Validate(Drive.Csv(rows.Where((_, index) => index % 5 != 2)), LoadProfile("optiodom", $"wheels={wheels}"));

        Assert.Equal(("dropout swapped-wheels", severity), (result.Kinds(), result.Findings[0].Severity));
    }

    [Theory]
    [InlineData(0.1, 0.1, 1)]
    [InlineData(5, 0, 0)]
    [InlineData(5, 0.2, 0)]
    [InlineData(5, 0, 1)]
    public void Motion_that_could_hide_a_fault_is_not_checked(double seconds, double speed, double turnRate)
    {
        var result = Traces.Validate(Drive.Csv(Small.Along((seconds, speed, turnRate))), OptiOdom);

        Assert.Equal(("", Reply.NotChecked), (result.Kinds(), result.ReplyTo(result.Answers[2])));
    }

    [Fact]
    public void A_yes_says_how_much_was_compared_and_its_smallest_fault_is_really_found()
    {
        var coverage = Traces.Validate(Drive.Csv(Tour), OptiOdom).Answers[2].Coverage.Single();
        string With(string key, double value) =>
            Traces.Validate(Drive.Csv(Tour), LoadProfile(
                "optiodom", FormattableString.Invariant($"{key}={value * (1 + coverage.SmallestFaults[key])}"))).Kinds();

        Assert.Equal(
            ("the ground truth", 2.6, 6), (coverage.Against, Math.Round(coverage.Distance, 1), Math.Round(coverage.Turning)));
        Assert.InRange(coverage.SmallestFaults.Values.Max(), 0.04, 0.07);
        Assert.Equal(
            ["track-width", "wheel-scale", "wheel-scale"],
            new[] { With("track", 0.2), With("wheelDiameter", 0.084), With("wheelRatio", 1) });
    }

    [Fact]
    public void On_a_circle_a_wrong_track_that_cannot_be_named_gets_no_yes()
    {
        var result =
            Traces.Validate(Drive.Csv(Small.Along((1, 0, 0), (20, 0.3, 0.35), (1, 0, 0))), OptiOdom with { Track = 0.22 });

        Assert.NotEqual(Reply.Yes, result.ReplyTo(result.Answers[2]));
    }

    [Theory]
    [InlineData(0.2, 0.23, true, Question.Driver, "the fault is the driver's")]
    [InlineData(0.23, 0.2, true, Question.World, "the robot and its driver are sound")]
    [InlineData(0.23, 0.23, true, Question.World, "The driver needs the same change")]
    [InlineData(0.23, 0.2, false, Question.Driver, "Either the driver or the profile is wrong")]
    public void A_wrong_track_is_blamed_on_whoever_has_it(double profile, double driver, bool hasTruth, Question question,
        string words)
    {
        var result = WithOdometry(Poses(driver), OptiOdom with { Track = profile }, hasTruth);

        Assert.Equal((FindingKind.TrackWidth, question), (result.Findings.Single().Kind, result.Findings[0].Question));
        Assert.Contains(words, result.Findings[0].Message);
    }

    [Fact]
    public void The_drivers_own_error_is_given_beside_ours()
    {
        var (own, wide) = (Poses(0.205).ToList(), Traces.Validate(Drive.Csv(Tour), OptiOdom with { Track = 0.205 }).Accuracy!);
        var result = WithOdometry(own, OptiOdom, hasTruth: true);

        Assert.Equal(["our integration of the wheels", "the driver's recorded poses"],
            result.Accuracies.Select(accuracy => accuracy.Of));
        Assert.Equal(wide.Ape.Position.Rmse, result.Accuracies[1].Ape.Position.Rmse, 1e-9);
        Assert.InRange(result.Accuracies[0].EndError, 0, wide.EndError / 5);
    }

    [Fact]
    public void A_leap_at_rest_is_no_stuck_wheel()
    {
        var finding = WithOdometry(Poses(0.2).Select(row => row with { X = row.X + (row.Time > 0.4 ? 7 : 0) }), OptiOdom,
            false).Findings.Single();

        Assert.Matches("^odometry-mismatch at 0.45 s: .* leaps 7 m .* baseline", finding.InWords);
    }

    [Fact]
    public void A_factor_that_has_two_causes_is_given_with_both()
    {
        var line = new Drive(OptiOdom) { Rate = 10 }.Along((2, 0.1, 0));
        var table = "t,odom-x,odom-y,odom-heading,right,left\n" + Drive.Csv(line.Select(row => row with { X = 10 * row.X }));

        Assert.Matches("centimetres and millimetres, and also .* leaves out the time step",
            Traces.Validate(table, OptiOdom).Findings.Single().Message);
    }

    [Theory]
    [InlineData(1, 1, "")]
    [InlineData(1, -1, "swapped-wheels")]
    [InlineData(-1, -1, "reversed-wheel")]
    [InlineData(0.5, 0.5, "wheel-scale")]
    public void The_wheels_are_held_against_the_commands(double forward, double turn, string kinds)
    {
        var exact = new Drive(OptiOdom).Along(Drive.Tour());
        var commands = exact.Zip(exact.Skip(1), (row, next) => Ros.Two.Command(row.Time - 0.15, new(
            forward * 10 * (next.Left + next.Right) * Math.PI * 0.084 / 2796.8, 0, turn * 20 * (next.Heading - row.Heading))));
        var result = Traces.Validate(Mcap.Of([.. Ros.Two.Messages(Tour, 2796.8), .. commands]), OptiOdom);

        Assert.Equal(kinds, result.Kinds());
        Assert.All(result.Findings, finding => Assert.Contains("the motors do not get what is commanded", finding.Message));
    }

    private static IEnumerable<Row> Poses(double track)
    {
        var (pose, tick) = (default(Row), Math.PI * 0.084 / 2796.8);
        foreach (var row in Tour)
        {
            var (length, turn) = ((row.Left + row.Right) * tick / 2, (row.Right - row.Left) * tick / track);
            var (sin, cos) = Math.SinCos(pose.Heading + turn / 2);
            yield return pose = row with { X = pose.X + length * cos, Y = pose.Y + length * sin, Heading = pose.Heading + turn };
        }
    }

    private static TraceResult WithOdometry(IEnumerable<Row> poses, RobotProfile profile, bool hasTruth) => Traces.Validate(
        Mcap.Of([.. Ros.Two.Messages(Tour, 2796.8).Where(message => hasTruth || message.Topic != "/truth"),
            .. poses.Select(Ros.Two.Odometry)]), profile);
}
