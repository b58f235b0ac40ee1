namespace PiHarness.Input;

/// <summary>Reads a table of numbers that may have labels above its columns, before its rows, or both.</summary>
internal sealed class MatrixTable
{
    private readonly string _text;
    private readonly Place _start;
    private readonly char _separator;
    private readonly CellNumbers _numbers;

    /// <summary>The rows that hold labels or numbers, each with its first cell.</summary>
    private readonly List<(Place Place, int Width, string First)> _rows = [];

    /// <summary>The cells of the first few rows, by their lines.</summary>
    private readonly Dictionary<int, List<string>> _top = [];

    private MatrixTable(string path)
    {
        (_text, _start) = (TextFile.Read(path, Limits.TableBytes), new(path, 1));
        if (_text.Length > Limits.TableBytes / 8)
        {
            // The file's bytes are of no more use, and the weights can have their place.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        _separator = FirstRow.Find(_text, path)?.Separator ?? ";\t,".FirstOrDefault(_text.Contains, ',');
        _numbers = new(usualDecimalMark: _separator == ';' ? ',' : '.');
    }

    public static SavedMatrix Read(string path) => new MatrixTable(path).Read();

    private static bool IsNumber(string cell) => CellNumbers.LooksLikeOne(cell);

    /// <summary>pandas counts from 0, and R from 1 or V1.</summary>
    private static IReadOnlyList<string>? UnlessCounting(IReadOnlyList<string>? labels) =>
        labels is null || new[] { ("", 0), ("", 1), ("V", 1), ("X", 1) }.Any(count =>
            labels.Index().All(label => label.Item == FormattableString.Invariant($"{count.Item1}{count.Item2 + label.Index}")))
            ? null
            : labels;

    private SavedMatrix Read()
    {
        Survey();
        var width = _rows.CountBy(row => row.Width).MaxBy(count => (count.Value, count.Key)).Key;

        // A title has fewer cells than a header, which R writes without a corner.
        _rows.RemoveRange(0, _rows.FindIndex(row => row.Width >= width - 1 && (row.Width > 1 || width == 1)
            || !_top.TryGetValue(row.Place.Line, out var cells) || cells.TrueForAll(IsNumber)));
        var top = _top.GetValueOrDefault(_rows[0].Place.Line, []);
        var below = _rows[1..].ConvertAll(row => row.First);
        var hasTextBelow = 2 * below.Count(IsNumber) < below.Count;

        // Labels may be numbers, as a connectome's ids are. The corner then gives them away.
        var hasCorner = top.Count == width && width > 1
            && (top[0] == "" || (!IsNumber(top[0]) && top[1..].SequenceEqual(below)));
        var hasHeader = below.Count > 0 && (hasCorner || (top.Count == width - 1 && !top.TrueForAll(IsNumber))
            || (hasTextBelow ? 2 * top.Skip(1).Count(IsNumber) < top.Count - 1 : 2 * top.Count(IsNumber) < top.Count)
            || (top.Count > 3 && top[0] == "0" && UnlessCounting(top) is null));
        var hasRowLabels = hasHeader ? hasCorner || hasTextBelow || top.Count < width : !IsNumber(_rows[0].First) && hasTextBelow;
        _rows.RemoveRange(0, hasHeader ? 1 : 0);
        var columns = width - (hasRowLabels ? 1 : 0);
        if (columns == 0 || (hasHeader && top.Count - columns is not (0 or 1)))
        {
            throw _rows[0].Place.Error("the labels do not fit the numbers. Give each column one label, and numbers below it.");
        }

        return new(_rows.Count, columns, Values(width, columns))
        {
            RowLabels = UnlessCounting(hasRowLabels ? _rows.ConvertAll(row => row.First) : null),
            ColumnLabels = UnlessCounting(hasHeader ? top[^columns..] : null),
        };
    }

    private void Survey()
    {
        using var row = new RowReader(_text, _separator, _start);
        while (row.Next())
        {
            if (row[0] is ['#', ..] or "```" || row[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }

            _rows.Add((row.Place, row.Filled, row[0].ToString()));
            if (_top.Count <= Limits.TableTitleRows)
            {
                _top[row.Place.Line] = [.. row.Cells.Take(row.Filled)];
            }

            for (var cell = 0; cell < row.Filled; cell++)
            {
                _numbers.Observe(CellNumbers.LooksLikeOne(row[cell]) ? row[cell] : []);
            }
        }

        if (_rows.Count == 0)
        {
            throw new Place(_start.File).Error("the file is empty. Add the weights, a row of the matrix on each line.");
        }
    }

    private double[] Values(int width, int columns)
    {
        if (_rows.Find(row => row.Width != width) is { Width: > 0 } odd)
        {
            throw odd.Place.Error(FormattableString.Invariant(
                $"this row has {odd.Width} cells, and most have {width}. Write 0 where there is no link, and remove any notes."));
        }

        var values = new double[_rows.Count * columns];
        using var row = new RowReader(_text, _separator, _start);
        for (var done = 0; done < _rows.Count && row.Next();)
        {
            for (var column = 0; row.Place == _rows[done].Place && column < columns; column++)
            {
                var cell = row[width - columns + column];
                if (_numbers.TryRead(cell, Unit.Standard, out values[done * columns + column]) is { } fault)
                {
                    var where = FormattableString.Invariant($"in column {width - columns + column + 1}");
                    throw row.Place.Error(CellNumbers.LooksLikeOne(cell)
                        ? $"{Excerpt.Of(cell)} {where} {fault}"
                        : $"{(cell.IsEmpty ? "the empty cell" : Excerpt.Of(cell))} {where} is no weight. Write 0 for no link.");
                }
            }

            done += row.Place == _rows[done].Place ? 1 : 0;
        }

        return values;
    }
}
