namespace PiHarness.Reporting.Plots;

/// <summary>Says what a chart had to leave out, so that a gap is never taken for a result.</summary>
internal static class OmissionNotes
{
    public static IEnumerable<string> OffAxis(Axis axis, IEnumerable<double> values)
    {
        var left = values.Where(value => !double.IsNaN(value) && !Scale.Shows(axis, value)).ToList();
        var offLog = left.Count(value => axis.Log && value <= 0);
        if (offLog > 0)
        {
            var count = Wording.Count(offLog, "value");
            yield return $"Not shown: {count} of {axis.Label} at or below 0, which a log axis cannot show.";
        }

        if (left.Count > offLog)
        {
            yield return $"Not shown: {Wording.Count(left.Count - offLog, "infinite value")} of {axis.Label}.";
        }
    }

    public static IEnumerable<string> NoData(IEnumerable<string> labels) =>
        string.Join(", ", labels.Where(label => label != "")) is { Length: > 0 } list ? [$"No data for: {list}."] : [];
}
