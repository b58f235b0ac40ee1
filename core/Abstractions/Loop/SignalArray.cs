namespace PiHarness;

/// <summary>
/// One signal for each cell of a population. Get it from <see cref="IRig"/>, and step it with <see cref="Agents.ForEach"/> and
/// <see cref="Agents.Project"/>. A range, such as <c>rates[8..16]</c>, is an array too.
/// </summary>
public readonly struct SignalArray
{
    internal readonly int First;

    internal SignalArray(int first, int count) => (First, Count) = (first, count);

    public int Count { get; }

    public Signal this[int cell] => new(Slice(cell, 1).First);

    public SignalArray Slice(int start, int length) => start >= 0 && length >= 0 && length <= Count - start
        ? new(First + start, length)
        : throw new ArgumentOutOfRangeException(nameof(start), FormattableString.Invariant($"The array has {Count} cells."));

    internal bool Overlaps(SignalArray other) => First < other.First + other.Count && other.First < First + Count;
}

/// <summary>One cell of eight agents. Index it with an array for that cell's eight values.</summary>
public readonly unsafe struct Cells
{
    private readonly Lanes* _cell;
    private readonly int _count;

    internal Cells(Lanes* cell, int count)
    {
        _cell = cell;
        _count = count;
    }

    public ref Lanes this[SignalArray array] => ref _cell[array.Count == _count ? array.First : throw Misfit(array)];

    private RefusalException Misfit(SignalArray array) => new(FormattableString.Invariant(
        $"its ForEach over {_count} cells uses an array of {array.Count}. Take a range of the same length."));
}
