using PiHarness.Robots.Tests.Reading;

namespace PiHarness.Robots.Tests.Validating;

/// <summary>The way in which a run was logged must not be blamed on the robot.</summary>
public sealed class LoggerTests
{
    private static readonly Row[] Tour = new Drive(OptiOdom) { Noise = 2e-4 }.Along(Drive.Tour());

    [Theory]
    [InlineData(0.2, "", Reply.Yes)]
    [InlineData(0.23, "track-width", Reply.No)]
    public void A_truth_that_is_logged_more_often_than_it_is_measured_is_read_at_its_own_pace(
        double track, string kinds, Reply reply)
    {
        var rows = Tour.Select((row, index) =>
            Tour[Math.Max(0, (index + 2) / 5 * 5 - 2)] with { Time = row.Time, Left = row.Left, Right = row.Right });
        var result = Traces.Validate(Drive.Csv(rows), OptiOdom with { Track = track });

        Assert.Equal((kinds, reply), (result.Kinds(), result.ReplyTo(result.Answers[2])));
        Assert.Contains("comes only every 0.25 s", result.Notes.Single());
    }

    [Fact]
    public void So_are_the_wheels()
    {
        var rows = Tour.Select((row, index) => (index % 5 == 3 ? Tour[Math.Max(0, index - 4)..(index + 1)] : []) is var steps
            ? row with { Left = steps.Sum(step => step.Left), Right = steps.Sum(step => step.Right) }
            : row);
        var result = Traces.Validate(Drive.Csv(rows), OptiOdom);

        Assert.Equal(("", Reply.Yes), (result.Kinds(), result.ReplyTo(result.Answers[2])));
    }

    [Fact]
    public void A_tracked_point_off_the_axle_is_found_and_is_no_wrong_dimension()
    {
        var table = "t,x,y,other,right,left\n" + Drive.Csv(
            Tour.Select(row => row with { X = row.X + 0.08 * Math.Cos(row.Heading), Y = row.Y + 0.08 * Math.Sin(row.Heading) }));
        var finding = Traces.Validate(table, OptiOdom).Findings.Single();

        Assert.False(finding.IsFault);
        Assert.Contains("set 'marker' to about [0.08, 0, 0]", finding.Message);
        Assert.Equal("", Traces.Validate(table, OptiOdom with { Marker = [0.08, 0, 0] }).Kinds());
    }

    [Fact]
    public void Metres_that_are_read_as_ticks_are_no_robot_at_rest()
    {
        const double Tick = Math.PI * 0.084 / 2796.8;
        var rows = Tour.Select(row => row with { Left = row.Left * Tick, Right = row.Right * Tick });

        Assert.Matches("^units .* read in ticks", Traces.Validate(Drive.Csv(rows), OptiOdom).Findings.Single().InWords);
    }

    [Fact]
    public void Clocks_that_are_far_apart_are_no_stuck_encoder()
    {
        var rows = Tour.Zip(Tour.Skip(130), (row, later) => later with { Time = row.Time, Left = row.Left, Right = row.Right });

        Assert.Matches("^odometry-mismatch .* one clock", Traces.Validate(Drive.Csv(rows), OptiOdom).Findings.Single().InWords);
    }

    [Fact]
    public void Without_wheels_no_change_to_the_profiles_dimensions_is_advised()
    {
        var exact = new Drive(OptiOdom).Along(Drive.Tour());
        var rows = exact.Zip(exact.Skip(1), (row, next) => row with
        {
            Right = 10 * (next.Left + next.Right) * Math.PI * 0.084 / 2796.8,
            Left = 1.2 * 20 * (next.Heading - row.Heading),
        });
        var finding = Traces.Validate("t,x,y,heading,v,omega\n" + Drive.Csv(rows), OptiOdom).Findings.Single();

        Assert.Matches("^track-width .* Check the driver's track.$", finding.InWords);
        Assert.DoesNotContain("set '", finding.Message);
    }

    [Fact]
    public void Zeros_from_a_second_node_are_told_from_wheels_that_pass_through_zero()
    {
        var (left, right) = (0.0, 0.0);
        var rows = new Drive(OptiOdom).Along((2, 0, 1), (2, 0, -1), (4, 0.2, 0))
            .Select(row => row with { Left = left += row.Left, Right = right += row.Right }).ToList();
        var zeros = rows.Where((_, index) => index % 3 == 0)
            .Select(row => row with { Time = row.Time + 0.02, Left = 0, Right = 0 });
        var result = Traces.Validate(Drive.Csv(rows.Concat(zeros).OrderBy(row => row.Time)),
            OptiOdom with { Wheels = WheelReading.Counts }, new() { SoundnessOnly = true });

        Assert.Equal("two-publishers", result.Findings.Single(finding => finding.IsFault).Name);
        Assert.Equal(0.8, result.PathLength, 0.005);
    }

    [Theory]
    [InlineData(0.09, 1)]
    [InlineData(0.2, 0.5)]
    public void Two_odometries_that_run_close_or_cross_are_one_fault(double offset, double scale)
    {
        var rows = new Drive(OptiOdom) { Rate = 10 }.Along(Drive.Tour());
        var others = rows.Select(row => row with { Time = row.Time + 0.02, X = scale * row.X + offset });
        var bag = Ros.Two.Messages(rows, 2796.8).Where(message => message.Topic != "/truth")
            .Concat(rows.Concat(others).OrderBy(row => row.Time).Select(Ros.Two.Odometry));
        var faults = Traces.Validate(Mcap.Of([.. bag]), OptiOdom).Findings.Where(finding => finding.IsFault);

        Assert.Equal("two-publishers", faults.Single().Name);
    }

    [Fact]
    public void Wheels_that_follow_their_commands_late_still_follow_them()
    {
        var rows = new Drive(OptiOdom) { Rate = 40 }
            .Along([.. Enumerable.Range(0, 24).Select(leg => (1.0, leg % 3 * 0.1, leg % 2 - 0.5))]);
        var lines = Enumerable.Range(1, 115)
            .Select(step => (Now: rows[(8 * step - 7)..(8 * step + 1)], Told: rows[8 * step + 17]))
            .Select(each => FormattableString.Invariant($"{each.Now[^1].Time},{each.Now.Sum(row => row.Left)},")
                + FormattableString.Invariant($"{each.Now.Sum(row => row.Right)},{(int)(each.Told.Time - 0.01) % 3 * 0.1},")
                + FormattableString.Invariant($"{(int)(each.Told.Time - 0.01) % 2 - 0.5}\n"));
        var result = Traces.Validate($"t,left,right,cmd v,cmd omega\n{string.Concat(lines)}", OptiOdom);

        Assert.Equal("", result.Kinds());
        Assert.Contains("The wheels do as commanded", result.Answers[1].Summary);
    }

    [Fact]
    public void Unknown_titles_are_refused_with_the_key_that_names_them() => Assert.Contains(
        "under 'columns' in the profile",
        Assert.Throws<InputException>(() => Traces.Validate("t,hall_a,hall_b\n0,0,0\n1,1,1\n", LoadProfile("koala"))).Message);
}
