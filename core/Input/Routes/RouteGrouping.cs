namespace PiHarness.Input;

/// <summary>
/// Decides which rows make one route. A name that comes back after other routes is a new route, as when each ant's routes are
/// numbered from 1, unless the times show that several routes were sampled side by side.
/// </summary>
/// <param name="times">In seconds or in frames.</param>
/// <param name="areVouchedFor">Whether the user has named the column, so that scattered rows need no times.</param>
internal sealed class RouteGrouping(
    Func<int, Place> placeOf, List<string> names, IReadOnlyList<double>? times, bool areVouchedFor)
{
    /// <summary>
    /// A break in a route's rows may last this many of its sampling steps, and still be only a turn of the others.
    /// </summary>
    private const double MaxBreakInSteps = 3;

    public List<(string Name, IEnumerable<int> Rows)> Groups()
    {
        var byName = Stretches().ToLookup(stretch => names[stretch.First], StringComparer.Ordinal);
        var groups = new List<(int First, string Name, IEnumerable<int> Rows)>();
        foreach (var named in byName)
        {
            List<Stretch> stretches = [.. named];
            if (stretches.Count == 1 || AreInterleaved(stretches))
            {
                groups.Add((stretches[0].First, named.Key, RowsOf(stretches)));
                continue;
            }

            var numbered = Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{named.Key} ({number})");
            var unused = numbered.Where(name => !byName.Contains(name)).Prepend(named.Key);
            groups.AddRange(stretches.Zip(unused, (stretch, name) => (stretch.First, name, stretch.Rows)));
        }

        return [.. groups.OrderBy(group => group.First).Select(group => (group.Name, group.Rows))];
    }

    private static IEnumerable<int> RowsOf(List<Stretch> stretches)
    {
        foreach (var stretch in stretches)
        {
            for (var row = stretch.First; row <= stretch.Last; row++)
            {
                yield return row;
            }
        }
    }

    private IEnumerable<Stretch> Stretches()
    {
        // Merged cells in a spreadsheet leave the name in a route's first row only. Any other gap is a missing name.
        var gap = names.IndexOf("");
        if (gap == 0 || (gap > 0 && names.Zip(names.Skip(1)).Any(pair => pair.First.Length > 0 && pair.First == pair.Second)))
        {
            throw placeOf(gap).Error("this row has no route name. Fill it in, or remove the row.");
        }

        var first = 0;
        for (var row = 1; row <= names.Count; row++)
        {
            if (row == names.Count || (names[row].Length > 0 && (gap > 0 || names[row] != names[first])))
            {
                yield return new Stretch(first, row - 1);
                first = row;
            }
        }
    }

    private bool AreInterleaved(List<Stretch> stretches)
    {
        var steps = stretches.Sum(stretch => stretch.Last - stretch.First);
        var areMostlySingleRows = steps < stretches.Count;
        if (times is not { } t)
        {
            return areMostlySingleRows && !areVouchedFor ? throw Scattered(stretches[1]) : areMostlySingleRows;
        }

        var breaks = stretches.Zip(stretches.Skip(1), (before, after) => t[after.First] - t[before.Last]);
        return areMostlySingleRows
            || (breaks.Min() >= 0 && breaks.Average() < MaxBreakInSteps * stretches.Sum(stretch =>
                t[stretch.Last] - t[stretch.First]) / steps);
    }

    private InputException Scattered(Stretch stretch) => placeOf(stretch.First).Error(
        $"the rows of the route {Excerpt.Of(names[stretch.First])} are scattered among others, "
        + "with no times to show that they are one. Sort the rows by route, or add a column 't'.");

    /// <summary>Neighbouring rows of one name.</summary>
    private readonly record struct Stretch(int First, int Last)
    {
        public IEnumerable<int> Rows => Enumerable.Range(First, Last - First + 1);
    }
}
