namespace PiHarness.Host.Robots;

/// <summary>A transport with the clock that goes with it.</summary>
public interface ILine : ITransport, IClock;
