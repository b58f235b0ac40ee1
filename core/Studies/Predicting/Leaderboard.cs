using System.Text.Json.Nodes;
using static PiHarness.Results.Json;

namespace PiHarness.Studies.Predicting;

/// <summary>The scenario <c>rivals/leaderboard</c>, with a further column for each of the user's files of routes.</summary>
public sealed record Leaderboard(ScenarioResult Result)
{
    private const string Name = "rivals/leaderboard";
    private const int FormatVersion = 1, LeastTrials = 64;

    private GridFigure? Grid => Result.Figures.OfType<GridFigure>().FirstOrDefault();

    private IEnumerable<IGrouping<string, GridCell>> Rows => (Grid?.Cells ?? []).GroupBy(cell => cell.Row);

    /// <param name="files">With their routes as they are to be walked.</param>
    public static Leaderboard Run(
        Harness harness, Overrides overrides, IReadOnlyList<RouteFile> files, Walking walking, RunRequests run)
    {
        // Files of one name in several folders are headed by their paths.
        var stemsDiffer = files.DistinctBy(file => Path.GetFileNameWithoutExtension(file.Path)).Count() == files.Count;
        string HeadingOf(string file) => stemsDiffer ? Path.GetFileNameWithoutExtension(file) : file;

        var columns = files.Select((file, index) => Column(file, index, HeadingOf(file.Path), walking)).ToList();
        Field[] sets = [.. columns.SelectMany(column => column.Sets), .. overrides.Sets];
        var request = new Request(harness.Workspace.Select([Name])[0], overrides with { Sets = sets })
        {
            NeedsChangesMet = columns.Count == 0,
            Tables = columns.ToDictionary(column => column.Key, column => column.Routes),
        };
        return new(run([request])[0]);
    }

    public Brief Brief()
    {
        var header = Rows.Take(1).Select(string[] (row) => ["model", .. row.GroupBy(cell => cell.Group).Select(Heading)]);
        var rows = Rows.Select(string[] (row) => [row.Key, .. row.GroupBy(cell => cell.Group).Select(Percentages)]);
        string[] leftOut = [.. Result.LeftOutModels, .. Result.Failure?.Split('\n') ?? []];
        return new(
            "Leaderboard",
            "How far from home each model takes home to be, as a share of the true distance. The least mean comes first.",
            [new("Error") { Table = [.. header, .. rows], Text = leftOut }],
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

    private static (string Key, Table Routes, Field[] Sets) Column(RouteFile file, int index, string heading, Walking walking)
    {
        var (place, routes) = (new Place(file.Path), file.Routes);
        if (routes.FirstOrDefault(RouteFacts.EndsAtHome) is { } loop)
        {
            throw place.Error(
                $"the route '{loop.Name}' ends at home, so a miss is no share of the true distance. Give only its way out.");
        }

        // Every route is walked equally often.
        var rounds = (int)Math.Ceiling((double)LeastTrials / routes.Count);
        var key = FormattableString.Invariant($"own{index}");
        return (key, RoutesSpec.TableOf(routes),
        [
            Setting.Of($"variants.{key}.task.points", key, place),
            Setting.Of($"variants.{key}.trials", rounds * routes.Count),
            Setting.Of($"figures.leaderboard.headings.{key}", heading, place),
            .. walking.IsInRealTime ? [Setting.Of($"variants.{key}.{Walking.RealTimeKey}", "true")] : Array.Empty<Field>(),
        ]);
    }

    private static string Heading(IGrouping<string, GridCell> test) =>
        $"{test.Key} {string.Join('/', test.Select(cell => cell.Column))}".Trim();

    private static string Percentages(IEnumerable<GridCell> cells) =>
        string.Join(" / ", cells.Select(cell => Wording.Quantity(Math.Round(100 * cell.Value, 1)))) + " %";
}
