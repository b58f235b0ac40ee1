namespace PiHarness;

/// <summary>
/// The bytes to and from a robot. The host implements it, and throws a <see cref="DeviceException"/> if it breaks.
/// </summary>
public interface ITransport
{
    void Write(ReadOnlySpan<byte> bytes);

    /// <summary>Returns as soon as there are any bytes, which may be part of a reply, or several.</summary>
    /// <returns>How many were read: 0 if none came within <paramref name="patience"/>.</returns>
    int Read(Span<byte> buffer, TimeSpan patience);
}

/// <summary>A driver's only source of time. Against an emulator or a recording, waiting takes none.</summary>
public interface IClock
{
    /// <summary>Since the line was opened.</summary>
    TimeSpan Now { get; }

    /// <exception cref="OperationCanceledException">The user has interrupted the run.</exception>
    void Wait(TimeSpan time);
}
