namespace PiHarness.Robots.Tests.Validating;

public sealed class DriverCheckTests
{
    private static readonly string Tour = Drive.Csv(new Drive(OptiOdom).Along(Drive.Tour()));

    [Theory]
    [InlineData("swapped-wheels", "swapped-wheels")]
    [InlineData("reversed-wheel", "reversed-wheel")]
    [InlineData("wheel-scale", "wheel-scale")]
    [InlineData("track-width", "track-width")]
    [InlineData("no-unwrapping", "counter-wrap")]
    [InlineData("low-byte", "counter-wrap")]
    [InlineData("no-baseline", "start-offset")]
    [InlineData("skipped-poses", "dropout")]
    [InlineData("lost-travel", "dropout")]
    [InlineData("stamp-goes-back", "time-reversal")]
    [InlineData("stuck-wheel", "stuck-sensor")]
    [InlineData("late-poses", "latency")]
    [InlineData("late-stamps", "latency")]
    [InlineData("millimetres", "units")]
    [InlineData("degrees", "units")]
    [InlineData("milliseconds", "units")]
    [InlineData("sine-for-cosine", "odometry-mismatch")]
    [InlineData("divides-by-zero", "bad-value")]
    public void A_faulty_driver_is_named_and_the_trace_is_not_blamed(string fault, string kind)
    {
        var result = Traces.Validate(Tour, OptiOdom, new() { Driver = NewPlugin<IOdometer>("faulty", $"fault={fault}") });

        Assert.Equal(kind, result.Kinds());
        Assert.Equal(["yes", "no", "yes"], result.Answers.Select(result.OutcomeOf));
    }

    [Theory]
    [InlineData("koala", null, "arc")]
    [InlineData("my-koala", null, "midpoint")]
    [InlineData("faulty", "fault=euler", "euler")]
    [InlineData("faulty", "fault=single-precision", "")]
    public void A_sound_driver_passes_and_its_rule_is_named(string driver, string? set, string rule)
    {
        var result = Traces.Validate(Tour, OptiOdom with { CounterBits = 16 },
            new() { Driver = NewPlugin<IOdometer>(driver, set is null ? [] : [set]) });

        Assert.Equal("", result.Kinds());
        Assert.Contains($"{rule} rule", result.Answers[1].Summary);
    }

    [Theory]
    [InlineData("swapped-wheels", "swapped-wheels")]
    [InlineData("forward-wrap-only", "counter-wrap")]
    public void A_fault_that_the_recorded_motion_hides_shows_on_the_made_up_drive(string fault, string kind)
    {
        var line = Drive.Csv(new Drive(OptiOdom).Along((3, 0.2, 0)));
        var finding = Traces.Validate(
            line, OptiOdom, new() { Driver = NewPlugin<IOdometer>("faulty", $"fault={fault}") }).Findings.Single();

        Assert.Matches($"^{kind} .*: On a made-up drive", finding.InWords);
    }

    [Fact]
    public void A_sound_driver_is_not_blamed_for_a_faulty_robot()
    {
        var result = Traces.Validate(Tour, OptiOdom with { Track = 0.25 }, new() { Driver = NewPlugin<IOdometer>("koala") });

        Assert.Equal(["yes", "yes", "no"], result.Answers.Select(result.OutcomeOf));
    }
}
