using Microsoft.Data.Sqlite;
using PiHarness.Robots.Bags;

namespace PiHarness.Robots.Tests.Reading;

public sealed class BagTests : IDisposable
{
    private static readonly Row[] Tour = new Drive(OptiOdom).Along(Drive.Tour());
    private static readonly Message[] Messages = [.. Ros.Two.Messages(Tour, 2796.8)];
    private static readonly Message[] Wheels = [.. Messages.Where(message => message.Topic != "/truth")];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Joints_are_matched_by_name_whatever_the_padding() => Assert.All(Enumerable.Range(0, 9), length =>
    {
        var messages = Enumerable.Range(0, 11).Select(step => Ros.Two.Joints(
            step / 10.0, new('f', length), ["right", "caster", "left"], [0.3 * step, double.NaN, 0.1 * step],
            speeds: length % 2 == 0 ? [] : [double.NaN, 0, 0]));
        var result = Traces.Validate(Mcap.Of(messages), OptiOdom, new() { SoundnessOnly = true });

        Assert.Equal("", result.Kinds());
        Assert.Equal(2 * 0.042, result.PathLength, 1e-12);
        Assert.Equal(2 * 0.042 / 0.2, result.End!.Value.Heading, 1e-12);
    });

    [Fact]
    public void In_XCDR2_the_names_have_a_size_before_them_and_numbers_align_to_four()
    {
        byte[] message = Convert.FromHexString(string.Concat(
            "00070000", "01000000", "00000000", "0100000000000000", // The preamble, the stamp, and an empty frame.
            "12000000", "02000000", "020000006C000000", "0200000072000000", // 18 bytes, with the names l and r.
            "02000000", "000000000000F03F", "0000000000000040"));
        var state =
            new MessageReader(new("/joints", "sensor_msgs/msg/JointState", "cdr")).Read((byte[])[.. message, .. new byte[8]]);

        Assert.Equal(1_000_000_000, state.Stamp);
        Assert.Equal(2, state["position"].At(1)!.Value.Number);
        Assert.Equal("r"u8, state["name"].At(1)!.Value.Text);
    }

