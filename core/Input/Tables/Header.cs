namespace PiHarness.Input;

/// <summary>One line, cut at one separator, and tried as the table's header.</summary>
internal sealed class Header
{
    private const int MaxOthers = 32;

    private readonly List<(string Title, string Words)> cells;
    private readonly List<(WantedColumn Column, List<HeaderMatch> Matches)> found;

    public Header(Place place, int position, char separator, IEnumerable<string> titles, IReadOnlyList<WantedColumn> columns)
    {
        (Place, Position, Separator) = (place, position, separator);
        cells = [.. titles.Select(title => (title, HeaderMatch.Words(title)))];
        found = [.. columns.Select(column => (column, HeaderMatch.FindAll(column, cells)))];
    }

    public Place Place { get; }

    /// <summary>Where the header's row starts in the text.</summary>
    public int Position { get; }

    public char Separator { get; }

    public IEnumerable<string> Titles => cells.Select(cell => cell.Title);

    public int Width => cells.Count;

    public int ColumnsFound => found.Count(entry => entry.Matches.Count > 0);

    public bool IsComplete => ColumnsFound > 0 && !Missing.Any();

    private IEnumerable<WantedColumn> Missing =>
        found.Where(entry => entry.Matches.Count == 0 && !entry.Column.IsOptional).Select(entry => entry.Column);

    /// <summary>Null if it lacks the column.</summary>
    public HeaderMatch? MatchOf(WantedColumn column) => found.Find(entry => entry.Column == column).Matches?.FirstOrDefault();

    public InputException Incomplete(bool titlesReachLimit)
    {
        var missing = string.Join(" or ", Missing.Select(column => $"'{column.Name}'"));
        var required = string.Join(", ", found.Where(entry => !entry.Column.IsOptional).Select(entry => entry.Column.Name));
        var seen = Excerpt.Of(string.Join(Separator, cells.Select(cell => cell.Title)));
        var limit = titlesReachLimit ? $" The limit is {Limits.TableTitleRows} rows of titles above it." : "";
        return Place.Error($"there is no column {missing} in {seen}. The table needs a header row that names {required}.{limit}");
    }

    /// <summary>The one cell of each column that is present.</summary>
    /// <param name="withOthers">Adds the columns that nobody asked for, as text under their titles.</param>
    public Dictionary<WantedColumn, HeaderMatch> Resolve(bool withOthers)
    {
        var resolved = new Dictionary<WantedColumn, HeaderMatch>();
        foreach (var (column, matches) in found.Where(entry => entry.Matches.Count > 0))
        {
            if (matches is [var first, var second, ..])
            {
                throw Place.Error($"columns {first.Index + 1} ({Excerpt.Of(first.Title)}) and {second.Index + 1} "
                    + $"({Excerpt.Of(second.Title)}) could both be '{column.Name}'. Rename or remove one.");
            }

            if (matches[0].UnknownUnit is { } unit)
            {
                throw Place.Error($"the unit {Excerpt.Of(unit)} in {Excerpt.Of(matches[0].Title)} is not known. "
                    + $"Convert the column to one of: {Unit.Symbols(column.Quantity)}.");
            }

            resolved[column] = matches[0];
        }

        var others = cells.Index()
            .Where(cell => cell.Item.Words != "" && resolved.Values.All(match => match.Index != cell.Index));
        foreach (var (index, (title, _)) in withOthers ? others.Take(MaxOthers).ToList() : [])
        {
            resolved.TryAdd(
                new(title, Quantity.Text) { IsOptional = true, IsOther = true }, new(index, title, null, null, false));
        }

        return resolved;
    }
}
