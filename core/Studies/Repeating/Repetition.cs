namespace PiHarness.Studies.Repeating;

public enum Agreement
{
    Same,
    Differs,
    NotChecked,
}

/// <summary>One scenario, then and now.</summary>
/// <param name="Now">Null if it failed then, and so was not run again.</param>
public sealed record Repeated(EarlierScenario Then, ScenarioResult? Now)
{
    public Agreement Agreement => Now is not { Failure: null } ? Agreement.NotChecked
        : Differences.Count > 0 ? Agreement.Differs
        : Agreement.Same;

    /// <summary>In the results.</summary>
    public IReadOnlyList<string> Differences { get; } = Now is not { Failure: null } ? [] :
    [
        .. Then.Digest == Now.Digest ? [] : new[] { "the trials gave other bits" },
        .. Changes(
            Numbers(Then.Metrics, Then.Claims),
            Numbers(
                Now.Metrics.Select(metric => KeyValuePair.Create(metric.Name, Json.Number(metric.Estimate.Value))),
                Now.Claims.Select(claim => new EarlierClaim(claim.Id, Json.Number(claim.Measured.Value), claim.Verdict)))),
    ];

    /// <summary>What went into it that is no longer the same, or else why it was not checked.</summary>
    public IReadOnlyList<string> Causes => Now switch
    {
        null => [$"it failed in the earlier run: {Then.Failure}"],
        { Failure: { } failure } => [$"it fails now: {failure}"],
        _ =>
        [
            .. Then.Settings is null ? [] : Changes(
                Settings(Then.Settings, Then.Variants?.Select(each => new SettingGroup(each.Label, each.Settings)) ?? []),
                Settings(Now.Settings.Values, Now.VariantSettings)),
            .. from then in Then.Plugins ?? []
               where Now.Plugins.Any(now => (now.Kind, now.Name) == (then.Kind, then.Name) && now.Hash != then.Hash)
                   && (!then.BuiltIn || Agreement == Agreement.Differs)
               select $"the plugin '{then.Name}' is another build",
            .. Agreement == Agreement.Differs
                ? Now.InexactModels.Select(name => $"'{name}' is outside the same-bits promise")
                : [],
        ],
    };

    private static IEnumerable<string> Changes(Manifest before, Manifest after) =>
        after.ChangesSince(before).Select(change => $"{change}");

    /// <summary>With all their digits, so that equal texts are equal bits.</summary>
    private static Manifest Numbers(IEnumerable<KeyValuePair<string, double?>> metrics, IEnumerable<EarlierClaim> claims)
    {
        static string Exact(double? value) => value is null ? "n/a" : FormattableString.Invariant($"{value}");
        return new(
        [
            .. metrics.Select(metric => new NamedInput(InputKind.Setting, $"metric {metric.Key}", Exact(metric.Value))),
            .. claims.Select(claim =>
                new NamedInput(InputKind.Setting, $"claim {claim.Id}", $"{Exact(claim.Measured)} ({claim.Verdict.Word()})")),
        ]);
    }

    private static Manifest Settings(IReadOnlyDictionary<string, string> shared, IEnumerable<SettingGroup> variants) =>
        Manifest.Of(InputKind.Setting, shared.Concat(
            from variant in variants
            from setting in variant.Values
            select KeyValuePair.Create($"{setting.Key} of {variant.Subject}", setting.Value)));
}

/// <summary>An earlier run, made again.</summary>
public sealed record Repetition(EarlierRun Earlier, IReadOnlyList<Repeated> Scenarios)
{
    public bool Agrees => Scenarios.All(scenario => scenario.Agreement == Agreement.Same);

    public IReadOnlyList<ScenarioResult> Results => [.. Scenarios.Select(scenario => scenario.Now).OfType<ScenarioResult>()];

    public static Repetition Run(EarlierRun earlier, Workspace workspace, IReadOnlyList<Field> given, RunRequests run)
    {
        var finished = earlier.Scenarios.FindAll(scenario => scenario.Failure is null);
        var requests = finished.ConvertAll(scenario => scenario.ToRequest(earlier.Tier, workspace, given));
        if (given.Except(requests.SelectMany(request => request.Overrides.Sets)).FirstOrDefault() is { } extra)
        {
            throw extra.Place.Error("the earlier run did not set this key. To change it, use 'run'.");
        }

        var results = run(requests).ToLookup(result => result.Name);
        var now = finished.Zip(requests).ToDictionary(each => each.First.Name, each => results[each.Second.Name].First());
        return new(earlier, earlier.Scenarios.ConvertAll(then => new Repeated(then, now.GetValueOrDefault(then.Name))));
    }
}
