namespace PiHarness.Host.Scenarios;

public enum StatisticKind
{
    Mean,
    Rate,
    Median,
    Deviation,
    RootMeanSquare,
    Slope,
    Min,
    Max,
    Range,
    Sum,

    /// <summary>The p-value of Fisher's exact test between the flags of <c>where</c> and those of <c>minus</c>.</summary>
    Fisher,

    /// <summary>One row that brings its own <c>standardError</c> and <c>degreesOfFreedom</c>.</summary>
    Fitted,
}

/// <summary>One number, with its interval, from a column of a table.</summary>
public sealed class StatisticSpec : Section
{
    [Parameter("The table to read")]
    public required string Table { get; init; }

    [Parameter("The column to read")]
    public required string Column { get; init; }

    [Parameter("What to compute")]
    public StatisticKind Statistic { get; init; }

    [Parameter("The rows to read")]
    public Mapping? Where { get; init; }

    [Parameter("Subtracts, row by row, the rows that this change to 'where' picks")]
    public Mapping? Minus { get; init; }

    [Parameter("Subtracts this column of the same rows")]
    public string? MinusColumn { get; init; }

    [Parameter("Subtracts, row by row, the values that these changes to the statistic give")]
    public Mapping? Beyond { get; init; }

    [Parameter("Drops the sign of each value")]
    public bool Absolute { get; init; }

    [Parameter("Divides by the mean of what is subtracted, or else by the column's own mean")]
    public bool Relative { get; init; }

    [Parameter("The column against which a slope is taken")]
    public string? Against { get; init; }

    [Parameter("Computes the statistic within each group of rows that share these columns, then averages the groups")]
    public IReadOnlyList<string> Per { get; init; } = [];

    [Parameter("Takes the least of those groups, in place of their mean")]
    public bool Least { get; init; }

    [Parameter("The unit to show, where the column's own is not right")]
    public string? Unit { get; init; }

    [Parameter("Which way a metric improves, for comparisons. A rate is better when higher, unless this says otherwise")]
    public Direction? Better { get; init; }

    public StatisticSpec ChangedBy(Mapping changes) =>
        Binder.Plain.Read<StatisticSpec>(Overlay.Merge(Written, changes), "statistic");
}
