namespace PiHarness;

/// <summary>
/// The units that a model is made for. Routes are in metres and are walked at 1 m/s on average; a task that takes such routes
/// converts them, so that every model meets them at its own size and speed.
/// </summary>
/// <param name="Length">Metres in one of the model's units of length.</param>
/// <param name="Time">Seconds in one of its units of time.</param>
/// <param name="Step">Its time step, in its own units.</param>
public sealed record ModelScale(double Length = 1, double Time = 1, double Step = 0.01);
