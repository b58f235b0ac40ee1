namespace PiHarness.Input;

/// <summary>
/// DeepLabCut's CSV: a row for each frame, under the header rows scorer, individuals (for several animals), bodyparts and coords.
/// </summary>
internal static class DeepLabCutTable
{
    /// <exception cref="InputException">It has half of the header, and its pixels would pass for metres.</exception>
    public static TitleRow? Find(LongTable table, string path)
    {
        var coords = TitleRow.Find(
            table, path, "coords", cells => TitleRow.IndexOf(cells, "coords") >= 0 && TitleRow.IndexOf(cells, "x") > 0);
        var scorer = TitleRow.Find(table, path, "scorer", cells => cells is ["scorer", var one, var next, ..] && one == next);
        return coords is null && scorer is not null
            ? throw scorer.Line.Place.Error("DeepLabCut's row 'coords' is missing below this one. Export the file again.")
            : coords;
    }

    public static void Read(LongTable table, TitleRow coords, RouteCollector routes)
    {
        var first = TitleRow.IndexOf(coords.Cells, "coords");
        var parts = Above(table, coords, first, "bodyparts")
            ?? throw coords.Line.Place.Error("DeepLabCut's row 'bodyparts' is missing above this one. Export the file again.");
        var individuals = Above(table, coords, first, "individuals");
        var columns = Enumerable.Range(0, coords.Cells.Count)
            .ToLookup(
                index => (Animal: individuals?[index] ?? "1", Part: parts[index], Axis: HeaderMatch.Words(coords.Cells[index])));
        var followed = columns.Select(column => column.Key).Where(key => key.Axis == "x").ToList();
        if (columns.Any(column => column.Key.Axis == "z"))
        {
            routes.AssumeScale(1, "DeepLabCut's positions in three dimensions are taken as metres.");
            routes.Note("The column z is not used.");
        }
        else
        {
            routes.NeedsScale("pixels", isYDown: true);
        }

        var part = routes.ChoosePart([.. followed.Select(key => key.Part).Distinct()]);
        WantedColumn? Column(string animal, string axis) => columns[(animal, part, axis)].ToList() switch
        {
            [] => null,
            [var index] => coords.At(index) with { Name = $"{part} {axis}" },
            _ => throw coords.Line.Place.Error($"the part {Excerpt.Of(part)} has two columns '{axis}'. Remove one."),
        };

        var animals = followed.Select(key => key.Animal).Distinct().Select(name => new Animal(
            routes.Add(name, isInSeconds: false), Column(name, "x"), Column(name, "y"), Column(name, "likelihood"))).ToList();
        if (animals.Exists(animal => animal is { X: not null, Y: null }))
        {
            throw coords.Line.Place.Error($"the part {Excerpt.Of(part)} has no column 'y'. Export the file again.");
        }

        if (animals.Exists(animal => animal.Likelihood is not null))
        {
            routes.DoubtBelow(RouteCollector.DefaultMinLikelihood);
        }

        var frame = coords.At(first) with { Name = "frame" };
        var header = coords.Header([frame, .. animals.SelectMany(animal => new[] { animal.X, animal.Y, animal.Likelihood })]);
        foreach (var block in table.Below(header))
        {
            var frames = block.Numbers(frame);
            animals.FindAll(animal => animal.X is not null).ForEach(animal => animal.Take(block, frames));
        }
    }

    /// <summary>A cell for each column. A spreadsheet that merges equal neighbours leaves only the first.</summary>
    private static string[]? Above(LongTable table, TitleRow coords, int first, string label)
    {
        var row = TopLine.Of(table.Top[..coords.Line.Position], new(coords.Line.Place.File, 1))
            .Select(line => line.Cut(coords.Separator))
            .LastOrDefault(cells => TitleRow.IndexOf(cells, label) == first);
        var last = "";
        return row is null
            ? null
            : [.. coords.Cells.Select((_, index) => last = row.ElementAtOrDefault(index) is { Length: > 0 } cell ? cell : last)];
    }

    private sealed record Animal(PointList Points, WantedColumn? X, WantedColumn? Y, WantedColumn? Likelihood)
    {
        public void Take(SavedTable block, double[] frames)
        {
            var (x, y, likelihoods) = (block.ReadingsOrGaps(X), block.ReadingsOrGaps(Y), block.ReadingsOrGaps(Likelihood));
            for (var row = 0; row < block.RowCount; row++)
            {
                Points.Add(x[row], y[row], frames[row], block.PlaceOf(row).Line, likelihoods[row]);
            }
        }
    }
}
