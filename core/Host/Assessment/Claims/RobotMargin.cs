using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>
/// The test for a handful of runs of a robot, on routes that are known only in outline. The reported mean must lie within the
/// central 95% of our means of as many runs, and the medians within a factor of two.
/// </summary>
internal static class RobotMargin
{
    private const int Draws = 20_000;

    /// <summary>Fewer trials do not show where the outer 2.5% begin.</summary>
    private const int FewestTrials = 100;

    /// <param name="claim">With all but its criterion, its measure and its verdict.</param>
    public static ClaimResult Judge(ClaimResult claim, ClaimSpec spec, Measurement measured)
    {
        if (spec.Runs.Count == 0 || spec.Control is not null)
        {
            throw spec.At("test").Error("the test 'robot' needs the paper's 'runs', and takes no control.");
        }

        var (mean, median, unit) = (spec.Runs.Average(), Estimates.Median(new(spec.Runs)).Value, measured.Unit);
        claim = claim with
        {
            Reported = spec.Reported ?? mean,
            Criterion =
                $"the central 95% of means of {Wording.Count(spec.Runs.Count, "run")} holds {Wording.Quantity(mean, unit)}, "
                + $"and the median is {Wording.Quantity(median / 2, unit)} to {Wording.Quantity(2 * median, unit)}",
        };
        if (measured.NotRun is not null || measured.Values.Count < FewestTrials)
        {
            var reason = measured.NotRun
                ?? $"This test needs at least {FewestTrials} trials in which the true position is known.";
            var verdict = measured.NotRun is null ? Verdict.Inconclusive : Verdict.NotRun;
            return claim with { Verdict = verdict, Reason = reason, Explanation = reason };
        }

        var (means, ours) = (MeansOf(measured.Values, spec.Runs.Count), Estimates.Median(new(measured.Values)).Value);
        var miss = mean < means.Low ? "Higher than reported." : mean > means.High ? "Lower than reported."
            : ours > 2 * median ? "Over twice the reported median." : ours < median / 2 ? "Under half the reported median."
            : null;
        return claim with
        {
            Measured = means,
            Verdict = miss is null ? Verdict.Reproduced : Verdict.NotReproduced,
            Reason = miss ?? "",
            Explanation = $"{miss} The median is {Wording.Quantity(ours, unit)}. {(miss is null ? "" : spec.Cause)}".Trim(),
        };
    }

    /// <summary>The mean, with the central 95% of the means of so many values drawn from these.</summary>
    private static Estimate MeansOf(IReadOnlyList<double> values, int runs)
    {
        var random = default(StreamKey).Derive("robot margin").Open();
        double[] means =
            [.. Enumerable.Range(0, Draws).Select(_ => Enumerable.Range(0, runs).Average(_ => random.Pick(values))).Order()];
        return new(values.Average(), means[Draws / 40], means[^(Draws / 40 + 1)]);
    }
}
