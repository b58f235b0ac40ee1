namespace PiHarness.Experiments.Lines;

/// <summary>A transport with the clock that goes with it.</summary>
public interface ILine : ITransport, IClock;

/// <summary>Opens real serial ports. Only emulated lines can be repeated, so the real ones lie outside this project.</summary>
public interface IPorts
{
    /// <exception cref="DeviceException">The port cannot be opened.</exception>
    ILine Open(string port, LineSettings settings, CancellationToken cancellation);
}
