namespace PiHarness.Reporting.Tests.Samples;

internal static class Runs
{
    public const string Hostile =
        "</title></pre>\"'><script>document.title='run'</script><img src=x onerror=alert(1)> {{ 7 }} &amp; ]]>";

    /// <summary>Every verdict, every state of a golden, and every kind of figure.</summary>
    public static RunResult Typical => Of(
        Published with { Figures = Figures.All, Playback = Trial("memory") },
        Moved,
        Scenario("mine/new") with { Golden = new(GoldenStatus.Missing, []) { Advice = "Run piharness golden accept." } },
        Scenario("mine/broken") with { Failure = "τ must be above 0.", Golden = new(GoldenStatus.Skipped, []) })
        with
    { Problems = [new("golden/mine/old.quick.txt", "This golden is orphaned.")] };

    public static ScenarioResult Published => Scenario("vickerstaff-2005/published") with
    {
        Title = "The published network homes after one to three beacons",
        Paper = "Vickerstaff and Di Paolo 2005",
        Source = "Table 2, Figs 7–9",
        Summary = "The agent visits each beacon in turn, is held for a while, and then has to find its nest without seeing it.",
        Metrics = [new("returnRate", new Estimate(0.831, 0.814, 0.847), "%"), new("searchRadius", Estimate.None, "m")],
        Claims =
        [
            Claim("return-rate", Verdict.NotReproduced) with
            {
                Statement = "The agent returns to the nest in nearly all trials.",
                Reported = 0.992,
                Control = new Estimate(0.004, 0.002, 0.009),
                Explanation = "Lower than reported: under this much noise, many agents run out of time.",
            },
            Claim("searches", Verdict.Reproduced),
            Claim("leaks", Verdict.Inconclusive),
            Claim("evolves", Verdict.NotRun) with { Measured = Estimate.None, Explanation = "Needs the full tier." },
        ],
        Readings =
        [
            new("body.turnGain", "150", ReadingStatus.Chosen, "The paper gives none; 100 to 200 work."),
            new("step", "0.001", ReadingStatus.Stated, "Given with Euler's method."),
        ],
        Notes = ["A time constant lies close to the step size."],
    };

    public static ScenarioResult Moved => Scenario("haferlach-2007/noise") with
    {
        Paper = "Haferlach, Wessnitzer, Mangan and Webb 2007",
        Metrics = [new("returnRate", new Estimate(0.76, 0.73, 0.79), "%"), new("error", new Estimate(12.4, 11, 13.8), "°")],
        Claims = [Claim("robust", Verdict.Reproduced)],
        Golden = new(
            GoldenStatus.Differs,
            [
                new("digest", "0f1e2d3c4b5a6978", "8796a5b4c3d2e1f0"),
                new("metric error", "12.1", "12.4")
                {
                    Old = new(12.1, 10.8, 13.4), New = new(12.4, 11, 13.8), ExceedsNoise = false,
                },
                new("metric returnRate", "0.83", "0.76")
                {
                    Old = new(0.83, 0.81, 0.85), New = new(0.76, 0.73, 0.79), ExceedsNoise = true,
                },
                new("metric links", "30", "28") { Old = Estimate.Exact(30), New = Estimate.Exact(28) },
                new("metric gone", "5", null) { Old = Estimate.Exact(5) },
            ]),
    };

    /// <summary>Out to (3, 4) and back, in 11 frames, with a readout that is half as long as it should be.</summary>
    public static Playback Trial(string cell)
    {
        var signals =
            new Table(new[] { "time", "x", "y", "home.x", "home.y", $"{cell}.1", "noise.a.1" }.Select(name => new Column(name)));
        foreach (var time in Enumerable.Range(0, 11))
        {
            var share = 1 - (Math.Abs(time - 5) / 5.0);
            signals.Add(time, 3 * share, 4 * share, -1.5 * share, -2 * share, share, time);
        }

        return Playback.Of(cell, signals, null)!;
    }

    public static RunResult Of(params ScenarioResult[] scenarios) =>
        new() { ToolVersion = "1.2.3", Tier = "quick", Scenarios = scenarios, Seconds = 1.5 };

    public static ScenarioResult Scenario(string name) => new()
    {
        Name = name,
        Title = $"Title of {name}",
        Command = $"piharness run {name}",
        Seed = 1,
        Digest = "8796a5b4c3d2e1f0",
        Golden = new(GoldenStatus.Match, []),
        AgentSteps = 1_234_567,
        Seconds = 0.25,
    };

    public static ClaimResult Claim(string id, Verdict verdict) => new()
    {
        Id = id,
        Statement = $"Statement of {id}.",
        Source = "Table 2",
        Criterion = "94.2% to 100%",
        Measured = new Estimate(0.831, 0.814, 0.847),
        Unit = "%",
        Verdict = verdict,
    };

    /// <summary>A run with this text in every place where a user's text can be.</summary>
    public static RunResult Saying(string text)
    {
        var scenario = Scenario(text) with
        {
            Title = text,
            Paper = text,
            Source = text,
            Summary = text,
            Digest = text,
            Failure = text,
            Notes = [text],
            Playback = Trial(text),
            Settings = SettingGroup.Of(text, [(text, text)]),
            Plugins = [new(text, text, text, IsBuiltIn: false)],
            Metrics = [new(text, Estimate.Exact(1), text)],
            Readings = [new(text, text, ReadingStatus.Chosen, text)],
            Claims = [Claim(text, Verdict.NotRun) with { Source = text, Criterion = text, Unit = text, Explanation = text }],
            Golden = new(GoldenStatus.Differs, [new(text, text, text) { Old = Estimate.Exact(1) }]) { Advice = text },
            Figures =
            [
                new XyFigure(new(text, text), new(text), [new(text, SeriesStyle.Points, [new(1, 1)])])
                {
                    Id = text, Title = text, Source = text, Caption = text, Landmarks = [new(text, 0, 0)],
                },
                Figures.Intervals(new(text, text), new IntervalRow(text, Estimate.Exact(1))),
                Figures.Wiring(Networks.Of([text], [Networks.Link("link", text, text, 1)], (text, text))),
            ],
        };
        return Of(scenario) with
        {
            ToolVersion = text,
            Tier = text,
            Problems = [new(text, text, IsError: true)],
            Overrides = [text],
        };
    }
}
