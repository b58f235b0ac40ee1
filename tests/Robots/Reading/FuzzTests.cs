using System.Text;
using PiHarness.Robots.Driving;
using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Tests.Reading;

/// <summary>A damaged file gives a result or a clear error, and nothing else.</summary>
public sealed class FuzzTests
{
    private static readonly Row[] Run = new Drive(OptiOdom) { Rate = 5 }.Along((1, 0.2, 0), (1, 0.1, 1));

    private static readonly RobotProfile Mixed =
        LoadProfile("optiodom", "rows.odo=[time, skip, skip, skip, right, left]", "rows.cam=[time, x, y]");

    /// <summary>For a longer hunt, set PIHARNESS_FUZZ to the number of rounds.</summary>
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("PIHARNESS_FUZZ"), out var rounds)
        ? rounds
        : 120;

    [Theory]
    [InlineData("")]
    [InlineData("zstd")]
    [InlineData("lz4")]
    public void MCAP(string compression)
    {
        // Without CRCs, the damage gets as far as the messages and the checks.
        Message[] messages =
            [.. Ros.Two.Messages(Run, 2796.8), .. Run.Take(3).Select(Ros.Two.Odometry), Ros.Two.Imu(0, 0), Ros.Two.Imu(1, 0)];
        Fuzz(Mcap.Of(messages, compression, hasCrc: false, perChunk: 10), Read);
    }

    [Theory]
    [InlineData("none")]
    [InlineData("bz2")]
    [InlineData("lz4")]
    public void ROS_1(string compression)
    {
        const string Definition = "Header header\nstring[] name\nfloat64[] position\nfloat64[] velocity\nfloat64[] effort\n"
            + "===\nMSG: std_msgs/Header\nuint32 seq\ntime stamp\nstring frame_id";
        Message[] messages =
        [
            .. Ros.One.Messages(Run, 2796.8)
                .Select(message => message with { Definition = message.Topic == "/truth" ? "" : Definition }),
            .. Run.Select(row => Ros.One.Imu(row.Time, Ros.Quaternion(row.Heading), [0, 0, row.Time > 1 ? 1 : 0], [0, 0, 9.8])),
            .. Run.Select(row => Ros.One.Command(row.Time, new(0.2, 0, 0))),
        ];
        Fuzz(Ros1Bag.Of(messages, compression, perChunk: 10), Read, mustPassSome: compression == "none");
    }

    [Fact]
    public void Compressed_files_and_messages()
    {
        Message[] messages = [.. Ros.Two.Messages(Run, 2796.8)];

        Fuzz(Mcap.Pack(Mcap.Of(messages, hasCrc: false), "zstd"), Read, mustPassSome: false);
        Fuzz(Mcap.Of([.. messages.Select(message => message with { Data = Mcap.Pack(message.Data, "zstd") })], hasCrc: false),
            Read);
    }

    [Fact]
    public void Logs_of_mixed_rows() => Fuzz(
        Encoding.ASCII.GetBytes(string.Concat(Run.Select(row => $"odo,{Drive.Csv([row])}cam,{Drive.Csv([row])}"))),
        path => new Validation(path, Mixed, new()).Result());

    [Fact]
    public void Tables() => Fuzz(Encoding.ASCII.GetBytes(Drive.Csv(Run)), Read);

    [FactIf(Available.SharedData)]
    public void Databases() => Fuzz(
        File.ReadAllBytes(Checkout.Shared("data", "bags", "rosbag2", "sqlite3", "test_bag_for_seek", "test_bag_for_seek_0.db3")),
        path => Inspection.Of(path, default));

    [Fact]
    public void Recordings() => Fuzz(File.ReadAllBytes(Checkout.PathTo("tests/Robots/Formats/recording-1.jsonl")), path =>
    {
        Replay.Of(path, new("koala", NewPlugin<IDriver>("koala")));
        Read(path);
    });

    private static void Read(string path)
    {
        Inspection.Of(path, default);
        new Validation(path, OptiOdom, new() { Driver = NewPlugin<IOdometer>("koala") }).Result();
    }

    /// <param name="mustPassSome">False where a checksum covers nearly every byte.</param>
    private static void Fuzz(byte[] sound, Action<string> read, bool mustPassSome = true)
    {
        using var folder = new TempFolder();
        var refused = 0;
        for (var round = 0; round < Rounds; round++)
        {
            File.WriteAllBytes(folder["file"], Damaged(sound, StreamKey.FromSeed(round).Open()));
            var error = Record.Exception(() => read(folder["file"]));
            refused += error is null ? 0 : 1;

            Assert.True(error is null || (error is InputException input && input.Problems[0].Place.File == folder["file"]),
                $"Round {round}: {error}");
        }

        Assert.InRange(refused, 1, mustPassSome ? Rounds - 1 : Rounds);
    }

    private static byte[] Damaged(byte[] bytes, RandomSource random)
    {
        for (var change = random.Below(3); change >= 0 && bytes.Length > 0; change--)
        {
            var at = random.Below(bytes.Length);
            var end = Math.Min(bytes.Length, at + 1 + random.Below(8));
            bytes = random.Below(6) switch
            {
                0 => bytes[..at],
                1 => [.. bytes[..at], .. bytes[end..]],
                2 => [.. bytes[..at], .. Enumerable.Repeat(random.Pick<byte>([0, 0x7F, 0xFF]), end - at), .. bytes[end..]],
                3 => [.. bytes[..at], random.Pick("0123456789e-,\n"u8.ToArray()), .. bytes[(at + 1)..]],
                _ => [.. bytes[..at], (byte)(bytes[at] ^ (1 << random.Below(8))), .. bytes[(at + 1)..]],
            };
        }

        return bytes;
    }
}
