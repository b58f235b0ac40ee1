using PiHarness.Engine.Networks;

namespace PiHarness.Engine.Loop;

/// <summary>A set of trials for one network, or for the loop's whole model if <paramref name="Network"/> is null.</summary>
/// <param name="Key">Jobs with the same key meet the same trials and the same noise.</param>
public sealed record Job(Blueprint? Network, int Trials, StreamKey Key)
{
    private int _first;
    private int? _outOf;

    /// <summary>If its trials began in another loop: each, with its state.</summary>
    internal IReadOnlyList<ResumedTrial>? Resumed { get; init; }

    public Trial this[int index] => Resumed?[index].Trial ?? new(_first + index, _outOf ?? Trials, Key.Derive(_first + index));

    /// <summary>Some of its trials, each as it is in the whole job.</summary>
    public Job Only(int first, int count) =>
        this with { Trials = Math.Min(count, Trials - first), _first = first, _outOf = Trials };
}

/// <param name="State">As <see cref="AgentStates.Moved"/> gave it.</param>
internal sealed record ResumedTrial(Trial Trial, IReadOnlyDictionary<string, double> State);
