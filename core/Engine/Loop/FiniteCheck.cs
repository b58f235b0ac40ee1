namespace PiHarness.Engine.Loop;

/// <summary>
/// Remembers whether a port or a motor was ever NaN or infinite, since a clamp or a comparison may swallow such a value before
/// the trial ends.
/// </summary>
internal sealed class FiniteCheck(IReadOnlyList<Signal> signals, Signal sum) : IPart
{
    /// <summary>0 so long as all is well, and else NaN.</summary>
    public Signal Sum => sum;

    public void Attach(IRig rig)
    {
    }

    public void Step(Agents agents) =>
        agents[sum] = signals.Aggregate(agents[sum], (total, signal) => Maths.MultiplyAdd(agents[signal], 0, total));
}
