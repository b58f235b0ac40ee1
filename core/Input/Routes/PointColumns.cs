using System.Text.RegularExpressions;

namespace PiHarness.Input;

/// <summary>
/// Finds the columns of a table with a row for each point: x and y, or those of a part, such as head_x and head_y.
/// </summary>
internal sealed partial class PointColumns
{
    private readonly bool isInPixels;

    private PointColumns(string part, bool isInPixels, RouteOptions options)
    {
        WantedColumn Position(string axis) => isInPixels
            ? new($"{axis} px", Quantity.Number) { OtherNames = [$"{axis} pixel", $"{axis} pixels"] }
            : new(axis, Quantity.Length);
        string Own(string title) => $"{part} {title}".TrimStart();

        (Part, this.isInPixels, X, Y) = (part, isInPixels, Position(Own("x")), Position(Own("y")));
        Likelihood = new(Own("likelihood"), Quantity.Number)
        {
            IsOptional = true,
            OtherNames = options.MinLikelihood is null ? [] : [Own("confidence"), Own("score")],
        };
        Name = options.Id is { } id
            ? new(id, Quantity.Text)
            : new("route", Quantity.Text) { IsOptional = true, OtherNames = ["route id", "route name"] };
    }

    public static WantedColumn Time { get; } = new("t", Quantity.Time) { IsOptional = true, OtherNames = ["time"] };

    public static WantedColumn Frame { get; } = new("frame number", Quantity.Number)
    {
        IsOptional = true,
        OtherNames = ["frame", "frame idx", "frame index", "frame no"],
    };

    public WantedColumn X { get; }

    public WantedColumn Y { get; }

    public WantedColumn Likelihood { get; }

    public WantedColumn Name { get; }

    private string Part { get; }

    public static bool AreIn(LongTable table, string path) => Of(table, path) is not null || PartsIn(table, path).Count > 0;

    public static (PointColumns Columns, Header Header) Find(LongTable table, RouteCollector routes)
    {
        var path = routes.Place.File;
        var parts = Of(table, path) is null || routes.Options.Part is not null ? PartsIn(table, path) : [];
        var part = parts.Count > 0 ? routes.ChoosePart(parts) : "";
        var columns = new PointColumns(part, Of(table, path, part)?.isInPixels ?? false, routes.Options);
        if (routes.Options.Id is { } id && !table.Has(columns.X, columns.Y, columns.Name)
            && HeaderSearch.TryFind(table.Top, path, [columns.X, columns.Y]) is { } without)
        {
            throw without.Place.Error(
                $"there is no column {Excerpt.Of(id)}. Give --id one of {RouteCollector.List([.. without.Titles])}.");
        }

        WantedColumn[] wanted = [columns.X, columns.Y, Time, Frame, columns.Likelihood, columns.Name];
        return (columns, HeaderSearch.Find(table.Top, path, wanted));
    }

    /// <summary>The names that come before both an x and a y.</summary>
    public static List<string> PartsIn(List<string> titles)
    {
        var columns = titles.Select(title => PartTitle().Match(title)).Where(match => match.Success)
            .ToLookup(match => match.Groups[2].Value.ToLowerInvariant(), match => match.Groups[1].Value);
        return [.. columns["x"].Intersect(columns["y"])];
    }

    /// <summary>Tells the collector what the table's first block shows about its unit.</summary>
    public void Declare(SavedTable block, RouteCollector routes)
    {
        // DLTdv titles its columns pt1_cam1_X, and its y may point either way. Pose trackers rate each part.
        var isFromImage = isInPixels || (Part != "" && block.Has(Likelihood));
        if (block.UnitOf(X) is { } unit)
        {
            routes.HasUnit(unit);
        }
        else if (isFromImage || Camera().IsMatch(Part))
        {
            routes.NeedsScale("pixels", isYDown: isFromImage);
        }
        else
        {
            routes.AssumeScale(1, "The columns name no unit, so they are taken as metres.");
        }
    }

    private static List<string> PartsIn(LongTable table, string path) =>
        TitleRow.Find(table, path, "x", cells => PartsIn(cells).Count > 0) is { } row ? PartsIn(row.Cells) : [];

    /// <summary>Lengths, if the table has them, or else pixels.</summary>
    private static PointColumns? Of(LongTable table, string path, string part = "")
    {
        var (lengths, pixels) = (new PointColumns(part, false, new()), new PointColumns(part, true, new()));
        var header = HeaderSearch.TryFind(table.Top, path, [lengths.X, lengths.Y]);
        return header?.MatchOf(lengths.X) is { UnknownUnit: null } ? lengths
            : table.Has(pixels.X, pixels.Y) ? pixels
            : header is null ? null : lengths;
    }

    [GeneratedRegex(@"^([^,;|\t]{1,100}?)[._ -]([xXyY])(?:[._ ]*[(\[]\w+[)\]]|_(?:px|[cm]?m))?$")]
    private static partial Regex PartTitle();

    [GeneratedRegex("cam_?[0-9]")]
    private static partial Regex Camera();
}
