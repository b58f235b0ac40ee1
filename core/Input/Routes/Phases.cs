using System.Text.RegularExpressions;

namespace PiHarness.Input;

/// <summary>A column that tells the way out from the way home.</summary>
internal sealed partial class Phases(WantedColumn column, List<string> cells, List<string> homeward)
{
    public WantedColumn Column => column;

    public static bool IsTitle(string title) => HeaderMatch.Words(title) is "phase" or "stage";

    /// <returns>Null if there is no such column, or if it marks no way home.</returns>
    public static Phases? Of(RouteNames names, RouteCollector routes)
    {
        var (column, cells) = names.Texts.FirstOrDefault(each => IsTitle(each.Key.Name));
        if (column is null)
        {
            return null;
        }

        // Ants search for food too, so a search marks the way home only where nothing else does.
        var words = cells.Distinct().ToList();
        var homeward = words.FindAll(Home().IsMatch) is [_, ..] plain ? plain : words.FindAll(IsSearch);
        routes.Note(
            routes.Options is { Release: not null } or { ReleasesAtFarthest: true }
                ? $"--release marks the way home, in place of the column {Excerpt.Of(column.Name)}."
            : homeward.Count > 0
                ? $"The way home begins where the column {Excerpt.Of(column.Name)} says {RouteCollector.List(homeward)}."
            : $"The column {Excerpt.Of(column.Name)} never says 'home', so it marks no way home.");
        if (homeward.Count > 0 && words.FindAll(word => word != "" && !Home().IsMatch(word) && !Out().IsMatch(word)
            && !IsSearch(word)) is [_, ..] others)
        {
            routes.Note($"These phases are not known, and count as the one before them: {RouteCollector.List(others)}. "
                + "Write 'out' where another trip begins.");
        }

        return homeward.Count > 0 ? new(column, cells, homeward) : null;
    }

    /// <summary>An animal that sets out again after its way home begins another trip.</summary>
    /// <returns>Each trip, with the first row of its way home.</returns>
    public IEnumerable<(string Name, IEnumerable<int> Rows, int? Release)> Trips(string name, int[] rows)
    {
        var (first, trip, release) = (0, 1, (int?)null);
        for (var at = 0; at <= rows.Length; at++)
        {
            if (at == rows.Length || (release is not null && Out().IsMatch(cells[rows[at]])))
            {
                var own = trip == 1 ? name : FormattableString.Invariant($"{name}, trip {trip}");
                yield return (own, new ArraySegment<int>(rows, first, at - first), release);
                (first, trip, release) = (at, trip + 1, null);
            }
            else if (release is null && homeward.Contains(cells[rows[at]]))
            {
                release = rows[at];
            }
        }
    }

    private static bool IsSearch(string word) => word.Equals("search", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex("^(hom(e|ing|eward|ebound)|in(bound|ward)?|return|back)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Home();

    [GeneratedRegex("^(out(bound|ward|going)?|foraging)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Out();
}
