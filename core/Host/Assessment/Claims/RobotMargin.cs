using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>
/// The test for a handful of runs of a robot, on routes that are known only in outline. The reported mean must lie within the
/// central 95% of our means of as many runs, and the medians within a factor of two. The more our runs scatter, the more
/// easily that holds, so a second claim can put their deviation to the same test.
/// </summary>
internal static class RobotMargin
{
    private const int Draws = 20_000;

    /// <summary>Fewer trials do not show where the outer 2.5% begin.</summary>
    private const int FewestTrials = 100;

    /// <param name="claim">With all but its criterion, its measure and its verdict.</param>
    public static ClaimResult Judge(ClaimResult claim, ClaimSpec spec, StatisticKind kind, Measurement measured)
    {
        if (spec.Runs.Count == 0 || spec.Control is not null)
        {
            throw spec.At("test").Error("the test 'robot' needs the paper's 'runs', and takes no control.");
        }

        var isOfScatter = kind == StatisticKind.Deviation;
        if (isOfScatter && spec.Runs.Count < 2)
        {
            throw spec.At("runs").Error("a deviation needs at least two of the paper's runs.");
        }

        Func<IReadOnlyList<double>, double> summary = isOfScatter ? Deviation : Enumerable.Average;
        var (reported, median, unit) = (summary(spec.Runs), Estimates.Median(new(spec.Runs)).Value, measured.Unit);
        claim = claim with
        {
            Reported = spec.Reported ?? reported,
            Criterion = $"the central 95% of {(isOfScatter ? "deviations" : "means")} of {Wording.Count(spec.Runs.Count, "run")} "
                + $"holds {Wording.Quantity(reported, unit)}" + (isOfScatter
                    ? ""
                    : $", and the median is {Wording.Quantity(median / 2, unit)} to {Wording.Quantity(2 * median, unit)}"),
        };
        if (measured.NotRun is not null || measured.Values.Count < FewestTrials)
        {
            var reason = measured.NotRun
                ?? $"This test needs at least {FewestTrials} trials in which the true position is known.";
            var verdict = measured.NotRun is null ? Verdict.Inconclusive : Verdict.NotRun;
            return claim with { Verdict = verdict, Reason = reason, Explanation = reason };
        }

        var (spread, ours) = (Spread(summary, measured.Values, spec.Runs.Count), Estimates.Median(new(measured.Values)).Value);
        var miss = reported < spread.Low ? "Higher than reported." : reported > spread.High ? "Lower than reported."
            : isOfScatter ? null
            : ours > 2 * median ? "Over twice the reported median." : ours < median / 2 ? "Under half the reported median."
            : null;
        return claim with
        {
            Measured = spread,
            Verdict = miss is null ? Verdict.Reproduced : Verdict.NotReproduced,
            Reason = miss ?? "",
            Explanation = $"{miss} The median is {Wording.Quantity(ours, unit)}. {(miss is null ? "" : spec.Cause)}".Trim(),
        };
    }

    private static double Deviation(IReadOnlyList<double> values)
    {
        var mean = values.Average();
        return Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (values.Count - 1));
    }

    /// <summary>A summary of all the values, with the central 95% of what it is for so many that are drawn from them.</summary>
    private static Estimate Spread(Func<IReadOnlyList<double>, double> summary, IReadOnlyList<double> values, int runs)
    {
        var random = default(StreamKey).Derive("robot margin").Open();
        double[] Draw() => [.. Enumerable.Range(0, runs).Select(_ => random.Pick(values))];
        double[] drawn = [.. Enumerable.Range(0, Draws).Select(_ => summary(Draw())).Order()];
        return new(summary(values), drawn[Draws / 40], drawn[^(Draws / 40 + 1)]);
    }
}
