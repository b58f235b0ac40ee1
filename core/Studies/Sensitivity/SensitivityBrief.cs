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
        var metrics = study.Baseline.Metrics;
        var name = Comparison.HeadlineOf(metrics.Select(metric => metric.Name));
        var headline = metrics.FirstOrDefault(metric => metric.Name == name);
        return new(
            $"Sensitivity of {study.Baseline.Name}",
            Lead(study),
            [Verdicts(study), Readings(study, headline)],
            headline is null ? [] : [Picture(study, headline)]);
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
            ["survives"] = study.Survives(claim),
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

    private static Estimate Measured(Probe probe, Metric headline) =>
        probe.Result.Metrics.FirstOrDefault(metric => metric.Name == headline.Name)?.Estimate ?? Estimate.None;

    private static string Lead(SensitivityStudy study)
    {
        var outcomes = study.Baseline.Claims.Select(study.Survives).ToList();
        var (surviving, untested) = (outcomes.Count(survives => survives is true), outcomes.Count(survives => survives is null));
        var readings = Wording.Count(study.Probes.DistinctBy(probe => probe.Reading.Key).Count(), "reading");
        var share = FormattableString.Invariant($"{surviving} of {Wording.Count(outcomes.Count, "verdict")}");
        var rest = untested == 0 ? "" : $" {Wording.Count(untested, "verdict")} could not be tested at every value.";
        return $"{share} survive the whole range of {readings}, moved one at a time.{rest}";
    }

    private static BriefSection Verdicts(SensitivityStudy study)
    {
        string[] Row(ClaimResult claim)
        {
            var survives = study.Survives(claim) switch { true => "yes", false => "no", null => "unknown" };
            var changes = from change in study.Changes(claim)
                          group Label(change.Probe) by change.Claim.Verdict into places
                          select $"{places.Key.Word()} at {string.Join(", ", places)}";
            return [claim.Id, claim.Verdict.Word(), survives, string.Join("; ", changes)];
        }

        return new("Verdicts") { Table = [["claim", "verdict", "survives", "becomes"], .. study.Baseline.Claims.Select(Row)] };
    }

    private static BriefSection Readings(SensitivityStudy study, Metric? headline)
    {
        string[] Row(Reading reading, IEnumerable<Probe> probes)
        {
            var tried = probes.Select(probe => Wording.Quantity(probe.Value));
            var measured = headline is null
                ? []
                : probes.Select(probe => Wording.Quantity(Measured(probe, headline).Value, headline.Unit));
            return [reading.Key, reading.Status.Word(), reading.Value, string.Join(" / ", tried), string.Join(" / ", measured)];
        }

        string[] header = ["reading", "status", "as it stands", "tried", headline?.Name ?? ""];
        return new("Readings")
        {
            Table = [header, .. study.Probes.GroupBy(probe => probe.Reading, Row)],
            Text = [.. Notes(study)],
        };
    }

    private static IntervalFigure Picture(SensitivityStudy study, Metric headline)
    {
        var rows = study.Probes.Select(probe => new IntervalRow(Label(probe), Measured(probe, headline)));
        return new(new(headline.Name, headline.Unit), [.. rows])
        {
            Id = "readings",
            Title = $"{headline.Name} under each reading",
            Reported = headline.Estimate.Value,
            LineLabel = "as the scenario stands",
        };
    }

    private static IEnumerable<string> Notes(SensitivityStudy study)
    {
        var unswept = study.Unswept.Select(reading => reading.Key).Distinct().ToList();
        string[] skipped = unswept.Count == 0 ? [] : [$"Not swept, for lack of a range: {string.Join(", ", unswept)}."];
        var idle = from probes in study.Probes.GroupBy(probe => probe.Reading.Key)
                   where probes.All(probe => probe.Result.Digest == study.Baseline.Digest)
                   select $"'{probes.Key}' changed nothing at all, so nothing is learned about it.";
        var failed = from probe in study.Probes
                     where probe.Result.Failure is not null
                     select $"{Label(probe)} failed: {probe.Result.Failure}";
        string[] broken = study.Baseline.Failure is { } failure ? [$"The scenario fails as it stands: {failure}"] : [];
        return [.. broken, .. skipped, .. idle, .. failed];
    }
}
