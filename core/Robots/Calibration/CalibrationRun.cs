using PiHarness.Robots.Checks;

namespace PiHarness.Robots.Calibration;

/// <summary>A recording, or a part of one, that starts and ends with a true pose.</summary>
internal sealed record CalibrationRun(Spool<PairedSample> All, int First, int Last, FaultyPeriods FaultyPeriods)
{
    public IEnumerable<PairedSample> Samples => Enumerable.Range(First, Last - First + 1).Select(index => All[index]);

    public static CalibrationRun Within(Spool<PairedSample> all, int first, int last, FaultyPeriods faultyPeriods)
    {
        var known = Enumerable.Range(first, last - first + 1).Where(index => all[index].HasTruth);
        return new(all, known.FirstOrDefault(first), known.LastOrDefault(first), faultyPeriods);
    }

    public CalibrationRun[] Halves() =>
        [Within(All, First, (First + Last) / 2, FaultyPeriods), Within(All, (First + Last) / 2, Last, FaultyPeriods)];

    /// <summary>Odometry, from the origin.</summary>
    public IEnumerable<Pose> Poses(RobotProfile profile) =>
        Samples.Select(sample => sample.Ticks).Integrate(profile.Drivetrain, IntegrationRule.Midpoint);

    /// <summary>True minus odometry position, in the frame of the start.</summary>
    public IEnumerable<(double X, double Y)> Errors(RobotProfile profile) =>
        from pair in Poses(profile).Zip(Samples)
        where pair.Second.HasTruth
        let truth = pair.Second.Truth.SeenFrom(All[First].Truth)
        select (truth.X - pair.First.X, truth.Y - pair.First.Y);
}
