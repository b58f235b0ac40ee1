namespace PiHarness.Input;

/// <summary>
/// A logger's or a tracker's table, which may be of any length and may have no header. It is read a block of rows at a time.
/// </summary>
public sealed class LongTable
{
    private readonly string path;
    private readonly FirstRow? first;

    public LongTable(string path)
    {
        (this.path, Top) = (path, TextBlocks.Of(path).First());
        first = FirstRow.Find(Top, path);
    }

    /// <summary>Empty if the table has no header.</summary>
    public IReadOnlyList<string> Titles => first?.Titles ?? [];

    /// <summary>The cells of the first row of data, without any row name. Empty if there is no such row.</summary>
    public IReadOnlyList<string> FirstCells => first?.Cells ?? [];

    /// <summary>False if the numbers start on the first line, so that there can be no header.</summary>
    public bool MayHaveHeader => first is not { Position: 0 };

    public Place FirstPlace => new(path, first?.Line ?? 0);

    /// <summary>The first block of its text.</summary>
    internal string Top { get; }

    /// <summary>A generous guess from its first block, for lists that would otherwise be copied as they grow.</summary>
    internal int ExpectedRows => (int)Math.Min(
        Limits.RoutePoints,
        (Top.AsSpan().Count('\n') + 1) * (TextBlocks.IsLong(path) ? 1.2 * new FileInfo(path).Length / Top.Length : 1));

    /// <summary>Whether some row is a header that names these columns.</summary>
    public bool Has(params IReadOnlyList<WantedColumn> columns) => HeaderSearch.TryFind(Top, path, columns) is not null;

    /// <summary>The title under which the header has a column, if it has it.</summary>
    public string? TitleOf(WantedColumn column) => Find(column)?.Title;

    /// <summary>The unit that a column's title names, if it names one.</summary>
    public Unit? UnitOf(WantedColumn column) => Find(column)?.Unit;

    /// <summary>Finds the columns by their titles.</summary>
    public IEnumerable<SavedTable> ByTitle(IReadOnlyList<WantedColumn> columns) => Blocks(columns, header: null);

    /// <summary>Takes the table's columns to be these, from the left, whatever stands above them.</summary>
    public IEnumerable<SavedTable> ByPosition(IReadOnlyList<string> titles, IReadOnlyList<WantedColumn> columns)
    {
        var row = first
            ?? throw new Place(path).Error("there are no rows of numbers in this file. Check that it is the right one.");
        var all = titles.Concat(row.Cells.Skip(titles.Count).Select(_ => "extra"));
        return Blocks(columns, HeaderOf(row.HasRowName ? all.Prepend("row name") : all, row.Separator));
    }

    /// <param name="header">One that was found in <see cref="Top"/>.</param>
    internal IEnumerable<SavedTable> Below(Header header, bool withOthers = false) =>
        TableReader.Read(Later(areSmall: true).Prepend(Top), header, withOthers);

    internal static string HeaderOf(IEnumerable<string> titles, char separator) =>
        $"sep={separator}\n{string.Join(separator, titles.Select(title => $"\"{title.Replace('"', ' ')}\""))}\n";

    private HeaderMatch? Find(WantedColumn column) =>
        HeaderMatch.FindAll(column, [.. Titles.Select(title => (title, HeaderMatch.Words(title)))]).FirstOrDefault();

    /// <summary>A header that does not fit is refused only when the first block is asked for.</summary>
    private IEnumerable<SavedTable> Blocks(IReadOnlyList<WantedColumn> columns, string? header)
    {
        var start = first?.Position ?? 0;
        header ??= Top[..start];
        var top = string.Concat(header, Top.AsSpan(start));
        var found = HeaderSearch.Find(top, path, columns, firstLine: (first?.Line ?? 1) - header.AsSpan().Count('\n'));
        foreach (var block in TableReader.Read(Later(areSmall: false).Prepend(top), found))
        {
            yield return block;
        }
    }

    /// <summary>A short file is not opened again, since it may be a pipe.</summary>
    private IEnumerable<string> Later(bool areSmall) => TextBlocks.IsLong(path) ? TextBlocks.Of(path, areSmall).Skip(1) : [];
}
