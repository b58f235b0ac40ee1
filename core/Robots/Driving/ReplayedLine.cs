using System.Text.Json;
using PiHarness.Experiments.Lines;
using PiHarness.Robots.Sessions;

namespace PiHarness.Robots.Driving;

/// <summary>Plays the robot's side of a recording, one call at a time, and holds what a driver sends to what was sent.</summary>
internal sealed class ReplayedLine : ILine
{
    private readonly Inbox _inbox = new();
    private readonly Queue<(Place Place, SessionEntry Entry)> _script = [];
    private (Place Place, SessionEntry Entry) _latest;
    private string _unsent = "";
    private TimeSpan _now;

    public TimeSpan Now => _now;

    /// <summary>The first. It is kept here, since a driver may catch what is thrown at it.</summary>
    public Difference? Difference { get; private set; }

    public void Begin(IReadOnlyList<(Place Place, SessionEntry Entry)> call)
    {
        _script.Clear();
        call.Where(line => (line.Entry.Sent ?? line.Entry.Received ?? line.Entry.Lost) is not null).ToList()
            .ForEach(_script.Enqueue);
        Reach(call[0]);
    }

    public void End()
    {
        if (_unsent != "" || NextRequest())
        {
            Differ($"the driver does not send {Shown(_unsent)}, as the recorded one did.");
        }
    }

    public void Wait(TimeSpan time) => _now += time > TimeSpan.Zero ? time : TimeSpan.Zero;

    /// <summary>A request may be written in other pieces than it was.</summary>
    public void Write(ReadOnlySpan<byte> bytes)
    {
        for (var text = SessionEntry.TextOf(bytes); text != "" && Difference is null;)
        {
            if (_unsent == "" && !NextRequest())
            {
                if (_script.Count > 0)
                {
                    throw new DeviceException("the recording ends with a lost link.");
                }

                Differ($"the driver sends {Shown(text)}, where the recorded one sent nothing more.");
            }

            var shared = Math.Min(text.Length, _unsent.Length);
            if (text[..shared] != _unsent[..shared])
            {
                Differ($"the driver sends {Shown(text)}, where the recorded one sent {Shown(_unsent)}.");
            }

            (text, _unsent) = (text[shared..], _unsent[shared..]);
        }

        if (Difference is not null)
        {
            throw new DeviceException("the replay has ended.");
        }

        Deliver();
    }

    public int Read(Span<byte> buffer, TimeSpan patience) => _inbox.Read(buffer, patience, ref _now);

    private static string Shown(string bytes) => JsonSerializer.Serialize(bytes);

    private static TimeSpan TimeOf(SessionEntry entry) => new((long)Math.Round(entry.Time * TimeSpan.TicksPerSecond));

    private void Differ(string message) => Difference ??= new(_latest.Place, _latest.Entry.Time, message);

    private bool NextRequest()
    {
        Deliver();
        if (!_script.TryPeek(out var line) || line.Entry.Sent is not { } request)
        {
            return false;
        }

        _unsent = request;
        Reach(_script.Dequeue());
        return true;
    }

    private void Reach((Place Place, SessionEntry Entry) line)
    {
        (_latest, _now) = (line, new(Math.Max(_now.Ticks, TimeOf(line.Entry).Ticks)));
        Deliver();
    }

    /// <summary>Sends on its way all that came before the next request, once the last is whole.</summary>
    private void Deliver()
    {
        while (_unsent == "" && _script.TryPeek(out var line) && line.Entry is { Received: { } bytes, Sent: null })
        {
            _inbox.Send(SessionEntry.BytesOf(bytes), TimeOf(_script.Dequeue().Entry));
        }
    }
}
