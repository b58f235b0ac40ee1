using System.Globalization;
using PiHarness.Reporting.Files;
using PiHarness.Reporting.Plots;

namespace PiHarness.Reporting.Page;

internal sealed record PaperView(string Title, string Anchor, IReadOnlyList<ScenarioView> Scenarios)
{
    public string Size => Wording.Count(Scenarios.Sum(scenario => scenario.Result.Claims.Count), "claim");

    public IReadOnlyList<BasisView> Bases => BasisView.Of(Scenarios.SelectMany(scenario => scenario.Result.Claims));
}

internal sealed record RemarkView(string Subject, string? Anchor, string Text);

internal sealed record Tally(VerdictView Verdict, int Count);

/// <summary>The claims of one basis, counted by verdict.</summary>
internal sealed class BasisView(Basis basis, IEnumerable<ClaimResult> claims)
{
    public string Word => basis.Word();

    public int Count => Tallies.Sum(tally => tally.Count);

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
    /// <summary>Up to these many, all claims and all scenarios are shown at once. More are folded away.</summary>
    private const int FewClaims = 40, FewScenarios = 3;

    private readonly RunResult run;
    private readonly List<ScenarioView> scenarios;

    public RunView(RunResult run, ILookup<int, DrawnPlot>? plots = null)
    {
        this.run = run;
        var (anchors, tables) = (new Anchors(), TableFile.Of(run));
        scenarios =
        [
            .. run.Scenarios.Select((scenario, index) =>
                new ScenarioView(run, scenario, anchors, plots?[index] ?? [], tables[index])),
        ];
        Papers =
        [
            .. from paper in scenarios.GroupBy(scenario => scenario.Result.Paper)
               orderby paper.Key == "", paper.All(each => each.Result.Claims.All(claim => claim.Basis != Basis.Paper))
               let title = paper.Key == "" ? "Scenarios without a paper" : paper.Key
               let words = string.Join('-', title.Split([' ', ',', '(', ')'], StringSplitOptions.RemoveEmptyEntries))
               select new PaperView(
                   title + (run.Notice is null ? "" : ", with changes"), anchors.Reserve("paper-", words), [.. paper]),
        ];
    }

    public IReadOnlyList<PaperView> Papers { get; }

    public string Tier => run.Tier;

    public string Size => $"{Wording.Count(scenarios.Count, "scenario")} · {Wording.Count(run.Claims.Count(), "claim")}";

    public string Work => Effort(run.Scenarios, run.Seconds);

    public string Facts => $"{Size} · {Tier} tier · {Work}";

    public bool HasClaims => run.Claims.Any();

    public bool HasFewClaims => run.Claims.Count() <= FewClaims;

    public bool HasFewScenarios => scenarios.Count <= FewScenarios;

    public IReadOnlyList<ScenarioView> Played => [.. scenarios.Where(scenario => scenario.Result.Playback is not null)];

    public IReadOnlyList<BasisView> Bases => BasisView.Of(run.Claims);

    /// <summary>What failed, and then what went wrong outside any scenario.</summary>
    public IReadOnlyList<RemarkView> Failures =>
    [
        .. Troubled.Select(each => new RemarkView(each.Result.Name, each.Anchor, $"{each.Problem} {each.Result.Failure}".Trim())),
        .. run.Problems.Select(problem => new RemarkView(problem.Subject, null, problem.Message)),
    ];

    public string Goldens => string.Join(", ", run.Scenarios.CountBy(scenario => scenario.Golden.Status)
        .OrderBy(status => status.Key)
        .Select(status => string.Create(CultureInfo.InvariantCulture, $"{status.Value} {Agreeing(status.Key, status.Value)}")));

    public bool IsLabelled => run.Claims.AreLabelled();

    /// <summary>The paper's claims, if there are any.</summary>
    public BasisView Leading => BasisView.Of(run.Claims).FirstOrDefault() ?? new(Basis.Own, []);

    public IReadOnlyList<ScenarioView> Troubled => [.. scenarios.Where(scenario => scenario.Problem != "")];

    public string? Notice => run.Notice;

    public IReadOnlyList<RunProblem> Problems => run.Problems;

    public IReadOnlyList<RemarkView> Doubts =>
        [.. from each in scenarios from doubt in each.Result.Doubts select new RemarkView(each.Result.Name, each.Anchor, doubt)];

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
