using PiHarness.Engine.Networks;

namespace PiHarness.Engine.Loop;

/// <summary>A set of trials for one network, or for the loop's whole model if <paramref name="Network"/> is null.</summary>
/// <param name="Key">Jobs with the same key meet the same trials and the same noise.</param>
public sealed record Job(Blueprint? Network, int Trials, StreamKey Key)
{
    private int _first;
    private int? _outOf;

    public Trial this[int index] => new(_first + index, _outOf ?? Trials, Key.Derive(_first + index));

    /// <summary>Some of its trials, each as it is in the whole job.</summary>
    public Job Only(int first, int count) =>
        this with { Trials = Math.Min(count, Trials - first), _first = first, _outOf = Trials };
}
