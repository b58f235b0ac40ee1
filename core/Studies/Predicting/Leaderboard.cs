using System.Text.Json.Nodes;
using static PiHarness.Results.Json;
using static PiHarness.Studies.Settings;

namespace PiHarness.Studies.Predicting;

/// <summary>The scenario <c>rivals/leaderboard</c>, with a further column for each of the user's files of routes.</summary>
public sealed record Leaderboard(ScenarioResult Result)
{
    private const string Name = "rivals/leaderboard";
    private const int FormatVersion = 1, LeastTrials = 64;

    private GridFigure? Grid => Result.Figures.OfType<GridFigure>().FirstOrDefault();

    private IEnumerable<IGrouping<string, GridCell>> Rows => (Grid?.Cells ?? []).GroupBy(cell => cell.Row);

    /// <param name="reversed">Whether the files' routes were recorded on the way home.</param>
    public static Leaderboard Run(Harness harness, Overrides overrides, IReadOnlyList<string> files, bool reversed, RunRequests run)
    {
        IEnumerable<Field> Column(string file, int index)
        {
            var (key, place, routes) = (FormattableString.Invariant($"own{index}"), new Place(file), RouteFile.Read(file).Count);
            return
            [
                Text($"routes.{key}.file", Path.GetFullPath(file), place),
                Set($"routes.{key}.reversed={(reversed ? "true" : "false")}"),
                Set($"variants.{key}={{task: {{points: {key}}}, trials: {routes * (1 + ((LeastTrials - 1) / routes))}}}"),
                Text($"figures.leaderboard.headings.{key}", Path.GetFileNameWithoutExtension(file), place),
            ];
        }

        var request = new Request(harness.Workspace.Select([Name])[0], overrides with { Sets = [.. files.SelectMany(Column), .. overrides.Sets] });
        return new(run([request])[0]);
    }

    public Brief Brief() => new(
        "Leaderboard",
        "How far from home each model takes home to be, as a share of the true distance. The least mean comes first.",
        [
            new("Error")
            {
                Table =
                [
                    .. Rows.Take(1).Select(string[] (row) => ["model", .. row.GroupBy(cell => cell.Group).Select(Heading)]),
                    .. Rows.Select(string[] (row) => [row.Key, .. row.GroupBy(cell => cell.Group).Select(Percentages)]),
                ],
                Text = [.. Result.Notes.Where(note => note.StartsWith("The model", StringComparison.Ordinal)), .. Result.Failure?.Split('\n') ?? []],
            },
        ],
        Result.Figures);

    /// <summary>leaderboard.json. Scripts rely on it: add fields, but never rename one.</summary>
    public JsonObject Json() => new()
    {
        ["formatVersion"] = FormatVersion,
        ["models"] = List(Rows, row => new JsonObject
        {
            ["model"] = row.Key,
            ["errors"] = List(row, cell => new JsonObject { ["test"] = cell.Group, ["level"] = cell.Column, ["error"] = Number(cell.Value) }),
        }),
        ["notes"] = List(Result.Notes, note => note),
        ["failure"] = Result.Failure,
    };

    private static string Heading(IGrouping<string, GridCell> test) => $"{test.Key} {string.Join('/', test.Select(cell => cell.Column))}".Trim();

    private static string Percentages(IEnumerable<GridCell> cells) =>
        string.Join(" / ", cells.Select(cell => Wording.Quantity(Math.Round(100 * cell.Value, 1)))) + " %";
}
