namespace PiHarness.Studies.Probing;

/// <summary>Shows how signals run, for a probe and for a replay.</summary>
internal static class Courses
{
    public static BriefSection Ranges(string heading, IEnumerable<(string Name, IReadOnlyList<double> Values)> signals)
    {
        static string[] Row(string name, IReadOnlyList<double> values)
        {
            // A measure has no value until the task takes it.
            var known = values.Where(value => !double.IsNaN(value)).DefaultIfEmpty(double.NaN).ToList();
            return [name, .. new[] { values[0], known.Min(), known.Max(), values[^1] }.Select(value => Wording.Quantity(value))];
        }

        return new(heading)
        {
            Table = [["signal", "first", "least", "greatest", "last"], .. signals.Select(each => Row(each.Name, each.Values))],
        };
    }

    public static XyFigure Of(string name, int index, IEnumerable<double> times, IEnumerable<double> values) =>
        new(new("time"), new(name), [Line(times, values)])
        {
            Id = FormattableString.Invariant($"{index + 1}-{name}"),
            Title = $"The course of '{name}'",
        };

    public static Series Line(IEnumerable<double> xs, IEnumerable<double> ys) =>
        new("", SeriesStyle.Line, [.. xs.Zip(ys, (x, y) => new XyPoint(x, y))]);
}
