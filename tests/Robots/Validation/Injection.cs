namespace PiHarness.Robots.Tests.Validating;

/// <summary>A run with one fault put in.</summary>
/// <param name="Time">When it sets in, for a fault that has a time.</param>
internal sealed record Injection(string Kind, IEnumerable<Row> Rows, RobotProfile Profile, double? Time = null)
{
    /// <summary>One of each kind, with its size, side and place drawn at random.</summary>
    public static IEnumerable<Injection> Into(Row[] run, RobotProfile profile, RandomSource random)
    {
        var rate = (int)Math.Round(1 / run[1].Time);
        int Moving(int rows) => random.Pick(Enumerable.Range(rate, run.Length - rows - 2 * rate)
            .Where(start => run[start..(start + rows)].All(row => row.Left != 0 && row.Right != 0)).ToList());
        Row[] Changed(int start, int rows, Func<Row, Row> change) =>
            [.. run[..start], .. run[start..(start + rows)].Select(change), .. run[(start + rows)..]];
        double Factor() => Math.Pow(random.Uniform(1.1, 1.5), random.Pick([-1, 1]));
        Func<Row, Row> Scaled(double factor) => random.Pick<Func<Row, Row>>(
        [
            row => row with { Left = factor * row.Left },
            row => row with { Right = factor * row.Right },
            row => row with { Left = factor * row.Left, Right = factor * row.Right },
        ]);

        yield return new("swapped-wheels", run.Select(row => row with { Left = row.Right, Right = row.Left }), profile);
        yield return new("reversed-wheel", run.Select(Scaled(-1)), profile);
        yield return new("wheel-scale", run.Select(Scaled(Factor())), profile);
        yield return new("track-width", run, profile with { Track = profile.Track * Factor() });

        var (at, jump) = (Moving(1), random.Pick([-1.0, 1]) * random.Pick([1L << 16, 1L << 32]));
        yield return new("counter-wrap", Changed(at, 1, row => row with { Left = row.Left + jump }), profile, run[at].Time);

        at = Moving(1);
        yield return new("dropout", [.. run[..at], .. run[(at + 1 + random.Below(rate))..]], profile, run[at].Time);

        at = Moving(1);
        Row[] reversed = random.Chance(0.5)
            ? [.. run[..at], run[at + 1], run[at], .. run[(at + 2)..]]
            : Changed(at, 1, row => row with { Time = row.Time - 1 });
        yield return new("time-reversal", reversed, profile, run[at].Time);

        at = Moving(rate);
        yield return new("stuck-sensor", Changed(at, rate, Scaled(0)), profile, run[at].Time);

        var delay = (int)Math.Round(random.Pick([-1, 1]) * random.Uniform(0.25, 1) * rate);
        yield return new("latency", run.Select((row, index) =>
            row with { Left = run.ElementAtOrDefault(index - delay).Left, Right = run.ElementAtOrDefault(index - delay).Right }),
            profile);

        yield return new("units", run.Select(random.Pick<Func<Row, Row>>(
        [
            row => row with { X = 1000 * row.X, Y = 1000 * row.Y },
            row => row with { Heading = row.Heading / Maths.Degree },
            row => row with { Time = 1000 * row.Time },
        ])), profile);

        at = Moving(1);
        yield return new(
            "odometry-mismatch", Changed(at, run.Length - at, row => row with { X = row.X + 2 * profile.Track }), profile);
    }

    /// <summary>Null if the fault is named, alone and at its time.</summary>
    public string? Miss()
    {
        var result = Traces.Validate(Drive.Csv(Rows), Profile);
        return result.Kinds() == Kind && Math.Abs(result.Findings[0].Time - Time ?? 0) < 0.25
            ? null
            : $"{Kind} at {Time}: {string.Join(" | ", result.Findings.Select(finding => finding.InWords))}";
    }
}
