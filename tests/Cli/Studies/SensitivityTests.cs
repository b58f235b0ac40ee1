using PiHarness.Studies.Sensitivity;

namespace PiHarness.Cli.Tests.Studies;

public sealed class SensitivityTests : IDisposable
{
    private readonly UserFolder user = new();

    [Fact]
    public void The_reading_at_which_a_verdict_falls_is_named()
    {
        user.Scenario("homing", Homing.Replace("trials: 40", "trials: 100"));
        user.Scenario("open", """
            extends: homing
            drop: readings
            readings:
              compass.noise: { status: chosen, reason: Not given., range: [0, 1] }
              body.turnGain: { status: inferred, reason: Not given., range: [149, 151] }
              step: { status: stated, reason: Given., range: [0.001, 0.5] }
            """);

        var document = user.Run("sensitivity", "open", "--points", "2", "--json").ExitsWith(0).Json;

        var change = Assert.Single(document["claims"]![0]!["changes"]!.AsArray())!;
        Assert.Equal(["compass.noise", "body.turnGain"], document["readings"]!.AsArray().Select(each => each!.Text("key")));
        Assert.Equal(("compass.noise", 1), (change.Text("key"), change.Number("value")));
        Assert.Equal("not-reproduced", change.Text("verdict"));
    }

    [Theory]
    [InlineData(Verdict.Reproduced, Verdict.Reproduced, null, true)]
    [InlineData(Verdict.Reproduced, Verdict.Inconclusive, null, false)]
    [InlineData(Verdict.Reproduced, Verdict.Reproduced, "it broke", null)]
    [InlineData(Verdict.Reproduced, Verdict.NotRun, null, null)]
    [InlineData(Verdict.NotRun, Verdict.NotRun, null, null)]
    public void A_verdict_survives_or_falls_only_where_it_was_tested(Verdict own, Verdict moved, string? failure, bool? survives)
    {
        var probe = new Probe(null!, 1, ResultWith(moved) with { Failure = failure });
        var study = new SensitivityStudy(ResultWith(own), [probe]);

        Assert.Equal(survives, study.Survives(study.Baseline.Claims[0]));
    }

    public void Dispose() => user.Dispose();

    private static ScenarioResult ResultWith(Verdict verdict) => new()
    {
        Name = "open",
        Title = "",
        Command = "",
        Claims = [new() { Id = "homes", Statement = "", Source = "", Criterion = "", Verdict = verdict }],
    };
}
