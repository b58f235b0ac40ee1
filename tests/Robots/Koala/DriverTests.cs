using System.Text;
using PiHarness.Experiments.Lines;

namespace PiHarness.Robots.Tests.Koala;

public sealed class DriverTests
{
    [Theory]
    [InlineData("split=1")]
    [InlineData("late=0.1")]
    [InlineData("late=0.05", "delay=1.3")]
    [InlineData("garbled=0.15")]
    [InlineData("missing=0.15")]
    [InlineData("split=0.5", "late=0.05", "garbled=0.05", "missing=0.05")]
    public void On_a_bad_line_every_reading_is_whole_and_is_the_one_that_was_asked_for(params string[] faults)
    {
        var rig = new Rig(faults);
        var driver = rig.Driver("attempts=12");
        driver.Drive(0.09, 0.09);
        driver.Begin(driver.Drivetrain);
        var (start, startTime) = (driver.ReadCounts().Left, rig.Line.Now);
        for (var reading = 0; reading < 300; reading++)
        {
            // What the counter holds now. A reply to any earlier request would hold less.
            rig.Line.Wait(TimeSpan.FromSeconds(0.05));
            var asked = rig.Line.Now;
            var counts = driver.ReadCounts();

            Assert.InRange(counts.Left - start, 2000 * (asked - startTime).TotalSeconds, 2000 * rig.Line.Now.TotalSeconds);
            Assert.Equal(counts.Left, counts.Right);
            Assert.Equal(new int[16], driver.ReadProximity());
        }
    }

    [Fact]
    public void A_reply_of_83_bytes_in_pieces_is_waited_for()
    {
        var reply = $"n{string.Concat(Enumerable.Repeat(",1023", 16))}\r\n";
        var driver =
            Scripted(request => request == "N" ? reply.Select((letter, index) => ($"{letter}", 0.095 * index / 82)) : null);

        Assert.Equal(83, reply.Length);
        Assert.Equal(Enumerable.Repeat(1023, 16), driver.ReadProximity());
    }

    [Theory]
    [InlineData("h,1000,1000 h,1010,1010 h,-33686019,1020 h,1030,1030", 1030)]
    [InlineData("h,1000,1000 h,1010,1010 h,1020 h,10x0,1020 z,Protocol n,1,1 h,1030,1030", 1030)]
    [InlineData("h,900000,900000 h,900010,900010 h,0,0 h,5,5", 5)]
    public void A_count_that_cannot_be_is_asked_for_again_and_believed_if_it_stays(string replies, int third)
    {
        var script = new Queue<string>(replies.Split(' '));
        var driver = Scripted(request => request == "H" ? [(script.Dequeue() + "\r\n", 0)] : null);
        driver.ReadCounts();
        driver.ReadCounts();

        Assert.Equal(new(third, third), driver.ReadCounts());
    }

    [Fact]
    public void Speeds_go_out_in_whole_units_within_the_limit()
    {
        var rig = new Rig();
        rig.Driver().Drive(-0.0901, 5);

        Assert.Equal("e,-20,127\r\n", rig.Ask("E\n", at: 1));
    }

    [Fact]
    public void A_robot_that_hears_but_is_not_heard_is_lost_and_is_still_told_to_stop()
    {
        var (isHeard, requests) = (true, new List<string>());
        var driver = Scripted(request =>
        {
            requests.Add(request);
            return isHeard ? null : [];
        });
        var robot = new Robot(driver, new Rig().Line, null);

        Assert.Contains("to 'H'", Assert.Throws<DeviceException>(() => robot.Moving(() =>
        {
            driver.Drive(0.09, 0.09);
            isHeard = false;
            driver.ReadCounts();
        })).Message);
        Assert.Equal("D,0,0", requests.FindLast(request => request[0] == 'D'));
    }

    /// <param name="answer">The pieces of a reply with their delays, or null for a plain acknowledgement.</param>
    private static IDriver Scripted(Func<string, IEnumerable<(string Bytes, double Delay)>?> answer)
    {
        var driver = NewPlugin<IDriver>("koala");
        var line = new EmulatedLine(new ScriptedRobot(answer), driver.Line);
        driver.Open(line, line);
        return driver;
    }

    private sealed class ScriptedRobot(Func<string, IEnumerable<(string Bytes, double Delay)>?> answer) : IEmulator
    {
        public void Receive(ReadOnlySpan<byte> bytes, TimeSpan now, IReplies replies)
        {
            var request = Encoding.ASCII.GetString(bytes).TrimEnd();
            foreach (var (piece, delay) in answer(request)
                ?? [(request[0] == 'D' ? "d\r\n" : $"{request.ToLowerInvariant()},0\r\n", 0)])
            {
                replies.Send(Encoding.ASCII.GetBytes(piece), now + TimeSpan.FromSeconds(delay));
            }
        }

        public void Start(StreamKey key) => throw new NotSupportedException();

        public GroundTruth Observe(TimeSpan now) => throw new NotSupportedException();

        public void Place(Obstacle obstacle) => throw new NotSupportedException();
    }
}
