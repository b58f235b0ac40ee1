namespace PiHarness.Experiments.Lines;

/// <summary>Bytes on their way to a driver, each lot with the time at which it arrives. None overtakes another.</summary>
public sealed class Inbox : IReplies
{
    private readonly Queue<(byte[] Bytes, TimeSpan At)> _lots = [];
    private int _taken;

    /// <summary>When the next bytes arrive, if any are on their way.</summary>
    public TimeSpan? Due => _lots.TryPeek(out var lot) ? lot.At : null;

    public void Send(ReadOnlySpan<byte> bytes, TimeSpan at)
    {
        if (!bytes.IsEmpty)
        {
            _lots.Enqueue((bytes.ToArray(), at));
        }
    }

    /// <summary>Reads as a transport does, and moves the clock on by as long as that would take.</summary>
    public int Read(Span<byte> buffer, TimeSpan patience, ref TimeSpan now)
    {
        var deadline = patience > TimeSpan.Zero ? now + patience : now;
        if (!_lots.TryPeek(out var lot) || lot.At > deadline)
        {
            now = deadline;
            return 0;
        }

        var count = Math.Min(buffer.Length, lot.Bytes.Length - _taken);
        lot.Bytes.AsSpan(_taken, count).CopyTo(buffer);
        (now, _taken) = (lot.At > now ? lot.At : now, (_taken + count) % lot.Bytes.Length);
        if (_taken == 0 && count > 0)
        {
            _lots.Dequeue();
        }

        return count;
    }
}
