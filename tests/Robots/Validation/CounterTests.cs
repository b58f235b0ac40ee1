namespace PiHarness.Robots.Tests.Validating;

public sealed class CounterTests
{
    private const double Pulse = 0.045e-3;

    [Theory]
    [InlineData(-12, 5, 1, 65533, 65529)]
    [InlineData(12, 65529, 65533, 1, 5)]
    [InlineData(8, 32764, -32768, -32764)]
    public void A_counter_of_the_stated_width_wraps_with_no_jump(int ticks, params int[] counts)
    {
        var result = Check(counts, "counterBits=16");

        Assert.Equal("", result.Kinds());
        Assert.Equal(ticks * Pulse, result.End!.Value.X, 1e-12);
    }

    [Theory]
    [InlineData(230, 240, 250, 4, 14, 24)]
    [InlineData(65510, 65520, 65530, 4, 14, 24)]
    public void A_wrap_that_the_profile_does_not_know_is_named_and_taken_out(params int[] counts)
    {
        var result = Check(counts);

        Assert.Equal((FindingKind.CounterWrap, 0.3), (result.Findings[0].Kind, result.Findings[0].Time));
        Assert.Equal(50 * Pulse, result.PathLength, 1e-12);
    }

    [Theory]
    [InlineData(9000, 1)]
    [InlineData(7331, 3)]
    public void A_wrap_at_any_number_is_named_and_can_be_declared(int width, int wraps)
    {
        var counts =
            Enumerable.Range(0, (wraps - 1) * width / 40 + 30).Select(step => (width - 601 + 40 * step) % width).ToArray();
        var profile = OptiOdom with { Wheels = WheelReading.Counts, TopSpeed = 1 };
        var (found, declared) = (Check(counts, profile), Check(counts, profile with { CounterWrap = width }));

        Assert.Equal(("counter-wrap", ""), (found.Kinds(), declared.Kinds()));
        Assert.Contains($"'counterWrap: {width / 100}", found.Findings[0].Message);
        Assert.Equal(40 * (counts.Length - 1) * Math.PI * 0.084 / 2796.8, declared.PathLength, 1e-9);
    }

    [Theory]
    [InlineData(1000, "counterWrap: 1000")]
    [InlineData(1024, "counterBits: 10")]
    [InlineData(3601, "counterWrap: 360[12]")]
    public void All_wraps_of_a_counter_get_one_width_which_is_right_to_a_tick(int width, string key)
    {
        var counts = Enumerable.Range(0, 300).Select(step => (int)(90.3 * step + 300 * Math.Sin(step / 9.0)) % width).ToArray();
        var findings = Check(counts, OptiOdom with { Wheels = WheelReading.Counts }).Findings;

        Assert.Matches($"^{key}$", Assert.Single(findings.Select(finding => finding.Message.Split('\'')[^2]).Distinct()));
    }

    [Fact]
    public void Wraps_are_taken_out_where_the_speed_changes_too_and_are_told_once()
    {
        int[] steps = [.. Enumerable.Repeat(100, 100), .. Enumerable.Range(0, 40).Select(step => step % 2 == 0 ? 20 : 400)];
        var result = Check([.. Enumerable.Range(0, steps.Length + 1).Select(count => steps[..count].Sum() % 1024)],
            OptiOdom with { Wheels = WheelReading.Counts });

        Assert.Contains("33 more times", result.Findings.Single().Message);
        Assert.Equal(18400 * Math.PI * 0.084 / 2796.8, result.PathLength, 1e-9);
    }

    [Fact]
    public void Counters_that_are_reset_together_are_no_wrap_even_if_one_stood_at_a_power_of_two()
    {
        var rows = Enumerable.Range(0, 20).Select(step => FormattableString.Invariant(
            $"{step / 10.0},{(step < 10 ? 400 : -100) + 10 * step},{(step < 10 ? 924 : -100) + 10 * step}\n"));
        var profile = OptiOdom with { Wheels = WheelReading.Counts, TopSpeed = 0.1 };
        var result = Traces.Validate($"t,left,right\n{string.Concat(rows)}", profile, new() { SoundnessOnly = true });

        Assert.Equal(["impossible-reading", "impossible-reading"], result.Findings.Select(finding => finding.Name));
    }

