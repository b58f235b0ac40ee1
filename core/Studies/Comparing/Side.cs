namespace PiHarness.Studies.Comparing;

/// <summary>One of the things that are compared.</summary>
/// <param name="Runs">One for each seed.</param>
public sealed record Side(string Label, IReadOnlyList<ScenarioResult> Runs)
{
    /// <summary>Its point of the grid, as typed.</summary>
    public IReadOnlyList<(string Key, string Value)> Point { get; init; } = [];

    /// <summary>The number of that point, in the order of the grid.</summary>
    public int Place { get; init; }

    public string? Failure => Runs.Select(run => run.Failure).FirstOrDefault(failure => failure is not null);

    public IEnumerable<string> Doubts => Runs.SelectMany(run => run.Doubts).Distinct();

    /// <summary>Null if it failed: what is left of a failed run is no fair sample.</summary>
    public Observed? this[string metric]
    {
        get
        {
            var bySeed = Runs.SelectMany(run => run.Metrics).Where(each => each.Name == metric).ToList();
            return Failure is null && bySeed.Count > 0 ? new(bySeed) : null;
        }
    }

    internal static string LabelOf(IEnumerable<(string Key, string Value)> point) =>
        string.Join(' ', point.Select(setting => $"{setting.Key}={setting.Value}"));
}
