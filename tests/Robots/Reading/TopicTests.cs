namespace PiHarness.Robots.Tests.Reading;

/// <summary>However a robot sends its wheels and its poses, they give the same path.</summary>
public sealed class TopicTests
{
    private const string Definition = """
        # Made up.
        std_msgs/Header header
        uint8 OK=0 # a constant
        uint8 state 1
        string<=20 note
        Wheel[<=2] wheels
        ================================================================================
        MSG: lab/Wheel
        float32[2] currents
        int16 gear
        int64 ticks
        """;

    private static readonly Row[] Tour = new Drive(OptiOdom).Along(Drive.Tour());
    private static readonly Message[] Truth = [.. Tour.Select(row => Ros.Two.Pose("/truth", row))];
    private static readonly Message[] Wheels = [.. Ros.Two.Messages(Tour, 2796.8).Where(message => message.Topic != "/truth")];
    private static readonly TraceResult Clean = Traces.Validate(Drive.Csv(Tour), OptiOdom);

    private static IEnumerable<(double Time, double Left, double Right)> Counts => Tour.Select((row, index) =>
        (row.Time, Tour.Take(index + 1).Sum(each => each.Left), Tour.Take(index + 1).Sum(each => each.Right)));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Any_type_is_read_through_its_definition(bool isRos1)
    {
        var ros = new Ros(isRos1);
        var ticks = Counts.Select((count, index) => ros.Of("/base", "lab/msg/Base", count.Time,
        [
            .. ros.Header(count.Time), (byte)1, new string('x', index % 9), 2u,
            1f, 2f, (short)3, (long)count.Right, 1f, 2f, (short)3, (long)count.Left,
        ]) with
        { Definition = Definition }).ToList();
        string[] fields = ["wheels=counts", "fields.left=/base.wheels[1].ticks", "fields.right=/base.wheels[0].ticks"];
        var undefined = ticks.Select(message => message with { Definition = "" });

        AssertClean(Validate([.. ticks, .. Truth], fields));
        Assert.Contains("no field 'tick' among currents, gear, ticks",
            Refusal([.. ticks], [.. fields, "fields.left=/base.wheels[1].tick"]));
        Assert.Contains("does not define lab/Base", Refusal([.. undefined], fields));
    }

    [Fact]
    public void A_profile_can_give_a_definition_that_the_bag_lacks()
    {
        var ticks = Counts.Select(count => Ros.Two.Of("/base", "lab/msg/Ticks", count.Time, [(int)count.Left, (int)count.Right]));
        var profile = LoadProfile("optiodom", "wheels=counts", "fields.left=/base.l", "fields.right=/base.r") with
        {
            Definitions = new Dictionary<string, string> { ["lab/msg/Ticks"] = "int32 l\nint32 r" },
        };

        AssertClean(Traces.Validate(Mcap.Of([.. ticks, .. Truth]), profile));
    }

    [Fact]
    public void Each_wheel_may_have_a_topic_of_bare_numbers() => AssertClean(Validate(
        [
            .. Counts.Select(count => Ros.Two.Of("/l", "std_msgs/msg/Int32", count.Time, [(int)count.Left])),
            .. Counts.Select(count => Ros.Two.Of("/r", "std_msgs/msg/Int32", count.Time, [-(int)count.Right])), .. Truth,
        ],
        "wheels=counts", "fields.left=/l", "fields.right=/r.data", "reversed=right"));

    [Theory]
    [InlineData("/joint_states", "wheel_r")]
    [InlineData("/right/joint_states", "rwheel_joint")]
    public void Wheels_may_come_in_separate_messages_and_in_ticks(string other, string right) => AssertClean(Validate(
        [
            .. Counts.SelectMany(count => new[]
            {
                Ros.Two.Joints(count.Time, "", ["wheel_l"], [count.Left], []),
                Ros.Two.Joints(count.Time, "", ["left_arm"], [1], []),
                Ros.Two.Joints(count.Time, "", [right], [count.Right], []) with { Topic = other },
            }),
            .. Truth,
        ],
        "wheelUnit=ticks"));

    [Fact]
    public void Velocities_stand_in_for_positions_that_are_NaN()
    {
        const double PerSecond = 20 * Math.Tau / 2796.8;
        var speeds = Tour.Select(row => Ros.Two.Joints(
            row.Time - 0.025, "", ["left", "right"], [double.NaN, double.NaN], [row.Left * PerSecond, row.Right * PerSecond]));
        var result = Validate([.. speeds, .. Truth]);

        Assert.Equal(("", Reply.Yes), (result.Kinds(), result.ReplyTo(result.Answers[2])));
        Assert.Equal(Clean.PathLength, result.PathLength, 0.015);
    }

    [Fact]
    public void The_truth_may_be_one_frame_of_tf()
    {
        object[] Transform(Row row, string child) =>
            [.. Ros.Two.Header(row.Time), child, row.X, row.Y, 0.0, Ros.Quaternion(row.Heading)];
        var frames = Tour.SelectMany(row => new object[][]
        {
            [1u, .. Transform(row with { X = 9 }, "laser")], [2u, .. Transform(default, "map"), .. Transform(row, "/marker")],
        }.Select(fields => Ros.Two.Of("/tf", "tf2_msgs/msg/TFMessage", row.Time + 0.3, fields)));

        AssertClean(Validate([.. Wheels, .. frames], "topics.truth=/tf.transforms[child_frame_id=marker]"));
    }

