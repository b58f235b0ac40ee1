using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>Takes a figure's data out of the tables.</summary>
internal sealed class FigureBuilder(ScenarioTables tables)
{
    /// <summary>The rows without a value that the means of the figure in hand have left out.</summary>
    private int _missing;

    /// <summary>Null for a figure of something that was not run.</summary>
    public Figure? Build(string id, FigureSpec spec)
    {
        spec.RefuseIdleKeys();
        _missing = 0;
        if (spec.Layers.Prepend(spec).Any(layer => tables.WhyNotRun(layer.Table, [layer.Where]) is not null))
        {
            return null;
        }

        Figure? figure = spec.Type switch
        {
            FigureKind.Wiring => Wiring(spec),
            FigureKind.Intervals => Intervals(spec),
            FigureKind.Heatmap => Heatmap(spec),
            FigureKind.Grid => Grid(spec),
            _ => Curves(spec),
        };
        var caption =
            $"{spec.Caption} {(_missing > 0 ? $"The means leave out {Wording.Count(_missing, "row")} without a value." : "")}";
        return figure is null
            ? null
            : figure with { Id = id, Title = spec.Title, Source = spec.Source, Caption = caption.Trim() };
    }

    private static List<Landmark> Landmarks(FigureSpec spec) =>
        [.. spec.Landmarks.Select(mark => mark.Value is [var x, var y]
            ? new Landmark(mark.Key, x, y)
            : throw spec.At("landmarks").Error("a landmark is [x, y]."))];

    /// <summary>A number says little without its column's name; a variant's name says enough.</summary>
    private static string LabelOf(IReadOnlyList<string> columns, RowGroup group) => string.Join(", ", columns.Zip(group.Key)
        .Select(key => key.Second.Text ?? $"{key.First.Split('.')[^1]} {Wording.Quantity(key.Second.Number)}"));

    private Estimate Mean(LayerSpec layer, string column, IReadOnlyList<int> rows)
    {
        var (table, numbers) = (TableOf(layer), TableOf(layer).Numbers(column));
        List<int> known = [.. rows.Where(row => double.IsFinite(numbers[row]))];
        var (values, sampling) = (known.ConvertAll(row => numbers[row]), Sampling.Of(layer.Table, known, tables, [layer.Where]));
        var unit = table.Columns[table.IndexOf(column)].Unit;
        var kind = RowValues.KindOf(unit, values, layer.Table == EvolutionSpec.Champions);
        _missing += known.Count > 0 ? rows.Count - known.Count : 0;

        // A bar without ends cannot be drawn, and a lone value is shown without one.
        return Estimates.Mean(sampling.SampleOf(known, values, kind)) is var mean && double.IsFinite(mean.High - mean.Low)
            && (known.Count > 1 || kind == ValueKind.Share)
            ? mean
            : Estimate.Exact(mean.Value);
    }

    private WiringFigure? Wiring(FigureSpec spec) =>
        tables.NetworkIn(spec.Where) is { } network ? new(network) { Id = "", Title = "" } : null;

    private IntervalFigure Intervals(FigureSpec spec)
    {
        var axis = AxisOf(spec, "y", spec.Y[0], spec.YAxis, spec.LogY);
        spec.Y.ToList().ForEach(column => Numbers(spec, "y", column));

        // Rows that 'where' leaves out have no say in the order.
        var rows =
            from grouped in Groups(spec, "by", spec.By)
            orderby grouped.Rows[0]
            from column in spec.Y
            let parts = new[] { LabelOf(spec.By, grouped), spec.Y.Count > 1 ? column : "" }
            let label = string.Join(", ", parts.Where(part => part != ""))
            select new IntervalRow(label, Mean(spec, column, grouped.Rows));
        return new(axis, [.. rows]) { Id = "", Title = "", Reported = spec.Reported, Span = spec.Span };
    }

    private HeatmapFigure Heatmap(FigureSpec spec)
    {
        var (x, y, _) = (Numbers(spec, "x", spec.X), Numbers(spec, "y", spec.Y[0]), Numbers(spec, "value", spec.Value));
        var cells = from row in RowFilter.Rows(TableOf(spec), spec.Where)
                    group row by (X: x[row], Y: y[row]) into cell
                    select new HeatCell(cell.Key.X, cell.Key.Y, Mean(spec, spec.Value, [.. cell]).Value);
        return new(
            AxisOf(spec, "x", spec.X, spec.XAxis, false),
            AxisOf(spec, "y", spec.Y[0], spec.YAxis, false),
            AxisOf(spec, "value", spec.Value, null, false),
            [.. cells])
        { Id = "", Title = "", Landmarks = Landmarks(spec) };
    }