    /// <summary>A late reading makes one step long and the next short, as a wrap and the way on from it would.</summary>
    [Theory]
    [InlineData(0.204, 0, 0, 0, 256, 274, 478, 700)]
    [InlineData(0.204, 0, 0, 0, 256, 274, 274, 274)]
    [InlineData(0.204, -256, -256, -256, 0, 18, 18, 18)]
    [InlineData(0.25, 0, 0, 0, 256, 300, 700, 900, 1100)]
    public void A_healthy_counter_that_is_read_unevenly_does_not_wrap(double fifth, params int[] counts)
    {
        var result = Check([0, 0.05, 0.1, 0.2, fifth, 0.3, 0.35, 0.4], counts, LoadProfile("koala"));

        Assert.DoesNotContain("counter-wrap", result.Kinds());
        Assert.Equal((counts[^1] - counts[0]) * Pulse, result.PathLength, 1e-12);
    }

    [Fact]
    public void An_increment_that_grew_during_a_gap_is_no_wrap()
    {
        double[] times = [0, 0.1, 0.2, 0.3, 0.83, 0.93, 1.03];
        var result = Check(times, [0, 60, 60, 60, 318, 60, 60], LoadProfile("koala", "wheels=increments"));

        Assert.Equal("dropout", result.Kinds());
        Assert.Equal(618 * Pulse, result.PathLength, 1e-12);
    }

    [Fact]
    public void A_jump_is_not_given_in_ticks_that_the_file_does_not_have() => Assert.Contains(
        "jumps by -5 m of travel",
        Check([5000, 5000, 5000, 4995, 4995], OptiOdom with { Wheels = WheelReading.Counts, WheelUnit = WheelUnit.M })
            .Findings[0].Message);

    [Fact]
    public void A_coarse_encoders_angles_are_no_wraps()
    {
        var coarse = OptiOdom with { TicksPerTurn = 20 };
        var bag = Reading.Mcap.Of([.. Reading.Ros.Two.Messages(new Drive(coarse) { Rate = 10 }.Along(Drive.Tour()), 20)]);

        Assert.Equal("", Traces.Validate(bag, coarse with { TicksPerTurn = null }).Kinds());
    }

    [Fact]
    public void The_first_sample_is_the_baseline() => Assert.Equal(20 * Pulse, Check([100000, 100010, 100020]).PathLength, 1e-12);

    [Theory]
    [InlineData("corrupt", 1000, 1010, -33686019, 1030)]
    [InlineData("reset", 500000, 500010, 0, 10)]
    public void An_impossible_count_is_flagged_and_not_integrated(string cause, params int[] counts)
    {
        var result = Check(counts);

        Assert.All(result.Findings, finding => Assert.Equal((FindingKind.ImpossibleReading, 0.2), (finding.Kind, finding.Time)));
        Assert.Contains(cause, result.Findings[0].Message);
        Assert.Equal(30 * Pulse, result.PathLength, 1e-12);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(50)]
    public void The_rate_of_sampling_does_not_change_the_path(int rate) => Assert.Equal(
        0.1, Traces.Validate(Drive.Csv(new Drive(OptiOdom) { Rate = rate }.Along((1, 0.1, 0))), OptiOdom).PathLength, 1e-4);

    [Fact]
    public void A_fault_that_keeps_coming_is_counted()
    {
        var rows = new Drive(OptiOdom).Along((20, 0.1, 0)).Where((_, index) => index % 20 != 10);
        var findings = Traces.Validate(Drive.Csv(rows), OptiOdom).Findings;

        Assert.Equal(5, findings.Count);
        Assert.Contains("15 more times, last at 19.45 s", findings[^1].Message);
    }

    [Fact]
    public void A_series_longer_than_memory_holds_reads_back_as_it_was_written()
    {
        var spool = Enumerable.Range(0, 400_000).ToSpool();
        (spool[5], spool[300_000]) = (-1, -2);

        Assert.Equal(Enumerable.Range(0, 400_000).Select(index => index == 5 ? -1 : index == 300_000 ? -2 : index), spool);
    }

    private static TraceResult Check(int[] counts, params string[] sets) => Check(counts, LoadProfile("koala", sets));

    private static TraceResult Check(int[] counts, RobotProfile profile) =>
        Check([.. counts.Select((_, index) => index / 10.0)], counts, profile);

    private static TraceResult Check(double[] times, int[] counts, RobotProfile profile) => Traces.Validate(
        "t,left,right\n"
            + string.Concat(times.Zip(counts, (time, count) => FormattableString.Invariant($"{time},{count},{count}\n"))),
        profile,
        new() { SoundnessOnly = true });
}