    /// <summary>At 45° north, a degree of latitude is 111,132 m, and one of longitude 78,847 m.</summary>
    [Fact]
    public void Satellite_fixes_are_a_truth_without_a_heading_once_they_are_named()
    {
        Message[] fixes = [.. Tour.Select(row => Ros.Two.Of("/fix", "sensor_msgs/msg/NavSatFix", row.Time,
            [.. Ros.Two.Header(row.Time), (byte)0, (ushort)1, 45 + row.X / 111_132, 7 - row.Y / 78_847, 0.0, new double[9],
                (byte)0]))];
        var result = Validate([.. Wheels, .. fixes], "topics.truth=/fix");

        Assert.Equal(("", Reply.Yes), (result.Kinds(), result.ReplyTo(result.Answers[2])));
        Assert.InRange(result.Accuracy!.Ape.Position.Rmse, 0, 1e-3);
        Assert.Contains(
            Validate([.. Wheels, .. fixes]).Unchecked, line => line.StartsWith("/fix: not taken", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("/goal_pose", 500)]
    [InlineData("/slam_out_pose", 500)]
    [InlineData("/somewhere", 3)]
    public void A_goal_or_an_estimate_is_not_taken_for_the_truth(string topic, int count)
    {
        var result =
            Validate([.. Wheels, .. Tour.Select(Ros.Two.Odometry), .. Tour.Take(count).Select(row => Ros.Two.Pose(topic, row))]);

        Assert.Equal((null, Reply.NotChecked), (result.Accuracy, result.ReplyTo(result.Answers[2])));
        Assert.Contains(result.Signals, signal => signal.Source == topic && signal.WhyUnchecked is not null);
    }

    [Fact]
    public void Every_topic_and_joint_is_checked_or_listed()
    {
        var result = Validate([
            .. Counts.Select(count => Ros.Two.Joints(count.Time, "", ["left", "pan", "right"], [count.Left, 0, count.Right], [])),
            .. Truth,
            Ros.Two.Of("/pan", "dynamixel_msgs/msg/JointState", 0, [1.0]),
            Ros.Two.Of("/scan", "sensor_msgs/msg/LaserScan", 0, [])],
            "wheelUnit=ticks");

        Assert.Equal(
            ["/joint_states 'pan'", "/pan", "/scan"],
            result.Signals.Where(signal => signal.WhyUnchecked is not null).Select(signal => signal.Source));
        Assert.Equal(
            [("the time", ""), ("the wheels", "ticks"), ("the ground truth", "m")],
            result.Signals.Where(signal => signal.WhyUnchecked is null).Select(signal => (signal.ReadAs, signal.Unit)));
    }

    [Theory]
    [InlineData(4, Severity.Warning, 21.8)]
    [InlineData(1000, Severity.Error, 22)]
    public void Stamps_of_zero_are_named_and_do_not_stretch_the_run(int unset, Severity severity, double seconds)
    {
        var wheels = Wheels.Select((message, index) => index < unset
            ? message with { Data = [0, 1, 0, 0, .. new byte[8], .. message.Data[12..]] }
            : message);
        var result = Validate([.. wheels, .. Truth]);

        Assert.Equal((FindingKind.UnsetStamps, severity), (result.Findings.Single().Kind, result.Findings[0].Severity));
        Assert.Equal(seconds, result.Duration, 1e-6);
    }

    [Theory]
    [InlineData("MESSAGE")]
    [InlineData("FILE")]
    public void A_bag_that_rosbag2_compressed_is_read(string mode)
    {
        using var folder = new TempFolder();
        Message[] messages = [.. Wheels, .. Truth];
        File.WriteAllBytes(folder["a.mcap.zstd"], mode == "FILE"
            ? Mcap.Pack(Mcap.Of(messages), "zstd")
            : Mcap.Of(messages.Select(message => message with { Data = Mcap.Pack(message.Data, "zstd") }).ToList()));
        folder.Write("metadata.yaml", $$"""
            rosbag2_bagfile_information:
              { compression_format: zstd, compression_mode: {{mode}}, relative_file_paths: [a.mcap.zstd], message_count: {{messages.Length}} }
            """);

        AssertClean(new Validation(folder.Root, OptiOdom, new()).Result());
    }

    [Fact]
    public void An_empty_last_file_is_a_cut_and_the_rest_is_read()
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["a_0.mcap"], Mcap.Of([.. Wheels, .. Truth]));
        folder.Write("a_1.mcap", "");
        var result = new Validation(folder.Root, OptiOdom, new()).Result();

        Assert.Equal("truncated", result.Kinds());
        Assert.Equal(Clean.PathLength, result.PathLength, 1e-9);
    }

    private static TraceResult Validate(Message[] messages, params string[] sets) =>
        Traces.Validate(Mcap.Of(messages), LoadProfile("optiodom", sets));

    private static string Refusal(Message[] messages, string[] sets) =>
        Assert.Throws<InputException>(() => Validate(messages, sets)).Message;

    private static void AssertClean(TraceResult result)
    {
        Assert.Equal(("", Tour.Length), (result.Kinds(), result.Accuracy!.Ape.Position.Count));
        Assert.Equal(Clean.Accuracy!.Ape.Position.Rmse, result.Accuracy.Ape.Position.Rmse, 1e-9);
    }
}
