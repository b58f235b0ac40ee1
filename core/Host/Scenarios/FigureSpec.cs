namespace PiHarness.Host.Scenarios;

public enum FigureKind
{
    /// <summary>Curves or points.</summary>
    Plot,

    /// <summary>Paths, with equal scales on both axes.</summary>
    Map,

    /// <summary>A statistic with its interval, for each group of rows.</summary>
    Intervals,
    Heatmap,

    /// <summary>Means of <c>value</c>, with a row for each <c>y</c> and a column for each <c>by</c> and <c>split</c>.</summary>
    Grid,
    Wiring,
}

/// <summary>Rows of one table, to be drawn in one style.</summary>
public class LayerSpec : Section
{
    [Parameter("The table to draw")]
    public string Table { get; init; } = "";

    [Parameter("The rows to draw")]
    public Mapping? Where { get; init; }

    [Parameter("The column along the horizontal axis")]
    public string X { get; init; } = "x";

    [Parameter("One or more columns along the vertical axis")]
    public IReadOnlyList<string> Y { get; init; } = ["y"];

    [Parameter("Two columns with the ends of an interval on y")]
    public IReadOnlyList<string> Interval { get; init; } = [];

    [Parameter("Rows that differ in these columns get their own colour and label")]
    public IReadOnlyList<string> By { get; init; } = [];

    [Parameter("Rows that differ in these columns get their own line, in the same colour")]
    public IReadOnlyList<string> Split { get; init; } = [];

    [Parameter("Draws the mean of the rows with the same x, and its interval")]
    public bool Average { get; init; }

    [Parameter("How the rows are drawn")]
    public SeriesStyle Style { get; init; }

    [Parameter("Its name in the legend")]
    public string? Label { get; init; }

    /// <exception cref="InputException">A key would have no effect.</exception>
    public virtual void RefuseIdleKeys() => Refuse("'average' gives the interval", Average, "interval");
}

/// <summary>A figure is its own first layer.</summary>
public sealed class FigureSpec : LayerSpec
{
    private static readonly string[] OfAll = ["type", "title", "source", "caption", "where"];

    [Parameter("What kind of picture it is")]
    public FigureKind Type { get; init; }

    [Parameter("What it shows")]
    public required string Title { get; init; }

    [Parameter("The paper's figure of which it is the counterpart")]
    public string Source { get; init; } = "";

    [Parameter("Words under the picture")]
    public string Caption { get; init; } = "";

    [Parameter("A label with its unit in brackets, in place of the column's")]
    public string? XAxis { get; init; }

    [Parameter("Likewise")]
    public string? YAxis { get; init; }

    [Parameter("Puts x on a log scale")]
    public bool LogX { get; init; }

    [Parameter("Puts y on a log scale")]
    public bool LogY { get; init; }

    [Parameter("More layers on the same axes")]
    public IReadOnlyList<LayerSpec> Layers { get; init; } = [];

    [Parameter("Named points, each as [x, y]")]
    public IReadOnlyDictionary<string, IReadOnlyList<double>> Landmarks { get; init; } =
        new Dictionary<string, IReadOnlyList<double>>();

    [Parameter("Headings for the groups of a grid's columns, in place of their names")]
    public IReadOnlyDictionary<string, string> Headings { get; init; } = new Dictionary<string, string>();

    [Parameter("The column that colours a heatmap or a grid")]
    public string Value { get; init; } = "value";

    [Parameter("Values that the axis of the intervals takes in, such as [0, 1] for a rate")]
    public IReadOnlyList<double> Span { get; init; } = [];

    [Parameter("The paper's value, drawn across the intervals")]
    public double? Reported { get; init; }

    public override void RefuseIdleKeys()
    {
        string[] used = Type switch
        {
            FigureKind.Wiring => [],
            FigureKind.Intervals => ["table", "y", "by", "yAxis", "logY", "reported", "span"],
            FigureKind.Heatmap => ["table", "x", "y", "value", "xAxis", "yAxis", "landmarks"],
            FigureKind.Grid => ["table", "y", "by", "split", "value", "headings", "yAxis", "logY"],
            _ => [.. Written.Fields.Select(field => field.Key).Except(["headings", "value", "span", "reported"])],
        };
        Refuse(
            $"a figure of the type '{Type.Word()}' does not use it", areIdle: true,
            [.. Written.Fields.Select(field => field.Key).Except([.. OfAll, .. used])]);
        if (Y.Count == 0 || (Y.Count > 1 && Type is FigureKind.Heatmap or FigureKind.Grid))
        {
            throw At("y").Error(Y.Count == 0
                ? "'y' needs at least one column."
                : $"a {Type.Word()} takes one column in 'y'. Make a figure for each.");
        }

        base.RefuseIdleKeys();
        Layers.ToList().ForEach(layer => layer.RefuseIdleKeys());
    }
}
