namespace PiHarness.Experiments.Lines;

/// <summary>A line to an emulator in this process. Its time passes only as bytes cross it, or as the driver waits.</summary>
public sealed class EmulatedLine(IEmulator emulator, LineSettings settings, CancellationToken cancellation = default)
    : ILine, IReplies
{
    private readonly Inbox _inbox = new();
    private TimeSpan _now;

    public TimeSpan Now => _now;

    public void Wait(TimeSpan time)
    {
        cancellation.ThrowIfCancellationRequested();
        _now += time > TimeSpan.Zero ? time : TimeSpan.Zero;
    }

    public void Write(ReadOnlySpan<byte> bytes) => emulator.Receive(bytes, _now += settings.TimeFor(bytes.Length), this);

    public int Read(Span<byte> buffer, TimeSpan patience) => _inbox.Read(buffer, patience, ref _now);

    void IReplies.Send(ReadOnlySpan<byte> bytes, TimeSpan at) => _inbox.Send(bytes, at + settings.TimeFor(bytes.Length));
}