    [Fact]
    public void Split_files_are_merged_by_time_and_ties_keep_their_order()
    {
        void Write(string name, params (long Time, byte Mark)[] messages) =>
            File.WriteAllBytes(
                _folder[name], Mcap.Of(messages.Select(message => new Message("/a", "A", message.Time, [message.Mark]))));
        Write("bag_2.mcap", (1, 1), (3, 3), (5, 5), (5, 6));
        Write("bag_10.mcap", (2, 2), (4, 4), (5, 7));

        Assert.Equal([1, 2, 3, 4, 5, 6, 7], new Bag(_folder.Root).Messages().Select(message => message.Data.Span[0]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("zstd")]
    [InlineData("lz4")]
    public void A_changed_byte_is_caught_and_a_cut_is_a_finding(string compression)
    {
        var bytes = Mcap.Of(Messages, compression);
        byte[] changed = [.. bytes];
        changed[^200] ^= 1;

        Assert.Equal("", Traces.Validate(bytes, OptiOdom).Kinds());
        Assert.Contains("damaged at byte", Assert.Throws<InputException>(() => Traces.Validate(changed, OptiOdom)).Message);
        Assert.Equal("truncated", Traces.Validate(bytes[..(bytes.Length / 2)], OptiOdom).Kinds());
    }

    [Fact]
    public void A_length_past_the_limit_is_refused_before_memory_is_taken()
    {
        var bomb = Mcap.Pack(new byte[1 << 24], "zstd");
        (byte[] File, string Words)[] cases =
        [
            (Mcap.File([5, .. BitConverter.GetBytes(1L << 40)]), "past the limit of 96 MB"),
            (Mcap.File(Mcap.Chunk(1L << 30, 0, "zstd", bomb)), "past the limit of 96 MB"),
            (Mcap.File(Mcap.Chunk(100, 0, "zstd", bomb)), "not of its stated size"),
            (Mcap.Of([Messages[0] with { Data = [.. Messages[0].Data[..24], 0xFF, 0xFF, 0xFF, 0x7F] }]),
                "longer than its message"),
        ];
        Assert.All(cases, entry =>
        {
            var before = GC.GetAllocatedBytesForCurrentThread();

            Assert.Contains(entry.Words, Assert.Throws<InputException>(() => Traces.Validate(entry.File, OptiOdom)).Message);
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 22);
        });
    }

    [Fact]
    public void Recorded_odometry_answers_for_the_driver()
    {
        var mirrored = Tour.Select(row => Ros.Two.Odometry(row with { Y = -row.Y, Heading = -row.Heading }));
        var result = Traces.Validate(Mcap.Of([.. Messages, .. mirrored]), OptiOdom);

        Assert.Equal("swapped-wheels", result.Kinds());
        Assert.Equal(["yes", "no", "no"], result.Answers.Select(result.OutcomeOf));
    }

    [Fact]
    public void Odometry_stands_in_for_wheels_that_were_not_recorded() => Assert.InRange(
        Traces.Validate(
            Mcap.Of([.. Messages.Except(Wheels), .. Tour.Select(Ros.Two.Odometry)]), OptiOdom).Accuracy!.EndError, 0, 1e-4);

    [Theory]
    [InlineData(0.2, "imu-bias")]
    [InlineData(0.25, "track-width imu-bias")]
    public void A_biased_gyro_checks_the_turns_where_there_is_no_truth(double track, string kinds)
    {
        var rates =
            Tour.Zip(
                Tour.Skip(1), (row, next) => Ros.Two.Imu((row.Time + next.Time) / 2, 0.05 + 20 * (next.Heading - row.Heading)));

        Assert.Equal(kinds, Traces.Validate(Mcap.Of([.. Wheels, .. rates]), OptiOdom with { Track = track }).Kinds());
    }

    [Fact]
    public void Truth_from_a_thousand_seconds_later_is_an_error_and_not_a_pass()
    {
        var bag = Mcap.Of([.. Wheels, .. Tour.Select(row => Ros.Two.Pose("/truth", row with { Time = row.Time + 1000 }))]);

        Assert.Contains("nothing to compare", Assert.Throws<InputException>(() => Traces.Validate(bag, OptiOdom)).Message);
        Assert.Equal("", Traces.Validate(bag, OptiOdom with { Latency = -1000 }).Kinds());
    }

    [Fact]
    public void A_delay_that_leaves_no_pair_within_the_usual_limit_is_still_named() => Assert.Equal(
        "latency",
        Traces.Validate(Mcap.Of([.. Wheels, .. Tour.Select(row => Ros.Two.Pose("/truth", row with { Time = row.Time - 0.325 }))]),
            OptiOdom).Kinds());

    [Fact]
    public void Of_two_topics_that_could_be_the_truth_one_must_be_named()
    {
        var bag = Mcap.Of(
            [.. Wheels, .. Tour.SelectMany(row => new[] { Ros.Two.Pose("/a", row), Ros.Two.Pose("/b", row with { X = 0 }) })]);

        Assert.Contains("both '/a' and '/b'", Assert.Throws<InputException>(() => Traces.Validate(bag, OptiOdom)).Message);
        Assert.Equal("", Traces.Validate(bag, LoadProfile("optiodom", "topics.truth=/a")).Kinds());
    }

    [Fact]
    public void A_database_is_read_with_what_is_still_in_its_log_and_is_left_as_it_was()
    {
        using var live = new TempFolder();
        using (var database = new SqliteConnection($"Data Source={live["bag.db3"]};Pooling=False"))
        {
            database.Open();
            using var command = new SqliteCommand("""
                PRAGMA journal_mode = WAL;
                CREATE TABLE topics(id INTEGER PRIMARY KEY, name, type, serialization_format);
                CREATE TABLE messages(id INTEGER PRIMARY KEY, topic_id, timestamp, data);
                INSERT INTO topics VALUES (1, '/a', 'A', 'cdr');
                INSERT INTO messages VALUES (1, 1, 7, x'00'), (2, 1, 8, x'00');
                """, database);
            command.ExecuteNonQuery();
            Array.ForEach(["bag.db3", "bag.db3-wal"], name => File.Copy(live[name], _folder[name]));
        }

        var before = TempFolder.Contents(_folder.Root);

        Assert.Equal([7L, 8], new Bag(_folder.Root).Messages().Select(message => message.LogTime));
        Assert.Equal([7L, 8], new Bag(live["bag.db3"]).Messages().Select(message => message.LogTime));
        Assert.Equal(before, TempFolder.Contents(_folder.Root));
        Assert.Equal(["bag.db3"], TempFolder.Contents(live.Root).Keys);
    }
}
