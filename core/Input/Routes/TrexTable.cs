using System.Text.RegularExpressions;

namespace PiHarness.Input;

/// <summary>TRex's CSV, of one animal. X and Y are its head, and X#wcentroid and Y#wcentroid the centre of its body.</summary>
internal static partial class TrexTable
{
    public static TitleRow? Find(LongTable table, string path) => TitleRow.Find(table, path, "frame", cells =>
        Columns(cells, "x").Count > 0 && TitleRow.IndexOf(cells, "frame") >= 0
        && (TitleRow.IndexOf(cells, "missing") >= 0
            || cells.Exists(cell => cell.Contains("#wcentroid", StringComparison.Ordinal))));

    public static void Read(LongTable table, TitleRow titles, RouteCollector routes)
    {
        var (xs, ys) = (Columns(titles.Cells, "x"), Columns(titles.Cells, "y"));
        var part = routes.ChoosePart([.. xs.Keys]);
        var x = titles.At(xs[part]);
        var y = ys.TryGetValue(part, out var index) ? titles.At(index)
            : throw titles.Line.Place.Error($"{Excerpt.Of(x.Name)} has no column of y beside it. Export both.");
        routes.AssumeScale(0.01, "TRex's unit is taken as a centimetre, which it is only if the arena was calibrated.",
            isYDown: true);

        var time = titles.Column("time") ?? titles.Column("time (s)");
        var (clock, missing) = (time ?? titles.Column("frame"), titles.Column("missing"));
        var points = routes.Add("1", isInSeconds: time is not null);
        foreach (var block in table.Below(titles.Header([x, y, clock, missing])))
        {
            var (east, south) = (block.Readings(x), block.Readings(y));
            var (clocks, lost) = (block.ReadingsOrGaps(clock), block.ReadingsOrGaps(missing));
            for (var row = 0; row < block.RowCount; row++)
            {
                points.Add(lost[row] > 0 ? double.NaN : east[row], south[row], clocks[row], block.PlaceOf(row).Line);
            }
        }
    }

    /// <summary>The place of each part's column on one axis.</summary>
    private static Dictionary<string, int> Columns(List<string> cells, string axis) => cells
        .Select((cell, index) => (Position().Match(HeaderMatch.Words(cell)).Groups, Index: index))
        .Where(column => column.Groups[1].Value == axis)
        .DistinctBy(column => column.Groups[2].Value)
        .ToDictionary(column => column.Groups[2].Success ? column.Groups[2].Value : "head", column => column.Index);

    [GeneratedRegex("^([xy])(?: ([wp]?centroid))?(?: cm)?$")]
    private static partial Regex Position();
}
