using System.Buffers;

namespace PiHarness.Input;

/// <summary>A wanted column as it was found in a file.</summary>
/// <param name="letters">Holds the cells of all the table's columns, so that a million rows need no million strings.</param>
internal sealed class ColumnCells(WantedColumn column, HeaderMatch match, ArrayBufferWriter<char> letters, int capacity)
{
    private readonly List<Range> cells = new(capacity);

    public WantedColumn Column => column;

    public HeaderMatch Match { get; } = match;

    public Unit? Unit { get; set; } = match.Unit;

    public ReadOnlySpan<char> this[int row] => letters.WrittenSpan[cells[row]];

    public void Add(ReadOnlySpan<char> cell)
    {
        cells.Add(letters.WrittenCount..(letters.WrittenCount + cell.Length));
        letters.Write(cell);
    }

    public bool Any(Func<ReadOnlySpan<char>, bool> holds) => cells.Exists(cell => holds(letters.WrittenSpan[cell]));
}
