using System.Globalization;
using System.IO.Enumeration;
using System.Text.RegularExpressions;

namespace PiHarness.Engine.Populations;

/// <summary>One name for several cells: "ring" for all of its own, "ring.L1..8" for a run, "ring.L*" for a match.</summary>
public static partial class CellNames
{
    public const int MaxCells = 100_000;

    /// <summary>"L1..3" gives L1, L2 and L3, and "3..1" counts down. Any other name gives itself.</summary>
    public static IEnumerable<string> Expand(string name)
    {
        if (Run().Match(name) is not { Success: true, Groups: [_, var stem, var start, var end] })
        {
            return [name];
        }

        var first = int.Parse(start.Value, CultureInfo.InvariantCulture);
        var last = int.Parse(end.Value, CultureInfo.InvariantCulture);
        return Enumerable.Range(0, Math.Abs(last - first) + 1)
            .Select(step => FormattableString.Invariant($"{stem.Value}{first + step * Math.Sign(last - first)}"));
    }

    /// <returns>The places of the cells among those that are known. Empty unless every name of a run is known.</returns>
    public static List<int> Find(string name, IReadOnlyList<string> known)
    {
        if (!Run().IsMatch(name))
        {
            List<int> Where(Func<string, bool> fits) => [.. Enumerable.Range(0, known.Count).Where(at => fits(known[at]))];
            return Where(cell => FileSystemName.MatchesSimpleExpression(name, cell, ignoreCase: false)) is [_, ..] matches
                ? matches
                : Where(cell => cell.StartsWith($"{name}.", StringComparison.Ordinal));
        }

        var places = known.Index().ToDictionary(cell => cell.Item, cell => cell.Index);
        List<int> found = [.. Expand(name).Select(cell => places.GetValueOrDefault(cell, -1))];
        return found.Contains(-1) ? [] : found;
    }

    /// <summary>Says that a name finds nothing, with the nearest that would.</summary>
    public static string Unknown(string what, string name, IReadOnlyList<string> known) => Spelling.Unknown(
        what,
        Expand(name).Except(known).FirstOrDefault() ?? name,
        known.Select(cell => cell.Split('.')[0] is var group && group == name.Split('.')[0] ? cell : group).Distinct());

    [GeneratedRegex(@"^(.*?)(?<![0-9])([0-9]{1,5})\.\.([0-9]{1,5})$")]
    private static partial Regex Run();
}
