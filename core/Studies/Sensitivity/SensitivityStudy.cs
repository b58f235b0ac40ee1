using static PiHarness.Studies.Settings;

namespace PiHarness.Studies.Sensitivity;

/// <summary>One reading at one value of its range.</summary>
public sealed record Probe(Reading Reading, double Value, ScenarioResult Result);

/// <summary>A scenario as it stands, and with each open reading moved over its range while the others stay.</summary>
public sealed record SensitivityStudy(ScenarioResult Baseline, IReadOnlyList<Probe> Probes)
{
    /// <summary>Readings that are open, but are no number or declare no range.</summary>
    public IEnumerable<Reading> Unswept => Baseline.Readings.Where(reading => IsOpen(reading) && reading.Range.Count != 2);

    public static SensitivityStudy Run(Harness harness, Request request, int points, RunRequests run)
    {
        var readings = harness.Loader.Load(request.File, request.Overrides).Readings;
        var probes = (from reading in readings.DistinctBy(reading => reading.Key)
                      where IsOpen(reading) && reading.Range.Count == 2
                      from value in Values(reading.Range[0], reading.Range[1], points)
                      select (reading, value)).ToList();
        if (probes.Count == 0)
        {
            throw new Place(request.File.Path).Error("none of its chosen or inferred readings has a range. Add 'range: [least, greatest]' to one.");
        }

        var results = run([request, .. probes.Select(probe => request with { Overrides = Moved(request.Overrides, probe.reading, probe.value) })]);
        return new(results[0], [.. probes.Zip(results.Skip(1), (probe, result) => new Probe(probe.reading, probe.value, result))]);
    }

    /// <summary>The probes under which a claim has another verdict, each with the claim as it is there.</summary>
    public IEnumerable<(Probe Probe, ClaimResult Claim)> Changes(ClaimResult claim) =>
        from probe in Probes
        from other in probe.Result.Claims
        where probe.Result.Failure is null && other.Id == claim.Id && other.Verdict != claim.Verdict
        select (probe, other);

    private static bool IsOpen(Reading reading) => reading.Status != ReadingStatus.Stated;

    /// <summary>Evenly spaced. Between whole ends they are whole too, since the key may be a count.</summary>
    private static IEnumerable<double> Values(double least, double greatest, int points) =>
        Enumerable.Range(0, points).Select(point => double.Lerp(least, greatest, point / (points - 1.0)))
            .Select(value => double.IsInteger(least) && double.IsInteger(greatest) && greatest - least > 1
                ? Math.Round(value)
                : Math.Round(value, 12))
            .Distinct();

    private static Overrides Moved(Overrides overrides, Reading reading, double value) => overrides with
    {
        Label = FormattableString.Invariant($"{reading.Key}={value}"),
        Sets =
        [
            .. overrides.Sets,
            .. reading.Variants.Select(variant => $"variants.{variant}.").DefaultIfEmpty("").Select(prefix => Set($"{prefix}{reading.Key}={value}")),
        ],
    };
}
