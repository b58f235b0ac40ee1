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
    /// <summary>In place of a column's name: each row by itself.</summary>
    public const string Row = "row";

    public const string LeftOut = "left-out";

    [Parameter("The table to read")]
    public required string Table { get; init; }

    [Parameter("The column to read")]
    public required string Column { get; init; }

    [Parameter("What to compute")]
    public StatisticKind Statistic { get; init; }

    [Parameter("The rows to read")]
    public Mapping? Where { get; init; }

    [Parameter("Subtracts from each row its partner among the rows that this change to 'where' picks")]
    public Mapping? Minus { get; init; }

    [Parameter("Subtracts this column of the same rows")]
    public string? MinusColumn { get; init; }

    [Parameter("Subtracts from each row its partner among the values that these changes to the statistic give")]
    public Mapping? Beyond { get; init; }

    [Parameter("The columns that say which rows are partners, or 'row' for their order. By default the host finds them")]
    public IReadOnlyList<string> PairBy { get; init; } = [];

    [Parameter("The column whose values were drawn independently, or 'row'. By default it is the run, the route or the trial")]
    public string? SampledBy { get; init; }

    [Parameter("What a row without a value means: 'left-out', or the number that stands for it")]
    public Scalar? Missing { get; init; }

    [Parameter("Whether the values are directions. By default those in ° or rad are, unless all lie from 0° to 180°")]
    public bool? Circular { get; init; }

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

    public bool IsDifference => (Minus ?? Beyond) is not null || MinusColumn is not null;

    public double? MissingValue => Missing is null or { Text: LeftOut } ? null : Numbers.Real(Missing);

    /// <summary>The values that <see cref="Beyond"/> subtracts.</summary>
    public StatisticSpec? Second => Beyond is null ? null : field ??= Binder.Plain.Read<StatisticSpec>(
        Overlay.Merge(Written.Without("beyond", "absolute"), Beyond), "statistic");

    /// <summary>Those that pick any of its rows.</summary>
    public IReadOnlyList<Mapping?> Filters =>
        [Where, .. Minus is null ? [] : new[] { RowFilter.Changed(Where, Minus) }, .. Second?.Filters ?? []];

    /// <summary>Whether it says something of its own rows alone, and so has no interval.</summary>
    public bool IsExtreme =>
        Statistic is StatisticKind.Min or StatisticKind.Max or StatisticKind.Range && (Per.Count == 0 || Least);

    /// <exception cref="InputException">A key would have no effect, or one that is needed is missing.</exception>
    public void RefuseIdleKeys()
    {
        if (Statistic == StatisticKind.Slope && Against is null)
        {
            throw At("statistic").Error("a slope needs 'against'.");
        }

        if (Missing is { Text: not LeftOut } && Labels.Entry(Missing.Text).Text is not null)
        {
            throw At("missing").Error($"'missing' is '{LeftOut}', or the number that a row without a value counts as.");
        }

        Refuse("it is for 'statistic: slope'", Statistic != StatisticKind.Slope, "against");
        Refuse("it needs 'per'", Least && Per.Count == 0, "least");
        Refuse("it needs 'minus' or 'beyond'", (Minus ?? Beyond) is null, "pairBy");
        Refuse(
            "Fisher's test only counts the flags of two groups", Statistic == StatisticKind.Fisher,
            "minusColumn", "beyond", "pairBy", "per", "relative", "absolute", "circular");
    }

    public StatisticSpec ChangedBy(Mapping changes) =>
        Binder.Plain.Read<StatisticSpec>(Overlay.Merge(Written, changes), "statistic");
}
