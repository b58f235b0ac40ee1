using PiHarness.Robots.Checks;
using PiHarness.Robots.Cleaning;

namespace PiHarness.Robots.Calibration;

/// <summary>A recording, or a part of one, that starts and ends with a true pose.</summary>
/// <param name="Truth">One for each sample of the wheels. It has no time where there is none.</param>
/// <param name="First">The index of its first sample.</param>
internal sealed record CalibrationRun(CleanedTrace Trace, Spool<Pose> Truth, int First, int Last)
{
    public IEnumerable<(Sample Ticks, Pose Truth)> Samples =>
        Enumerable.Range(First, Last - First + 1).Select(index => (Trace.Ticks.Samples[index], Truth[index]));

    public bool HasHeading => Trace.Raw[Reading.SignalKind.Truth]!.HasHeading;

    /// <summary>If not, a car's turns are taken from its wheels.</summary>
    public bool UsesSteering { get; init; } = true;

    public static CalibrationRun Within(CleanedTrace trace, Spool<Pose> truth, int first, int last)
    {
        var known = Enumerable.Range(first, last - first + 1).Where(index => !double.IsNaN(truth[index].Time));
        return new(trace, truth, known.FirstOrDefault(first), known.LastOrDefault(first));
    }

    public CalibrationRun[] Halves() =>
        [Within(Trace, Truth, First, (First + Last) / 2), Within(Trace, Truth, (First + Last) / 2, Last)];

    public Kinematics KinematicsOf(RobotProfile profile) =>
        new(profile, UsesSteering ? Trace.Kinematics.Sources : Trace.Kinematics.SourcesWithoutSteering);

    /// <summary>Odometry, from the origin.</summary>
    public IEnumerable<Pose> Poses(RobotProfile profile) =>
        Samples.Select(sample => sample.Ticks).Integrate(KinematicsOf(profile), IntegrationRule.Midpoint);

    /// <summary>True minus odometry position, in the frame of the start.</summary>
    public IEnumerable<(double X, double Y)> Errors(RobotProfile profile)
    {
        var pairs = Poses(profile)
            .Zip(Samples, (pose, sample) => (Estimate: HasHeading ? pose : profile.MarkerPose.PlacedAt(pose), sample.Truth))
            .Where(pair => !double.IsNaN(pair.Truth.Time));
        var start = HasHeading ? Truth[First] : TrajectoryError.BestTurn(pairs, profile.MarkerPose, Truth[First]);
        return from pair in pairs
               let truth = pair.Truth.SeenFrom(start)
               select (truth.X - pair.Estimate.X, truth.Y - pair.Estimate.Y);
    }
}
