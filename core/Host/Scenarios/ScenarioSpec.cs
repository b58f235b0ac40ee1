namespace PiHarness.Host.Scenarios;

/// <summary>The keys of a scenario that are the same for all its variants.</summary>
public sealed class ScenarioSpec : Section
{
    [Parameter("A few words on what is tested")]
    public string Title { get; init; } = "";

    [Parameter("The citation under which the scoreboard lists the claims")]
    public string Paper { get; init; } = "";

    [Parameter("The table, figure or section of the paper")]
    public string Source { get; init; } = "";

    [Parameter("What is done, for the report")]
    public string Summary { get; init; } = "";

    [Parameter("Why no claim here can be tested by the paper's own method, if none can")]
    public string NoPaperClaim { get; init; } = "";

    [Parameter("The root of all randomness")]
    public long Seed { get; init; } = 1;

    [Parameter(
        "For a model without the same bits: by what share of its size a number may differ from its golden", Min = 0, Max = 0.1)]
    public double Tolerance { get; init; } = 1e-6;

    [Parameter("Named changes to the experiment, each run on the same trials")]
    public IReadOnlyDictionary<string, Mapping> Variants { get; init; } = new Dictionary<string, Mapping>();

    [Parameter("Data that is typed in, such as points read from a figure")]
    public IReadOnlyDictionary<string, DataSpec> Tables { get; init; } = new Dictionary<string, DataSpec>();

    [Parameter("Files of routes, each under the name of the table that it makes")]
    public IReadOnlyDictionary<string, RoutesSpec> Routes { get; init; } = new Dictionary<string, RoutesSpec>();

    [Parameter("Robots' recordings, each set under the name of the table of routes that it makes")]
    public IReadOnlyDictionary<string, TraceSpec> Traces { get; init; } = new Dictionary<string, TraceSpec>();

    [Parameter("Analysis plugins, each under the name of the table that it makes")]
    public IReadOnlyDictionary<string, Node> Analyses { get; init; } = new Dictionary<string, Node>();

    [Parameter("Named statistics")]
    public IReadOnlyDictionary<string, StatisticSpec> Metrics { get; init; } = new Dictionary<string, StatisticSpec>();

    [Parameter("What the paper claims, and how each claim is tested")]
    public IReadOnlyDictionary<string, ClaimSpec> Claims { get; init; } = new Dictionary<string, ClaimSpec>();

    [Parameter("Pictures for the report")]
    public IReadOnlyDictionary<string, FigureSpec> Figures { get; init; } = new Dictionary<string, FigureSpec>();
}

public sealed class DataSpec : Section
{
    [Parameter("Where the numbers come from")]
    public required string Source { get; init; }

    [Parameter("Names, each with its unit in brackets if it has one")]
    public required IReadOnlyList<string> Columns { get; init; }

    [Parameter("A list of values for each row")]
    public required IReadOnlyList<Node> Rows { get; init; }

    /// <summary>A column holds text if its first value is not a number.</summary>
    public Table ToTable()
    {
        var rows = Rows.Select(row => Overlay.Items(row) is var cells && cells.Count == Columns.Count
            ? cells.Select(cell => Binder.AsScalar(cell, "rows")).ToList()
            : throw row.Place.Error($"this row needs {Wording.Count(Columns.Count, "value")}, one for each column.")).ToList();
        bool HoldsText(int column) => rows.Count > 0 && Labels.Entry(rows[0][column].Text).Text is not null;
        var table = Blaming("columns", () => new Table(Columns.Select(Labels.Axis).Select((axis, column) =>
            new Column(axis.Label, axis.Unit) { IsText = HoldsText(column) })));
        foreach (var row in rows)
        {
            table.Add([.. row.Select((cell, column) => table.Columns[column].IsText ? cell.Text : (Entry)Numbers.Real(cell))]);
        }

        return table;
    }
}
