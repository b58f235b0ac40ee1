using System.Globalization;
using PiHarness.Reporting.Plots;

namespace PiHarness.Reporting.Page;

internal sealed record PaperView(string Title, IReadOnlyList<ScenarioView> Scenarios)
{
    public IReadOnlyList<BasisView> Bases => BasisView.Of(Scenarios.SelectMany(scenario => scenario.Result.Claims));
}

internal sealed record Tally(VerdictView Verdict, int Count);

/// <summary>The claims of one basis, counted by verdict.</summary>
internal sealed class BasisView(Basis basis, IEnumerable<ClaimResult> claims)
{
    public string Word => basis.Word();

    public string Title => basis.Title();

    public string Meaning => basis.Meaning();

    public IReadOnlyList<Tally> Tallies { get; } =
    [
        .. Enum.GetValues<Verdict>()
            .Select(verdict => new Tally(VerdictView.Of(verdict), claims.Count(claim => claim.Verdict == verdict))),
    ];

    public static List<BasisView> Of(IEnumerable<ClaimResult> claims) =>
        claims.ByBasis().ConvertAll(same => new BasisView(same.Key, same));
}

/// <summary>A run as the template reads it, with every number already put into words.</summary>
internal sealed class RunView
{
    private readonly RunResult run;
    private readonly List<ScenarioView> scenarios;

    public RunView(RunResult run, ILookup<int, DrawnPlot>? plots = null)
    {
        this.run = run;
        var anchors = new Anchors();
        scenarios =
        [
            .. run.Scenarios.Select((scenario, index) =>
                new ScenarioView(run, scenario, anchors.Reserve(scenario.Name), plots?[index] ?? [])),
        ];
    }

    public string Version => run.ToolVersion;

    public string Facts => string.Join(
        " · ",
        Wording.Count(scenarios.Count, "scenario"),
        Wording.Count(run.Claims.Count(), "claim"),
        $"{run.Tier} tier",
        Effort(run.Scenarios, run.Seconds));

    public string Goldens => string.Join(", ", run.Scenarios.CountBy(scenario => scenario.Golden.Status)
        .OrderBy(status => status.Key)
        .Select(status => string.Create(CultureInfo.InvariantCulture, $"{status.Value} {Agreeing(status.Key, status.Value)}")));

    public bool IsLabelled => run.Claims.AreLabelled();

    /// <summary>The paper's claims, if there are any.</summary>
    public BasisView Leading => BasisView.Of(run.Claims).FirstOrDefault() ?? new(Basis.Own, []);

    public IReadOnlyList<BasisView> Following => [.. BasisView.Of(run.Claims).Skip(1)];

    public IReadOnlyList<ScenarioView> Troubled => [.. scenarios.Where(scenario => scenario.Problem != "")];

    public string? Notice => run.Notice;

    public IReadOnlyList<RunProblem> Problems => run.Problems;

    public IReadOnlyList<ScenarioView> Doubted => [.. scenarios.Where(scenario => scenario.Result.Doubts.Count > 0)];

    public IReadOnlyList<PaperView> Papers =>
    [
        .. scenarios.GroupBy(scenario => scenario.Result.Paper)
            .OrderBy(paper => paper.Key == "")
            .Select(paper => new PaperView(
                (paper.Key == "" ? "Scenarios without a paper" : paper.Key)
                    + (run.Notice is null ? "" : ", with changes"), [.. paper])),
    ];

    public static string Effort(IReadOnlyList<ScenarioResult> results, double seconds)
    {
        var (steps, cached) = (results.Sum(result => result.AgentSteps), results.Sum(result => result.CachedUnits));
        return string.Create(CultureInfo.InvariantCulture, $"{Wording.Count(steps, "agent-step")} in {seconds:N1} s")
            + (cached > 0 ? $" · {Wording.FromCache(cached, results.Sum(result => result.Units))}" : "");
    }

    private static string Agreeing(GoldenStatus status, int count) => (status, count) switch
    {
        (GoldenStatus.Match, 1) => "matches",
        (GoldenStatus.Differs, > 1) => "differ",
        _ => status.Word(),
    };
}
