using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>Takes a figure's data out of the tables.</summary>
internal sealed class FigureBuilder(ScenarioTables tables)
{
    /// <summary>Null for a figure of something that was not run.</summary>
    public Figure? Build(string id, FigureSpec spec)
    {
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
        return figure is null ? null : figure with { Id = id, Title = spec.Title, Source = spec.Source, Caption = spec.Caption };
    }

    private static List<Landmark> Landmarks(FigureSpec spec) =>
        [.. spec.Landmarks.Select(mark => mark.Value is [var x, var y]
            ? new Landmark(mark.Key, x, y)
            : throw spec.At("landmarks").Error("a landmark is [x, y]."))];

    /// <summary>A number says little without its column's name; a variant's name says enough.</summary>
    private static string LabelOf(IReadOnlyList<string> columns, RowGroup group) => string.Join(", ", columns.Zip(group.Key)
        .Select(key => key.Second.Text ?? $"{key.First.Split('.')[^1]} {Wording.Quantity(key.Second.Number)}"));

    private static Estimate Summary(IEnumerable<double> values, string unit)
    {
        double[] known = [.. values.Where(value => !double.IsNaN(value))];
        return unit == "%" && known.Length > 1 && known.All(value => value is 0 or 1)
            ? Estimates.Rate(known)
            : Estimates.Mean(known);
    }

    private WiringFigure? Wiring(FigureSpec spec)
    {
        var wanted = RowFilter.Variants(spec.Where).FirstOrDefault()?.Text;
        return tables.Networks.FirstOrDefault(known => wanted is null || known.Variant == wanted).Network is { } network
            ? new(network) { Id = "", Title = "" }
            : null;
    }

    private IntervalFigure Intervals(FigureSpec spec)
    {
        var axis = AxisOf(spec, "y", FirstY(spec), spec.YAxis, spec.LogY);
        var columns = spec.Y.Select(name => (Name: name, Values: Numbers(spec, "y", name))).ToList();
        var rows =
            from grouped in Groups(spec, "by", spec.By)
            from column in columns
            let parts = new[] { LabelOf(spec.By, grouped), spec.Y.Count > 1 ? column.Name : "" }
            let label = string.Join(", ", parts.Where(part => part != ""))
            select new IntervalRow(label, Summary(grouped.Rows.Select(row => column.Values[row]), axis.Unit));
        return new(axis, [.. rows]) { Id = "", Title = "", Reported = spec.Reported, Span = spec.Span };
    }

    private HeatmapFigure Heatmap(FigureSpec spec)
    {
        var (x, y, value) = (Numbers(spec, "x", spec.X), Numbers(spec, "y", FirstY(spec)), Numbers(spec, "value", spec.Value));
        return new(
            AxisOf(spec, "x", spec.X, spec.XAxis, false),
            AxisOf(spec, "y", FirstY(spec), spec.YAxis, false),
            AxisOf(spec, "value", spec.Value, null, false),
            [.. RowFilter.Rows(TableOf(spec), spec.Where).Select(row => new HeatCell(x[row], y[row], value[row]))])
        { Id = "", Title = "", Landmarks = Landmarks(spec) };
    }

    /// <summary>The row with the least mean comes first.</summary>
    private GridFigure Grid(FigureSpec spec)
    {
        static string Name(IEnumerable<Entry> key) =>
            string.Join(", ", key.Where(entry => entry.Text is not null || !double.IsNaN(entry.Number)));
        var values = Numbers(spec, "value", spec.Value);
        var cells = from cell in Groups(spec, "split", [FirstY(spec), .. spec.By, .. spec.Split])
                    let heading = Name(cell.Key.Skip(1).Take(spec.By.Count))
                    select new GridCell(
                        cell.Key[0].ToString(),
                        spec.Headings.GetValueOrDefault(heading, heading),
                        Name(cell.Key.Skip(1 + spec.By.Count)),
                        Summary(cell.Rows.Select(row => values[row]), "").Value);
        var rows = cells.GroupBy(cell => cell.Row)
            .OrderBy(row => row.Average(cell => double.IsNaN(cell.Value) ? double.PositiveInfinity : cell.Value));
        var axis = AxisOf(spec, "value", spec.Value, spec.YAxis, spec.LogY);
        return new(axis, [.. rows.SelectMany(row => row)]) { Id = "", Title = "" };
    }

    private XyFigure Curves(FigureSpec spec)
    {
        var yAxis = AxisOf(spec, "y", FirstY(spec), spec.YAxis, spec.LogY);
        return new(
            AxisOf(spec, "x", spec.X, spec.XAxis, spec.LogX),
            yAxis,
            [.. spec.Layers.Prepend(spec).SelectMany(layer => SeriesOf(layer, yAxis.Unit))])
        { Id = "", Title = "", EqualScales = spec.Type == FigureKind.Map, Landmarks = Landmarks(spec) };
    }

    private IEnumerable<Series> SeriesOf(LayerSpec layer, string unit)
    {
        var x = Numbers(layer, "x", layer.X);
        var ends = layer.Interval.Count is 0 or 2
            ? layer.Interval.Select(column => Numbers(layer, "interval", column)).ToList()
            : throw layer.At("interval").Error("'interval' names two columns: the low end and the high end.");
        _ = Groups(layer, "by", layer.By);
        var groups = Groups(layer, "split", [.. layer.By, .. layer.Split]);
        foreach (var (column, y) in layer.Y.Select(column => (column, Numbers(layer, "y", column))).ToList())
        {
            foreach (var group in groups)
            {
                var points = layer.Average
                    ? group.Rows.GroupBy(row => x[row]).Select(same => Point(same.Key, Summary(same.Select(row => y[row]), unit)))
                    : group.Rows.Select(
                        row => ends.Count == 0 ? new XyPoint(x[row], y[row]) : new(x[row], y[row], ends[0][row], ends[1][row]));
                string[] parts = [layer.Label ?? "", layer.Y.Count > 1 ? column : "", LabelOf(layer.By, group)];
                yield return new(string.Join(", ", parts.Where(part => part != "")), layer.Style, [.. points]);
            }
        }

        static XyPoint Point(double at, Estimate mean) => new(at, mean.Value, mean.Low, mean.High);
    }

    private static string FirstY(FigureSpec spec) =>
        spec.Y.Count > 0 ? spec.Y[0] : throw spec.At("y").Error("'y' needs at least one column.");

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
