namespace PiHarness.Robots.Tests.Validating;

/// <summary>The thresholds must hold for robots, speeds and routes that are nothing like the real runs.</summary>
public sealed class OtherRobotTests
{
    private static readonly (double, double, double) Line = (4, 0.2, 0), Spin = (4, 0, 1);

    private static readonly Drive Small = new(OptiOdom) { Noise = 3e-4 };

    public static TheoryData<double, double, double, double, double, double> Robots => new()
    {
        // Track, wheel, ticks for a turn, speed, rate and noise.
        { 0.053, 0.016, 600, 0.04, 10, 1e-4 },
        { 0.3, 0.085, 5934, 0.3, 50, 0 },
        { 0.55, 0.33, 360, 1.5, 20, 3e-3 },
        { 1.6, 0.6, 10000, 4, 100, 1e-2 },
    };

    [Theory]
    [MemberData(nameof(Robots))]
    public void Every_fault_is_named_and_ordinary_error_is_not(
        double track, double wheel, double ticks, double speed, double rate, double noise)
    {
        var robot = OptiOdom with { Track = track, WheelDiameter = wheel, TicksPerTurn = ticks };
        var run = new Drive(robot) { Rate = rate, Noise = noise }.Along(Drive.Tour(speed, turnRate: 1.2));
        var worn = Traces.Validate(
            Drive.Csv(run), robot with { Track = track / 1.025, WheelDiameter = wheel / 0.975, WheelRatio = 1 / 1.02 });

        Assert.Equal("", Traces.Validate(Drive.Csv(run), robot).Kinds());
        Assert.Empty(Injection.Into(run, robot, StreamKey.FromSeed(1).Open()).Select(fault => fault.Miss()).OfType<string>());
        Assert.Equal("", worn.Kinds());
        Assert.Equal(1.025, worn.Corrections!.Track, 0.01);
        Assert.Equal(0.975, worn.Corrections.Diameter, 0.005);
        Assert.Equal(1.02, worn.Corrections.WheelRatio, 0.005);
    }

    [Fact]
    public void Short_plain_runs_raise_no_false_alarm() => Assert.Empty(
        from seed in Enumerable.Range(1, 12)
        from leg in new[] { Line, Spin, (4, 0.2, 0.5), (4, 0.1, 1), (1, 0.1, 0), (4, 0, 0), (4, -0.2, 0) }
        let drive = Small with { Seed = seed, Noise = seed % 4 * 5e-4, Rate = 10 * (1 + seed % 5) }
        from finding in Traces.Validate(Drive.Csv(drive.Along(leg)), OptiOdom).Findings
        select $"{seed} {leg}: {finding.InWords}");

    [Fact]
    public void A_straight_line_shows_a_reversed_or_misjudged_wheel_and_says_what_it_cannot_show()
    {
        var run = Small.Along(Line);
        var swapped = Validate(run.Select(row => row with { Left = row.Right, Right = row.Left }));

        Assert.Equal("reversed-wheel", Validate(run.Select(row => row with { Left = -row.Left })).Kinds());
        Assert.Contains("the right wheel rolls 0.9",
            Validate(run.Select(row => row with { Right = 1.1 * row.Right })).Findings.Single().Message);
        Assert.Equal("", swapped.Kinds());
        Assert.Equal(Reply.NotChecked, swapped.ReplyTo(swapped.Answers[2]));
        Assert.Contains("could hide swapped wheels, or a fault in the track. Record", swapped.Answers[2].Summary);
        Assert.Equal(double.NaN, swapped.Corrections!.Track);
    }

    [Fact]
    public void On_a_straight_line_a_late_start_could_be_either_of_two_faults_and_a_later_halt_only_one()
    {
        TraceResult Halted(int from, int to) =>
            Validate(Small.Along(Line)
                .Select((row, index) => index >= from && index < to ? row with { Left = 0, Right = 0 } : row));

        Assert.Matches("^latency .* cannot tell that from a stuck sensor", Halted(0, 11).Findings.Single().InWords);
        Assert.Equal("stuck-sensor", Halted(30, 45).Kinds());
    }

    [Fact]
    public void A_turn_on_the_spot_says_which_faults_it_cannot_tell_apart()
    {
        var run = Small.Along(Spin);
        var swapped = Validate(run.Select(row => row with { Left = row.Right, Right = row.Left })).Findings.Single();
        var wide = Traces.Validate(Drive.Csv(run), OptiOdom with { Track = 0.24 }).Findings.Single();

        Assert.Equal((FindingKind.SwappedWheels, FindingKind.TrackWidth), (swapped.Kind, wide.Kind));
        Assert.Contains("cannot tell that from a reversal of both wheels", swapped.Message);
        Assert.Contains("cannot tell that from a wrong scale on both wheels", wide.Message);
    }

    [Theory]
    [InlineData(0.2, "")]
    [InlineData(0.1, "track-width")]
    [InlineData(200, "units")]
    public void A_pivot_about_one_wheel_is_no_stuck_sensor(double track, string kinds) => Assert.Equal(
        kinds,
        Traces.Validate(Drive.Csv(Small.Along(Line, (3, 0.1, 1), Line, (3, 0.1, -1))), OptiOdom with { Track = track }).Kinds());

    [Fact]
    public void Two_faults_at_once_are_both_named() => Assert.Equal(
        ["swapped-wheels", "wheel-scale"],
        Validate(Small.Along(Drive.Tour()).Select(row => row with { Left = 2 * row.Right, Right = 2 * row.Left })).Kinds()
            .Split(' ').Order());

    [Fact]
    public void Truth_that_is_mirrored_still_or_from_another_run_is_a_mismatch()
    {
        var (run, other) = (Small.Along(Drive.Tour()),
            Small.Along([.. Drive.Tour().Reverse().Select(leg => leg with { Speed = -leg.Speed + 0.1 })]));
        var noise = Small.Along((22, 0, 0));

        Assert.Equal("odometry-mismatch", Validate(run.Select(row => row with { Y = -row.Y })).Kinds());
        Assert.Equal("odometry-mismatch",
            Validate(noise.Zip(run, (truth, row) => truth with { Left = row.Left, Right = row.Right })).Kinds());
        Assert.Contains("odometry-mismatch",
            Validate(other.Zip(run, (truth, row) => truth with { Left = row.Left, Right = row.Right })).Kinds());
    }

    [Fact]
    public void The_mends_that_the_findings_offer_clear_them()
    {
        var run = Small.Along(Drive.Tour());
        var late =
            Drive.Csv(run.Select((row, index) =>
                row with { Left = run.ElementAtOrDefault(index - 10).Left, Right = run.ElementAtOrDefault(index - 10).Right }));
        var askew = Drive.Csv(run.Select(row => row with
        {
            X = row.X + 0.1 * Math.Cos(row.Heading),
            Y = row.Y + 0.1 * Math.Sin(row.Heading),
            Heading = row.Heading + Math.PI / 2,
        }));

        Assert.Contains("set 'latency' to 0.5.", Traces.Validate(late, OptiOdom).Findings.Single().Message);
        Assert.Equal("", Traces.Validate(late, OptiOdom with { Latency = 0.5 }).Kinds());
        Assert.Contains("'marker'", Traces.Validate(askew, OptiOdom).Findings.Single().Message);
        Assert.InRange(
            Traces.Validate(askew, LoadProfile("optiodom", "marker=[0.1, 0, 90]")).Accuracy!.Ape.Position.Rmse, 0, 2e-3);
    }

    private static TraceResult Validate(IEnumerable<Row> rows) => Traces.Validate(Drive.Csv(rows), OptiOdom);
}
