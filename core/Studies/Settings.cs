namespace PiHarness.Studies;

/// <summary>Runs scenarios side by side, in this process or elsewhere.</summary>
public delegate IReadOnlyList<ScenarioResult> RunRequests(IReadOnlyList<Request> requests);

/// <summary>Changes that a study makes to a scenario, as --set would.</summary>
internal static class Settings
{
    public static Field Set(FormattableString assignment) => Overrides.Set(FormattableString.Invariant(assignment));

    /// <summary>For a name or a path, which must not be read as YAML.</summary>
    public static Field Text(string key, string text, Place place) => new(place, key, new Scalar(place, text));
}
