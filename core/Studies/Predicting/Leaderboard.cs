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
    public static Leaderboard Run(
        Harness harness, Overrides overrides, IReadOnlyList<string> files, bool reversed, RunRequests run)
    {
        // Files of one name in several folders are headed by their paths.
        var stemsDiffer = files.DistinctBy(Path.GetFileNameWithoutExtension).Count() == files.Count;
        string HeadingOf(string file) => stemsDiffer ? Path.GetFileNameWithoutExtension(file) : file;

        var columns = files.SelectMany((file, index) => Column(file, index, HeadingOf(file), reversed));
        var request = new Request(harness.Workspace.Select([Name])[0], overrides with { Sets = [.. columns, .. overrides.Sets] });
        return new(run([request])[0]);
    }

    public Brief Brief()
    {
        var header = Rows.Take(1).Select(string[] (row) => ["model", .. row.GroupBy(cell => cell.Group).Select(Heading)]);
        var rows = Rows.Select(string[] (row) => [row.Key, .. row.GroupBy(cell => cell.Group).Select(Percentages)]);
        var leftOut = Result.Notes.Where(note => note.StartsWith("The model", StringComparison.Ordinal));
        return new(
            "Leaderboard",
            "How far from home each model takes home to be, as a share of the true distance. The least mean comes first.",
            [new("Error") { Table = [.. header, .. rows], Text = [.. leftOut, .. Result.Failure?.Split('\n') ?? []] }],
            Result.Figures);
    }

    /// <summary>leaderboard.json. Scripts rely on it: add fields, but never rename one.</summary>
    public JsonObject Json() => new()
    {
        ["formatVersion"] = FormatVersion,
        ["models"] = List(Rows, row => new JsonObject
        {
            ["model"] = row.Key,
            ["errors"] = List(row, cell => new JsonObject
            {
                ["test"] = cell.Group,
                ["level"] = cell.Column,
                ["error"] = Number(cell.Value),
            }),
        }),
        ["notes"] = List(Result.Notes, note => note),
        ["failure"] = Result.Failure,
    };

    private static Field[] Column(string file, int index, string heading, bool reversed)
    {
        var (place, routes) = (new Place(file), RouteFile.Read(file));
        if (routes.FirstOrDefault(RouteFacts.EndsAtHome) is { } loop)
        {
            throw place.Error(
                $"the route '{loop.Name}' ends at home, so a miss is no share of the true distance. Give only its way out.");
        }

        // Every route is walked equally often.
        var rounds = (int)Math.Ceiling((double)LeastTrials / routes.Count);
        var key = FormattableString.Invariant($"own{index}");
        return
        [
            Text($"routes.{key}.file", Path.GetFullPath(file), place),
            Set($"routes.{key}.reversed={(reversed ? "true" : "false")}"),
            Set($"variants.{key}={{task: {{points: {key}}}, trials: {rounds * routes.Count}}}"),
            Text($"figures.leaderboard.headings.{key}", heading, place),
        ];
    }

    private static string Heading(IGrouping<string, GridCell> test) =>
        $"{test.Key} {string.Join('/', test.Select(cell => cell.Column))}".Trim();

    private static string Percentages(IEnumerable<GridCell> cells) =>
        string.Join(" / ", cells.Select(cell => Wording.Quantity(Math.Round(100 * cell.Value, 1)))) + " %";
}
