using System.Text.Json.Serialization;

namespace PiHarness.Results;

/// <summary>The data of one picture. Any number may be NaN, and any list empty.</summary>
public abstract record Figure
{
    /// <summary>Unique within its scenario.</summary>
    public required string Id { get; init; }

    public required string Title { get; init; }

    /// <summary>The paper's figure of which this is the counterpart, if any.</summary>
    public string Source { get; init; } = "";

    public string Caption { get; init; } = "";
}

/// <param name="Unit">Empty for a pure number. "%" marks a share from 0 to 1, which is shown as a percentage.</param>
public sealed record Axis(string Label, string Unit = "", bool Log = false);

/// <summary>Curves, paths and points on two axes.</summary>
public sealed record XyFigure(Axis X, Axis Y, IReadOnlyList<Series> Series) : Figure
{
    /// <summary>Whether this is a map: one unit is as long on both axes.</summary>
    public bool EqualScales { get; init; }

    public IReadOnlyList<Landmark> Landmarks { get; init; } = [];
}

/// <summary>Series with the same label share one colour and one entry in the legend.</summary>
public sealed record Series(string Label, SeriesStyle Style, IReadOnlyList<XyPoint> Points)
{
    /// <summary>Where its points come from, if each is one row of a table. It is not drawn, so no hash takes it in.</summary>
    [JsonIgnore]
    public PointSource? Source { get; init; }
}

/// <param name="Rows">One for each point.</param>
/// <param name="Keys">The columns that say which observation a row is, such as the trial.</param>
public sealed record PointSource(Table Table, IReadOnlyList<int> Rows, IReadOnlyList<string> Keys);

/// <summary>With an interval on y, which a line shows as a band and a point as a bar.</summary>
public readonly record struct XyPoint(double X, double Y, double Low = double.NaN, double High = double.NaN);

public enum SeriesStyle
{
    Line,
    Dashed,
    Points,
}

public sealed record Landmark(string Label, double X, double Y);

/// <summary>One value with its interval for each of a few named cases.</summary>
public sealed record IntervalFigure(Axis Value, IReadOnlyList<IntervalRow> Rows) : Figure
{
    /// <summary>The paper's value, drawn as a line across.</summary>
    public double? Reported { get; init; }

    /// <summary>Values that the axis takes in, so that small differences look small.</summary>
    public IReadOnlyList<double> Span { get; init; } = [];

    /// <summary>What the legend calls that line, where it is not a paper's value.</summary>
    public string? LineLabel { get; init; }
}

public sealed record IntervalRow(string Label, Estimate Estimate);

/// <summary>A value over an even grid, given at the centres of its cells.</summary>
public sealed record HeatmapFigure(Axis X, Axis Y, Axis Value, IReadOnlyList<HeatCell> Cells) : Figure
{
    public IReadOnlyList<Landmark> Landmarks { get; init; } = [];
}

public readonly record struct HeatCell(double X, double Y, double Value);

/// <summary>A table of values under named rows and columns, each coloured by its size.</summary>
public sealed record GridFigure(Axis Value, IReadOnlyList<GridCell> Cells) : Figure;

/// <param name="Group">The heading over neighbouring columns.</param>
public sealed record GridCell(string Row, string Group, string Column, double Value)
{
    /// <summary>Stands after the number, as an asterisk does. The caption says what it means.</summary>
    public string Mark { get; init; } = "";
}

/// <summary>Named tiles in rows, each in one of four states.</summary>
/// <param name="States">Their names: one that is good, one that stands out, and two that are ever fainter.</param>
public sealed record TileFigure(IReadOnlyList<string> States, IReadOnlyList<Tile> Tiles) : Figure;

public sealed record Tile(string Row, string Name, int State);

public sealed record WiringFigure(Network Network) : Figure;
