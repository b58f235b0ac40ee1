using PiHarness.Experiments.Lines;
using PiHarness.Robots.Sessions;

namespace PiHarness.Robots.Driving;

/// <summary>Notes the bytes that cross a line, both ways, with their times.</summary>
internal sealed class RecordedLine(ILine line, List<SessionEntry> entries) : ILine
{
    /// <summary>The least that the clock will show in a replay, in which the driver's own work takes no time.</summary>
    private TimeSpan _replayed;

    public TimeSpan Now => line.Now;

    /// <summary>An entry for the present, to be filled in.</summary>
    public SessionEntry Blank() => new((_replayed = Now).TotalSeconds);

    public void Wait(TimeSpan time)
    {
        line.Wait(time);
        _replayed += time;
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        line.Write(bytes);
        entries.Add(Blank() with { Sent = SessionEntry.TextOf(bytes) });
    }

    public int Read(Span<byte> buffer, TimeSpan patience)
    {
        // Bytes that came in time must do so in a replay too, even if this process was held up and saw them late.
        var count = line.Read(buffer, patience);
        _replayed = new(Math.Min(Now.Ticks, _replayed.Ticks + Math.Max(0, patience.Ticks)));
        if (count > 0)
        {
            entries.Add(new(_replayed.TotalSeconds) { Received = SessionEntry.TextOf(buffer[..count]) });
        }

        return count;
    }
}
