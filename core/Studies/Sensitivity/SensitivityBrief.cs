using System.Text.Json.Nodes;
using PiHarness.Studies.Comparing;
using static PiHarness.Results.Json;

namespace PiHarness.Studies.Sensitivity;

/// <summary>Says which verdicts survive, for people and for scripts.</summary>
public static class SensitivityBrief
{
    private const int FormatVersion = 1;

    public static Brief Of(SensitivityStudy study)
    {
        var claims = study.Baseline.Claims;
        var readings = study.Probes.GroupBy(probe => probe.Reading).ToList();
        var headline = study.Baseline.Metrics.FirstOrDefault(metric => metric.Name == Comparison.HeadlineOf(study.Baseline.Metrics.Select(each => each.Name)));
        Estimate Measured(Probe probe) => probe.Result.Metrics.FirstOrDefault(metric => metric.Name == headline?.Name)?.Estimate ?? Estimate.None;
        var verdicts = new BriefSection("Verdicts")
        {
            Table =
            [
                ["claim", "verdict", "survives", "becomes"],
                .. claims.Select(string[] (claim) => [claim.Id, claim.Verdict.Word(), study.Changes(claim).Any() ? "no" : "yes", Becomes(study, claim)]),
            ],
        };
        var swept = new BriefSection("Readings")
        {
            Table =
            [
                ["reading", "status", "as it stands", "tried", headline?.Name ?? ""],
                .. readings.Select(string[] (reading) =>
                [
                    reading.Key.Key, reading.Key.Status.Word(), reading.Key.Value,
                    string.Join(" / ", reading.Select(probe => Wording.Quantity(probe.Value))),
                    headline is null ? "" : string.Join(" / ", reading.Select(probe => Wording.Quantity(Measured(probe).Value, headline.Unit))),
                ]),
            ],
            Text = [.. Notes(study)],
        };
        return new(
            $"Sensitivity of {study.Baseline.Name}",
            FormattableString.Invariant($"{claims.Count(claim => !study.Changes(claim).Any())} of {Wording.Count(claims.Count, "verdict")} ")
                + $"survive the whole range of {Wording.Count(readings.Count, "reading")}, moved one at a time.",
            [verdicts, swept],
            headline is null ? [] :
            [
                new IntervalFigure(new(headline.Name, headline.Unit), [.. study.Probes.Select(probe => new IntervalRow(Label(probe), Measured(probe)))])
                {
                    Id = "readings",
                    Title = $"{headline.Name} under each reading",
                    Reported = headline.Estimate.Value,
                    LineLabel = "as the scenario stands",
                },
            ]);
    }

    /// <summary>sensitivity.json. Scripts rely on it: add fields, but never rename one.</summary>
    public static JsonObject Json(SensitivityStudy study) => new()
    {
        ["formatVersion"] = FormatVersion,
        ["scenario"] = study.Baseline.Name,
        ["digest"] = study.Baseline.Digest,
        ["readings"] = List(study.Probes.GroupBy(probe => probe.Reading.Key), reading => new JsonObject
        {
            ["key"] = reading.Key,
            ["values"] = List(reading, probe => probe.Value),
        }),
        ["claims"] = List(study.Baseline.Claims, claim => new JsonObject
        {
            ["id"] = claim.Id,
            ["verdict"] = claim.Verdict.Word(),
            ["survives"] = !study.Changes(claim).Any(),
            ["changes"] = List(study.Changes(claim), change => new JsonObject
            {
                ["key"] = change.Probe.Reading.Key,
                ["value"] = change.Probe.Value,
                ["verdict"] = change.Claim.Verdict.Word(),
                ["measured"] = Number(change.Claim.Measured.Value),
            }),
        }),
        ["notes"] = List(Notes(study), note => note),
    };

    private static string Label(Probe probe) => $"{probe.Reading.Key}={Wording.Quantity(probe.Value)}";

    private static string Becomes(SensitivityStudy study, ClaimResult claim) => string.Join("; ", study.Changes(claim)
        .GroupBy(change => change.Claim.Verdict, change => Label(change.Probe))
        .Select(verdict => $"{verdict.Key.Word()} at {string.Join(", ", verdict)}"));

    private static IEnumerable<string> Notes(SensitivityStudy study)
    {
        if (study.Unswept.Any())
        {
            yield return $"Not swept, for lack of a range: {string.Join(", ", study.Unswept.Select(reading => reading.Key).Distinct())}.";
        }

        foreach (var idle in study.Probes.GroupBy(probe => probe.Reading.Key).Where(probes => probes.All(probe => probe.Result.Digest == study.Baseline.Digest)))
        {
            yield return $"'{idle.Key}' changed nothing at all, so nothing is learned about it.";
        }

        foreach (var failed in study.Probes.Where(probe => probe.Result.Failure is not null))
        {
            yield return $"{Label(failed)} failed: {failed.Result.Failure}";
        }
    }
}
