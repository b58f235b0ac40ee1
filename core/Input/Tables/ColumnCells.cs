namespace PiHarness.Input;

/// <summary>A wanted column as it was found in a file.</summary>
internal sealed record ColumnCells(WantedColumn Column, HeaderMatch Match)
{
    public Unit? Unit { get; set; } = Match.Unit;

    public List<Cell> Cells { get; } = [];
}
