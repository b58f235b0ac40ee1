using PiHarness.Robots.Bags;

namespace PiHarness.Robots.Tests.Reading;

public sealed class Ros1Tests
{
    private static readonly Row[] Tour = new Drive(OptiOdom).Along(Drive.Tour());
    private static readonly Message[] Messages = [.. Ros.One.Messages(Tour, 2796.8)];
    private static readonly double Error = Traces.Validate(Drive.Csv(Tour), OptiOdom).Accuracy!.Ape.Position.Rmse;

    public static TheoryData<string> Compressions => ["none", "bz2", "lz4"];

    [Theory]
    [MemberData(nameof(Compressions))]
    public void A_bag_gives_the_result_of_the_table(string compression)
    {
        var result = Traces.Validate(Ros1Bag.Of(Messages, compression), OptiOdom);

        Assert.Equal(("", Tour.Length), (result.Kinds(), result.Accuracy!.Ape.Position.Count));
        Assert.Equal(Error, result.Accuracy.Ape.Position.Rmse, 1e-12);
    }

    [Fact]
    public void So_do_its_messages_in_MCAP() =>
        Assert.Equal(Error, Traces.Validate(Mcap.Of(Messages), OptiOdom).Accuracy!.Ape.Position.Rmse, 1e-12);

    [Theory]
    [MemberData(nameof(Compressions))]
    public void A_bag_that_was_never_closed_is_read_whole_and_one_that_was_cut_up_to_the_cut(string compression)
    {
        var (open, closed) = (Ros1Bag.Of(Messages, compression, isClosed: false), Ros1Bag.Of(Messages, compression));
        var (killed, cut) = (Traces.Validate(open, OptiOdom), Traces.Validate(closed[..(closed.Length / 2)], OptiOdom));

        Assert.Equal(("truncated", 22), (killed.Kinds(), Math.Round(killed.Duration, 6)));
        Assert.Equal("truncated", cut.Kinds());
        Assert.InRange(cut.Duration, 7, 15);
    }

    [Fact]
    public void A_length_past_a_limit_is_refused_before_memory_is_taken()
    {
        var bomb = Mcap.Pack(new byte[1 << 24], "lz4");
        Message Defined(string definition, params byte[] data) => Messages[0] with { Definition = definition, Data = data };
        (byte[] File, string Words)[] cases =
        [
            (Ros1Bag.File([0, 0, 0, 0x40, 1], 1), "past the limit of 96 MB"),
            (Ros1Bag.File(Ros1Bag.Chunk("bz2", 1 << 30, [1]), 1), "past the limit of 96 MB"),
            (Ros1Bag.File(Ros1Bag.Chunk("lz4", 100, bomb), 1), "not of its stated size"),
            (Ros1Bag.Of([Defined("string[] name", 0xFF, 0xFF, 0xFF, 0x7F)]), "longer than its message"),
            (Ros1Bag.Of([Defined("float64[999999999] position")]), "ends before its last field"),
            (Ros1Bag.Of([Defined("JointState again")]), "past the limit of 32"),
        ];
        Assert.All(cases, entry =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();

            Assert.Contains(entry.Words, Assert.Throws<InputException>(() => Traces.Validate(entry.File, OptiOdom)).Message);
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 22);
        });
        Assert.Contains("more fields than the limit", Assert.Throws<InputException>(() =>
            Traces.Validate(Ros1Bag.Of([Defined("A[999999999] a\n===\nMSG: sensor_msgs/A")]), OptiOdom)).Message);
    }

    [Fact]
    public void Two_nodes_that_send_the_same_odometry_are_named()
    {
        var odometry = Tour.Select((row, index) => Ros.One.Odometry(row) with { Publisher = index % 2 == 0 ? "/base" : "/ekf" });
        var finding = Traces.Validate(Ros1Bag.Of([.. Messages, .. odometry]), OptiOdom).Findings.Single();

        Assert.Equal(FindingKind.TwoPublishers, finding.Kind);
        Assert.Contains("/ekf and /base", finding.Message);
    }

    /// <summary>The counts and the last values are those that rosbags 0.11 decodes.</summary>
    [FactIf(Available.SharedData)]
    public void A_real_bag_holds_what_rosbags_finds_in_it()
    {
        var bag = new Bag(Checkout.Shared("data", "robots", "robot-localization", "test1.bag"));
        var latitudes = bag.Messages().Where(message => message.Topic.Name == "/fix")
            .Select(message => new MessageReader(message.Topic).Read(message.Data)["latitude"].Number).ToList();

        Assert.Equal(
            ["/fix 989", "/husky_velocity_controller/odom 3952", "/imu/data 11865"],
            bag.Messages().CountBy(message => message.Topic.Name).Select(topic => $"{topic.Key} {topic.Value}").Order());
        Assert.Equal(42.37579983333333, latitudes[^1]);
        Assert.Null(bag.Cut);
    }
}
