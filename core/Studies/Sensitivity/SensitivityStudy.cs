namespace PiHarness.Studies.Sensitivity;

/// <summary>One reading at one value of its range.</summary>
public sealed record Probe(Reading Reading, double Value, ScenarioResult Result);

/// <summary>A scenario as it stands, and with each open reading moved over its range while the others stay.</summary>
public sealed record SensitivityStudy(ScenarioResult Baseline, IReadOnlyList<Probe> Probes)
{
    /// <summary>Readings that are open, but are no number or declare no range.</summary>
    public IEnumerable<Reading> Unswept => Baseline.Readings.Where(reading => IsOpen(reading) && !HasRange(reading));

    public bool HasFailed => Baseline.Failure is not null || Probes.Any(probe => probe.Result.Failure is not null);

    public static SensitivityStudy Run(Harness harness, Request request, int points, RunRequests run)
    {
        var readings = harness.Loader.Load(request).Readings;
        List<(Reading Reading, double Value)> moves =
        [
            .. from reading in readings.DistinctBy(reading => reading.Key)
               where IsOpen(reading) && HasRange(reading)
               from value in Values(reading.Range[0], reading.Range[1], points)
               select (reading, value),
        ];
        if (moves.Count == 0)
        {
            throw new Place(request.File.Path).Error(
                "none of its chosen or inferred readings has a range. Add 'range: [least, greatest]' to one.");
        }

        var moved = moves.Select(move => Moved(request, move.Reading, move.Value));
        var results = run([request, .. moved]);
        return new(results[0], [.. moves.Zip(results.Skip(1), (move, result) => new Probe(move.Reading, move.Value, result))]);
    }

    /// <summary>The probes under which a claim has another verdict, each with the claim as it is there.</summary>
    public IEnumerable<(Probe Probe, ClaimResult Claim)> Changes(ClaimResult claim) =>
        from probe in Probes
        from other in probe.Result.Claims
        where probe.Result.Failure is null && other.Id == claim.Id && other.Verdict != claim.Verdict
        select (probe, other);

    /// <returns>Null if nothing overturned it, but some value of a reading left it untested.</returns>
    public bool? Survives(ClaimResult claim)
    {
        var wasRun = claim.Verdict != Verdict.NotRun;
        if (wasRun && Changes(claim).Any(change => change.Claim.Verdict != Verdict.NotRun))
        {
            return false;
        }

        return wasRun && !HasFailed && !Changes(claim).Any() ? true : null;
    }

    private static bool IsOpen(Reading reading) => reading.Status != ReadingStatus.Stated;

    private static bool HasRange(Reading reading) => reading.Range.Count == 2;

    /// <summary>Evenly spaced. Between whole ends they are whole too, since the key may be a count.</summary>
    private static IEnumerable<double> Values(double least, double greatest, int points)
    {
        var mayBeACount = double.IsInteger(least) && double.IsInteger(greatest) && greatest - least > 1;
        return Enumerable.Range(0, points)
            .Select(point => Math.Round(double.Lerp(least, greatest, point / (points - 1.0)), mayBeACount ? 0 : 12))
            .Distinct();
    }

    private static Request Moved(Request request, Reading reading, double value)
    {
        var keys = reading.Variants.Select(variant => $"variants.{variant}.{reading.Key}").DefaultIfEmpty(reading.Key);
        return request with
        {
            Label = FormattableString.Invariant($"{reading.Key}={value}"),
            NeedsChangesMet = false,
            Overrides =
                request.Overrides with { Sets = [.. request.Overrides.Sets, .. keys.Select(key => Setting.Of(key, value))] },
        };
    }
}
