namespace PiHarness;

/// <summary>While a thread has a tape open, operations on its lanes are noted down, for the engine to compile.</summary>
internal abstract class Tape
{
    [field: ThreadStatic]
    public static Tape? Open { get; protected set; }

    /// <summary>Returns a stand-in for the result.</summary>
    public abstract Lanes Record(Operation operation, Lanes a, Lanes b, Lanes c);

    /// <exception cref="RefusalException">The value is a stand-in, and has no number to look at.</exception>
    public abstract void RefuseStandIn(Lanes value);
}
