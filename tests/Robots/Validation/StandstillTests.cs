using PiHarness.Robots.Tests.Reading;

namespace PiHarness.Robots.Tests.Validating;

/// <summary>A signal that stands may be stuck, or may be right to stand.</summary>
public sealed class StandstillTests
{
    private static readonly Drive Robot = new(OptiOdom) { Rate = 10, Noise = 2e-4 };

    /// <summary>In the curve from 22 s on, the left wheel rolls a seventh or a third as far as the right one.</summary>
    [Theory]
    [InlineData("x,y,other", 0.075, Severity.Warning)]
    [InlineData("x,y,yaw", 0.075, Severity.Warning)]
    [InlineData("x,y,other", 0.05, Severity.Error)]
    public void The_inner_wheel_of_a_tight_curve_is_found_stuck(string titles, double half, Severity severity)
    {
        var rows = Robot.Along([.. Drive.Tour(), (3, 0.1, 10 * half)])
            .Select(row => row.Time is > 22.5 and <= 24.5 ? row with { Left = 0 } : row);
        var result = Traces.Validate($"t,{titles},right,left\n{Drive.Csv(rows)}", OptiOdom);

        Assert.Equal(("stuck-sensor", severity), (result.Findings.Single().Name, result.Findings[0].Severity));
        Assert.Equal((22.5, Reply.No), (result.Findings[0].Time, result.ReplyTo(result.Answers[2])));
    }

    [Theory]
    [InlineData(0.2, 0, "")]
    [InlineData(0.2, 0.08, "")]
    [InlineData(0.25, 0, "track-width")]
    public void A_turn_about_one_wheel_is_no_stuck_encoder(double track, double marker, string faults)
    {
        var rows = Robot.Along((3, 0.2, 0), (3, 0.06, 0.6), (3, 0.2, 0), (3, 0.06, -0.6), (3, 0.2, 0))
            .Select(row => row with { X = row.X + marker * Math.Cos(row.Heading), Y = row.Y + marker * Math.Sin(row.Heading) });
        var result = Traces.Validate($"t,x,y,other,right,left\n{Drive.Csv(rows)}", OptiOdom with { Track = track });

        Assert.Equal(faults, string.Concat(result.Findings.Where(finding => finding.IsFault).Select(finding => finding.Name)));
    }

    [Fact]
    public void A_lost_sample_of_the_truth_does_not_hide_a_wheel_that_sticks_then()
    {
        var rows = Robot.Along(Drive.Tour()).Select(row => row.Time is > 2 and <= 4 ? row with { Left = 0 } : row).ToArray();
        var bag = Ros.Two.Messages(rows, 2796.8).Where((_, index) => index != 2 * 21 + 1);

        Assert.Equal("stuck-sensor", Traces.Validate(Mcap.Of([.. bag]), OptiOdom).Findings.Single(each => each.IsFault).Name);
    }

    [Theory]
    [InlineData(0.2, "stuck-sensor")]
    [InlineData(0, "")]
    public void A_twist_of_zeros_gets_a_warning_if_the_poses_move(double speed, string kinds)
    {
        var rows = new Drive(OptiOdom) { Rate = 10 }.Along((3, speed, 0));
        var bag = Ros.Two.Messages(rows, 2796.8).Where(message => message.Topic != "/truth")
            .Concat(rows.Select(row => Ros.Two.Odometry(row, default)));
        var result = Traces.Validate(Mcap.Of([.. bag]), OptiOdom);

        Assert.Equal((kinds, false), (result.Kinds(), result.HasErrors));
    }
}
