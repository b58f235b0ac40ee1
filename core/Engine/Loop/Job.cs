using PiHarness.Engine.Networks;

namespace PiHarness.Engine.Loop;

/// <summary>A set of trials for one network, or for the loop's whole model if <paramref name="Network"/> is null.</summary>
/// <param name="Key">Jobs with the same key meet the same trials and the same noise.</param>
public sealed record Job(Blueprint? Network, int Trials, StreamKey Key)
{
    public Trial this[int index] => new(index, Trials, Key.Derive(index));
}
