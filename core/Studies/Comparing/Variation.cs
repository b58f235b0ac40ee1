namespace PiHarness.Studies.Comparing;

/// <summary>Reads <c>--vary KEY=A,B…</c>.</summary>
public static class Variation
{
    /// <returns>A key with a list of values for each, as in a sweep.</returns>
    public static Mapping Parse(IEnumerable<string> typed)
    {
        var axes = typed.Select(Axis).ToList();
        return axes.GroupBy(axis => axis.Key).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw twice.Last().Place.Error($"'{twice.Key}' is varied twice. Give all its values in one --vary.")
            : new(new("--vary"), axes);
    }

    private static Field Axis(string typed)
    {
        var place = new Place($"--vary {typed}");
        var halves = typed.Split('=', 2, StringSplitOptions.TrimEntries);
        List<string> values = halves is [not "", var list] ? [.. Split(list).Distinct()] : [];
        return values.Count == 0 || values.Contains("")
            ? throw place.Error("write it as KEY=A,B, such as compass=cosine,linear.")
            : new(place, halves[0], new Sequence(place, values.ConvertAll(value => Yaml.Parse(value, place))));
    }

    /// <summary>At the commas outside brackets, so that a value can be a list or a plugin with its parameters.</summary>
    private static IEnumerable<string> Split(string list)
    {
        var (depth, start) = (0, 0);
        foreach (var (index, letter) in list.Index())
        {
            depth += letter switch { '[' or '{' => 1, ']' or '}' => -1, _ => 0 };
            if (letter == ',' && depth == 0)
            {
                yield return list[start..index].Trim();
                start = index + 1;
            }
        }

        yield return list[start..].Trim();
    }
}
