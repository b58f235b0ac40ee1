namespace PiHarness.Input;

/// <summary>A log in which each row starts with a word for its kind, and each kind has columns of its own.</summary>
public sealed class MixedTable(string path)
{
    private const int MaxKinds = 100;

    private static readonly char[] Separators = [';', '\t', '|', ',', ' '];

    /// <summary>The first words of its rows, in the order in which they first come.</summary>
    public IReadOnlyList<string> Kinds { get; } =
    [
        .. TextBlocks.Of(path).SelectMany(block => block.Split('\n')).Select(KindOf)
            .Where(kind => kind is [var first, ..] && (char.IsLetter(first) || first == '$')).Distinct().Take(MaxKinds),
    ];

    /// <param name="titles">Of the cells after the first, from the left. Further cells are left out.</param>
    public IEnumerable<SavedTable> OfKind(string kind, IReadOnlyList<string> titles, IReadOnlyList<WantedColumn> columns)
    {
        var line = 1;
        foreach (var block in TextBlocks.Of(path))
        {
            // The other rows stay as empty lines, so that each row keeps its number.
            var rows = Array.ConvertAll(block.Split('\n'), row => KindOf(row) == kind ? row.Trim() : "");
            if (Array.Find(rows, row => row.Length > kind.Length) is { } first)
            {
                var separator = Array.Find(Separators, first.Contains);
                var cells = new TopLine(new(path, line), 0, first, "").Cut(separator).Count;
                var more = Enumerable.Repeat("extra", Math.Max(0, cells - 1 - titles.Count));
                var header = LongTable.HeaderOf(["kind of row", .. titles, .. more], separator);
                var text = header + string.Join('\n', rows);
                yield return TableReader.Read(text, HeaderSearch.Find(text, path, columns, line - header.AsSpan().Count('\n')));
            }

            line += rows.Length - 1;
        }
    }

    private static string KindOf(string row) => row.TrimStart().Split(Separators, 2)[0];
}
