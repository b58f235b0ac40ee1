namespace PiHarness.Results;

/// <summary>Changes the words that a figure draws, and none of its numbers.</summary>
public static class FigureWords
{
    public static Figure Reworded(this Figure figure, Func<string, string> reword, bool withUnits = false)
    {
        Axis Of(Axis axis) => new(reword(axis.Label), withUnits ? reword(axis.Unit) : axis.Unit, axis.Log);
        List<Landmark> All(IEnumerable<Landmark> marks) => [.. marks.Select(mark => mark with { Label = reword(mark.Label) })];
        var reworded = figure switch
        {
            XyFigure xy => xy with
            {
                X = Of(xy.X),
                Y = Of(xy.Y),
                Series = [.. xy.Series.Select(series => series with { Label = reword(series.Label) })],
                Landmarks = All(xy.Landmarks),
            },
            IntervalFigure intervals => intervals with
            {
                Value = Of(intervals.Value),
                Rows = [.. intervals.Rows.Select(row => row with { Label = reword(row.Label) })],
                LineLabel = intervals.LineLabel is { } label ? reword(label) : null,
            },
            HeatmapFigure map => map with { X = Of(map.X), Y = Of(map.Y), Value = Of(map.Value), Landmarks = All(map.Landmarks) },
            GridFigure grid => grid with
            {
                Value = Of(grid.Value),
                Cells =
                [
                    .. grid.Cells.Select(
                        cell => cell with { Row = reword(cell.Row), Group = reword(cell.Group), Column = reword(cell.Column) }),
                ],
            },
            TileFigure tiles => tiles with
            {
                States = [.. tiles.States.Select(reword)],
                Tiles = [.. tiles.Tiles.Select(tile => new Tile(reword(tile.Row), reword(tile.Name), tile.State))],
            },
            WiringFigure wiring => wiring with { Network = Renamed(wiring.Network, reword) },
            _ => figure,
        };
        return reworded with { Title = reword(figure.Title) };
    }

    /// <summary>Parts are joined by their names, so one whose new name is taken keeps its old.</summary>
    private static Network Renamed(Network network, Func<string, string> reword)
    {
        var names = network.Cells.Select(cell => cell.Name)
            .Concat(network.Links.SelectMany(link => new[] { link.Name, link.From, link.To })).Union(network.Motors.Values)
            .ToList();
        var taken = names.ToHashSet();
        var renamed = names.ToDictionary(name => name, name => reword(name) is var wanted && taken.Add(wanted) ? wanted : name);
        return network with
        {
            Cells = [.. network.Cells.Select(cell => cell with { Name = renamed[cell.Name] })],
            Links =
            [
                .. network.Links.Select(
                    link => link with { Name = renamed[link.Name], From = renamed[link.From], To = renamed[link.To] }),
            ],
            Motors = network.Motors.ToDictionary(motor => motor.Key, motor => renamed[motor.Value]),
        };
    }
}
