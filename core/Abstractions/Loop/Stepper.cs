namespace PiHarness;

/// <summary>What <see cref="Agents"/> hands on to the engine, which records it or does it at once.</summary>
internal abstract class Stepper
{
    public abstract void When(Mask due, Action<Agent> handle);

    public abstract void ForEach(int count, Action<Cells> step);

    public abstract void Project(Weights weights, SignalArray from, SignalArray to, Lanes gain, bool adds);

    public abstract void Call(Action<ReadOnlySpan<Agent>> method);
}
