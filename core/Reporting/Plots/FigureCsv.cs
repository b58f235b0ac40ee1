using PiHarness.Reporting.Files;
using static PiHarness.Reporting.Files.Csv;

namespace PiHarness.Reporting.Plots;

/// <summary>A figure's data, as CSV.</summary>
internal static class FigureCsv
{
    public static string Text(Figure figure) => Lines(figure switch
    {
        XyFigure xy => Rows(xy),
        IntervalFigure intervals => Rows(intervals),
        HeatmapFigure heatmap => Rows(heatmap),
        GridFigure grid => Rows(grid),
        TileFigure tiles => Rows(tiles),
        WiringFigure wiring => Rows(wiring.Network),
        GoldenFigure golden => Rows(golden),
        _ => throw new NotSupportedException($"There is no table for a {figure.GetType().Name}."),
    });

    private static string Lines(IEnumerable<string[]> rows) => string.Concat(rows.Select(row => string.Join(',', row) + "\n"));

    /// <summary>A point that is a row of a table ends with that row's keys, such as its trial.</summary>
    private static IEnumerable<string[]> Rows(XyFigure figure)
    {
        string[] header = ["kind", "label", "series", Heading(figure.X), Heading(figure.Y), "low", "high"];
        var keys = figure.Series.SelectMany(series => series.Source?.Keys ?? []).Distinct()
            .Where(key => !header.Contains(Field(key))).ToList();
        IEnumerable<string[]> Points(Series series, int index)
        {
            string[] names = [series.Style.Word(), Field(series.Label), Field(index + 1)];
            var source = series.Source;
            var columns = keys.ConvertAll(key => source?.Table.Has(key) == true ? source.Table.IndexOf(key) : -1);
            return series.Points.Select(string[] (point, place) =>
            [
                .. names, Field(point.X), Field(point.Y), Field(point.Low), Field(point.High),
                .. columns.Select(column => column < 0 ? "" : Field(source!.Table[source.Rows[place], column])),
            ]);
        }

        return
        [
            [.. header, .. keys.Select(Field)],
            .. figure.Series.SelectMany(Points),
            .. figure.Landmarks.Select(string[] (mark) =>
                ["landmark", Field(mark.Label), "", Field(mark.X), Field(mark.Y), "", "", .. keys.Select(_ => "")]),
        ];
    }

    private static IEnumerable<string[]> Rows(IntervalFigure figure) =>
    [
        ["label", Heading(figure.Value), "low", "high", "reported"],
        .. figure.Rows.Select(string[] (row) =>
            [Field(row.Label), .. Fields(row.Estimate), Field(figure.Reported ?? double.NaN)]),
    ];

    private static IEnumerable<string[]> Rows(HeatmapFigure figure) =>
    [
        ["kind", "label", Heading(figure.X), Heading(figure.Y), Heading(figure.Value)],
        .. figure.Cells.Select(string[] (cell) => ["cell", "", Field(cell.X), Field(cell.Y), Field(cell.Value)]),
        .. figure.Landmarks.Select(string[] (mark) => ["landmark", Field(mark.Label), Field(mark.X), Field(mark.Y), ""]),
    ];

    private static IEnumerable<string[]> Rows(GridFigure figure)
    {
        var rows = figure.Cells
            .Select(string[] (cell) =>
                [Field(cell.Row), Field(cell.Group), Field(cell.Column), Field(cell.Value), Field(cell.Mark)])
            .Prepend(["row", "group", "column", Heading(figure.Value), "mark"]);
        return figure.Cells.Any(cell => cell.Mark != "") ? rows : rows.Select(row => row[..^1]);
    }

    private static IEnumerable<string[]> Rows(TileFigure figure) =>
    [
        ["row", "name", "state"],
        .. figure.Tiles.Select(string[] (tile) => [Field(tile.Row), Field(tile.Name), Field(figure.States[tile.State])]),
    ];

    private static IEnumerable<string[]> Rows(Network network)
    {
        var parameters = network.Cells.Select(cell => cell.Values).Concat(network.Links.Select(link => link.Values));
        var keys = parameters.SelectMany(values => values.Keys).Distinct().Order(StringComparer.Ordinal).ToList();

        string[] Row(
            string kind, string name, string from, string to, string? rule, IReadOnlyDictionary<string, double>? values) =>
        [
            kind, Field(name), Field(from), Field(to), Field(rule ?? ""),
            .. keys.Select(key => Field(values?.GetValueOrDefault(key, double.NaN) ?? double.NaN)),
        ];

        return
        [
            ["kind", "name", "from", "to", "rule", .. keys.Select(Field)],
            .. network.Cells.Select(cell => Row("cell", cell.Name, "", "", cell.Rule, cell.Values)),
            .. network.Links.Select(link => Row("link", link.Name, link.From, link.To, link.Rule, link.Values)),
            .. network.Motors.OrderBy(motor => motor.Key, StringComparer.Ordinal)
                .Select(motor => Row("motor", motor.Key, motor.Value, "", null, null)),
        ];
    }

    private static IEnumerable<string[]> Rows(GoldenFigure figure) =>
    [
        ["key", "unit", "before", "before low", "before high", "after", "after low", "after high", "exceeds noise"],
        .. figure.Rows.Select(string[] (row) =>
        [
            Field(row.Key), Field(Unit(row.Unit)), .. Fields(row.Old), .. Fields(row.New),
            row.ExceedsNoise switch { true => "yes", false => "no", null => "" },
        ]),
    ];

    private static string Heading(Axis axis) => Field(axis.Unit == "" ? axis.Label : $"{axis.Label} ({Unit(axis.Unit)})");

    /// <summary>Shares stay as results.json has them, so their heading must not say per cent.</summary>
    private static string Unit(string unit) => unit == "%" ? "share" : unit;

    private static string[] Fields(Estimate estimate) => [Field(estimate.Value), Field(estimate.Low), Field(estimate.High)];
}