    /// <summary>The row with the least mean comes first.</summary>
    private GridFigure Grid(FigureSpec spec)
    {
        static string Name(IEnumerable<Entry> key) =>
            string.Join(", ", key.Where(entry => entry.Text is not null || !double.IsNaN(entry.Number)));
        _ = Numbers(spec, "value", spec.Value);
        var cells = from cell in Groups(spec, "split", [spec.Y[0], .. spec.By, .. spec.Split])
                    let heading = Name(cell.Key.Skip(1).Take(spec.By.Count))
                    select new GridCell(
                        cell.Key[0].ToString(),
                        spec.Headings.GetValueOrDefault(heading, heading),
                        Name(cell.Key.Skip(1 + spec.By.Count)),
                        Mean(spec, spec.Value, cell.Rows).Value);
        var rows = cells.GroupBy(cell => cell.Row)
            .OrderBy(row => row.Average(cell => double.IsNaN(cell.Value) ? double.PositiveInfinity : cell.Value));
        var axis = AxisOf(spec, "value", spec.Value, spec.YAxis, spec.LogY);
        return new(axis, [.. rows.SelectMany(row => row)]) { Id = "", Title = "" };
    }

    private XyFigure Curves(FigureSpec spec)
    {
        var yAxis = AxisOf(spec, "y", spec.Y[0], spec.YAxis, spec.LogY);
        return new(
            AxisOf(spec, "x", spec.X, spec.XAxis, spec.LogX),
            yAxis,
            [.. spec.Layers.Prepend(spec).SelectMany(SeriesOf)])
        { Id = "", Title = "", EqualScales = spec.Type == FigureKind.Map, Landmarks = Landmarks(spec) };
    }

    private IEnumerable<Series> SeriesOf(LayerSpec layer)
    {
        var x = Numbers(layer, "x", layer.X);
        var ends = layer.Interval.Count is 0 or 2
            ? layer.Interval.Select(column => Numbers(layer, "interval", column)).ToList()
            : throw layer.At("interval").Error("'interval' names two columns: the low end and the high end.");
        _ = Groups(layer, "by", layer.By);
        List<string> keys =
        [
            .. tables.PointColumns.Union([RowKeys.Replicate, RowKeys.Route, RowKeys.Trial, Signals.Time])
                .Except([layer.X, .. layer.Y]).Where(TableOf(layer).Has),
        ];

        // A line from the end of one trial to the start of the next would show a path that nobody took.
        var isTrace = !layer.Average && layer.Style != SeriesStyle.Points && TableOf(layer).Has(Signals.Time)
            && TableOf(layer).Has(RowKeys.Trial);
        var apart = isTrace ? keys.Except([Signals.Time, .. layer.By, .. layer.Split]) : [];
        var groups = Groups(layer, "split", [.. layer.By, .. layer.Split, .. apart]);
        foreach (var (column, y) in layer.Y.Select(column => (column, Numbers(layer, "y", column))).ToList())
        {
            foreach (var group in groups)
            {
                var points = layer.Average
                    ? group.Rows.GroupBy(row => x[row]).Select(same => Point(same.Key, Mean(layer, column, [.. same])))
                    : group.Rows.Select(
                        row => ends.Count == 0 ? new XyPoint(x[row], y[row]) : new(x[row], y[row], ends[0][row], ends[1][row]));
                string[] parts = [layer.Label ?? "", layer.Y.Count > 1 ? column : "", LabelOf(layer.By, group)];
                yield return new(string.Join(", ", parts.Where(part => part != "")), layer.Style, [.. points])
                {
                    Source = layer.Average ? null : new(TableOf(layer), group.Rows, keys),
                };
            }
        }

        static XyPoint Point(double at, Estimate mean) => new(at, mean.Value, mean.Low, mean.High);
    }

    private List<RowGroup> Groups(LayerSpec layer, string key, IReadOnlyList<string> columns)
    {
        var wanted = RowFilter.Rows(TableOf(layer), layer.Where).ToHashSet();
        return [.. layer.Blaming(key, () => TableOf(layer).GroupBy(columns))
            .Select(group => group with { Rows = [.. group.Rows.Where(wanted.Contains)] }).Where(group => group.Rows.Count > 0)];
    }

    private Axis AxisOf(LayerSpec layer, string key, string column, string? label, bool log)
    {
        var known = layer.Blaming(key, () => TableOf(layer).Columns[TableOf(layer).IndexOf(column)]);
        return (label is null ? new Axis(known.Name, known.Unit) : Labels.Axis(label)) with { Log = log };
    }

    private IReadOnlyList<double> Numbers(LayerSpec layer, string key, string column) =>
        layer.Blaming(key, () => TableOf(layer).Numbers(column));

    private Table TableOf(LayerSpec layer) => layer.Blaming("table", () => tables[layer.Table]);
}
