namespace PiHarness;

/// <summary>
/// A weight matrix that all agents share. Zeros take no room and no time. A cell's sum is taken in the order of the senders,
/// with one rounding for each, so its bits do not depend on the processor.
/// </summary>
public sealed class Weights
{
    /// <summary>So many receivers are summed side by side, over all senders that reach any of them.</summary>
    internal const int BlockSize = 4;

    /// <param name="weight">Given a receiver and then a sender, each counted from 0.</param>
    public Weights(int receivers, int senders, Func<int, int, double> weight)
        : this(receivers, senders, to => Enumerable.Range(0, senders).Select(from => (from, weight(to, from))))
    {
    }

    /// <param name="onto">Gives a receiver's links, for a matrix with few. Those from the same sender add up.</param>
    public Weights(int receivers, int senders, Func<int, IEnumerable<(int From, double Weight)>> onto)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(receivers);
        (Receivers, Senders) = (receivers, senders);
        Blocks = new Block[(receivers + BlockSize - 1) / BlockSize];
        var (all, reached) = (new double[senders * BlockSize], new List<int>());
        for (var block = 0; block < Blocks.Length; block++, reached.Clear())
        {
            for (var to = block * BlockSize; to < Math.Min(receivers, (block + 1) * BlockSize); to++)
            {
                foreach (var (from, weight) in onto(to).Where(link => link.Weight != 0))
                {
                    if (!all.AsSpan(from * BlockSize, BlockSize).ContainsAnyExcept(0))
                    {
                        reached.Add(from);
                    }

                    all[from * BlockSize + to % BlockSize] += weight;
                }
            }

            Blocks[block] = Take(all, [.. reached.Order().Distinct()]);
        }

        Links = Blocks.Sum(block => block.Values.Length - (long)block.Values.AsSpan().Count(0));
    }

    public int Receivers { get; }

    public int Senders { get; }

    /// <summary>How many of the weights are not zero.</summary>
    public long Links { get; }

    internal Block[] Blocks { get; }

    public double this[int to, int from] => (uint)to >= Receivers || (uint)from >= Senders
        ? throw new ArgumentOutOfRangeException(nameof(to), "The matrix has no such weight.")
        : Array.BinarySearch(Blocks[to / BlockSize].Senders, from) is >= 0 and var at
            ? Blocks[to / BlockSize].Values[at * BlockSize + to % BlockSize]
            : 0;

    /// <summary>The weights onto one receiver that are not zero, in the order of their senders.</summary>
    public IEnumerable<(int From, double Weight)> Onto(int to) => Blocks[to / BlockSize].Senders
        .Select((from, at) => (From: from, Weight: Blocks[to / BlockSize].Values[at * BlockSize + to % BlockSize]))
        .Where(link => link.Weight != 0);

    /// <summary>Leaves zeros behind, for the next block.</summary>
    private static Block Take(double[] all, int[] senders)
    {
        var values = new double[senders.Length * BlockSize];
        for (var at = 0; at < senders.Length; at++)
        {
            var weights = all.AsSpan(senders[at] * BlockSize, BlockSize);
            weights.CopyTo(values.AsSpan(at * BlockSize));
            weights.Clear();
        }

        return new(senders, values);
    }

    /// <param name="Values">For each of those senders in turn, its weight onto each of the block's receivers.</param>
    internal readonly record struct Block(int[] Senders, double[] Values);
}
