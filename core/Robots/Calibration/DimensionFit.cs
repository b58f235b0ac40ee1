using MathNet.Numerics.LinearAlgebra;
using PiHarness.Robots.Checks;

namespace PiHarness.Robots.Calibration;

/// <summary>Fits the wheels' size, their ratio and the chassis to the true poses along any route, by least squares.</summary>
internal sealed class DimensionFit
{
    /// <summary>
    /// How far off a profile is taken to be, so that a dimension which the routes do not show stays where it was.
    /// </summary>
    private const double Prior = 0.05;

    private const double Nudge = 1e-6;

    /// <summary>Places among the keys.</summary>
    private const int Wheelbase = 3, SteeringZero = 4;

    /// <summary>
    /// Odometry starts afresh from the truth after so many track widths. Short legs find the way from a poor profile, with
    /// hardly any prior, and long ones weigh the drift that matters.
    /// </summary>
    private static readonly double[] Legs = [2, 10, 50];

    private static readonly string[] Keys = ["wheelDiameter", "wheelRatio", "track", "wheelbase", "steeringZero"];

    private static readonly GaussNewton Descent = new(maxSteps: 10, tolerance: _ => 1e-6);

    private readonly IReadOnlyList<CalibrationRun> _runs;
    private readonly RobotProfile _nominal;
    private readonly CancellationToken _cancellation;
    private readonly HashSet<int> _unshown = [];

    /// <summary>
    /// The logarithms of the lengths' corrections, and the steering's in radians, as far as the robot has them.
    /// </summary>
    private double[] _change;

    public DimensionFit(IReadOnlyList<CalibrationRun> runs, RobotProfile nominal, CancellationToken cancellation)
    {
        (_runs, _nominal, _cancellation) = (runs, nominal, cancellation);
        var steers = runs[0].Trace.Kinematics.Steering.Length > 0;
        _change = new double[steers ? 5 : nominal.Wheelbase is null ? 3 : 4];

        // A car's turns come from its steering, so its track and its wheels' ratio show only if they are taken from the wheels.
        FitShown([.. Enumerable.Range(0, steers ? Wheelbase : _change.Length)], bySteering: false);
        if (steers)
        {
            FitShown([Wheelbase, SteeringZero], bySteering: true);
        }
    }

    public RobotProfile Profile => Changed(_change);

    /// <summary>The keys whose uncertainty the routes do not even halve. They are left as they were.</summary>
    public IEnumerable<string> Unshown => _unshown.Order().Select(index => Keys[index]);

    // A long step could leap to where the headings agree again, a whole turn out.
    private static double[] Moved(double[] change, Vector<double> step) =>
        [.. change.Zip(step / Math.Max(1, 2 * step.InfinityNorm()), (value, by) => value + by)];

    private void FitShown(List<int> free, bool bySteering)
    {
        while (free.Count > 0 && Fit(free, bySteering) is var variances
            && free.FindAll(index => variances[index] > Prior * Prior / 4) is [_, ..] unshown)
        {
            // Mecanum wheels show only the sum of the track and the wheelbase, so the track gets its chance to take all of it.
            unshown = !bySteering && unshown.Contains(Wheelbase) ? [Wheelbase] : unshown;
            _unshown.UnionWith(unshown);
            free.RemoveAll(unshown.Contains);
            unshown.ForEach(index => _change[index] = 0);
        }
    }

    /// <returns>The variances of the corrections.</returns>
    private Vector<double> Fit(List<int> free, bool bySteering)
    {
        var variances = Vector<double>.Build.Dense(_change.Length);
        foreach (var leg in Legs)
        {
            // Each point takes a pass over all the runs.
            var known = new Dictionary<double[], (double Loss, NormalEquations Sums)>();
            (double Loss, NormalEquations Sums) At(double[] change)
            {
                _cancellation.ThrowIfCancellationRequested();
                return known.TryGetValue(change, out var found)
                    ? found
                    : known[change] = Posterior(change, free, bySteering, leg * _nominal.Track, leg == Legs[0] ? 1 : Prior);
            }

            _change = Descent.Minimise(_change, change => At(change).Loss, change => At(change).Sums, Moved);
            variances = At(_change).Sums.Normal.Inverse().Diagonal();
        }

        return variances;
    }

    private RobotProfile Changed(double[] change) => _nominal with
    {
        WheelDiameter = _nominal.WheelDiameter * Math.Exp(change[0]),
        WheelRatio = _nominal.WheelRatio * Math.Exp(change[1]),
        Track = _nominal.Track * Math.Exp(change[2]),
        Wheelbase = _nominal.Wheelbase * Math.Exp(change.ElementAtOrDefault(Wheelbase)),
        SteeringZero = _nominal.SteeringZero + change.ElementAtOrDefault(SteeringZero) / Maths.Degree,
    };

    /// <summary>How unlikely a change is, with the variance of the errors taken from the errors themselves.</summary>
    private (double Loss, NormalEquations Sums) Posterior(
        double[] change, List<int> free, bool bySteering, double leg, double prior)
    {
        // The first is the fit so far, and each of the others has one correction nudged, unless that is to stay as it is.
        var count = change.Length;
        var point = Vector<double>.Build.Dense(count, index => free.Contains(index) ? change[index] : 0);
        var profiles = Enumerable.Range(-1, count + 1).Select(nudged => free.Contains(nudged) ? nudged : -1)
            .Select(nudged => Changed([.. change.Select((value, index) => index == nudged ? value + Nudge : value)])).ToArray();
        var sums = new double[count + 1, count + 1];
        var legs = Math.Max(1, _runs.Sum(run =>
            LegsOf(run with { UsesSteering = bySteering }, leg).Count(each => Accumulate(each, profiles, sums))));
        var all = Matrix<double>.Build.DenseOfArray(sums);

        // Errors along one leg drift together, so each leg counts as one observation of x, y and heading.
        var variance = all[0, 0] / (3 * legs) + 1e-18;
        var precision =
            all.SubMatrix(1, count, 1, count) / variance + Matrix<double>.Build.DenseIdentity(count) / (prior * prior);
        return (3 * legs * Math.Log(variance) + point * point / (prior * prior),
            new(precision, all.Column(0, 1, count) / variance + point / (prior * prior)));
    }

    /// <summary>Each ends at a true pose, once it is long enough or before the wheels are in doubt.</summary>
    private static IEnumerable<CalibrationRun> LegsOf(CalibrationRun run, double leg)
    {
        var (first, last, travelled, isLost, kinematics) = (run.First, run.First, 0.0, false, run.Trace.Kinematics);
        foreach (var (index, (before, sample)) in run.Samples.Steps().Index())
        {
            travelled += kinematics.SizeOf(kinematics.InMetres(sample.Ticks - before.Ticks));
            isLost |= run.Trace.Ticks.FaultyPeriods.Touch(before.Ticks.Time, sample.Ticks.Time);
            var (here, hasTruth) = (run.First + index + 1, !double.IsNaN(sample.Truth.Time));
            last = hasTruth && !isLost ? here : last;
            if (hasTruth && (isLost || travelled > leg || here == run.Last))
            {
                yield return run with { First = first, Last = last };
                (first, last, travelled, isLost) = (here, here, 0, false);
            }
        }
    }

    /// <summary>Adds the products of a leg's errors and their derivatives.</summary>
    /// <returns>Whether it had any.</returns>
    private bool Accumulate(CalibrationRun leg, RobotProfile[] profiles, double[,] sums)
    {
        // Without a true heading, each profile's path starts as suits it best.
        var (truth, marker) = (leg.Samples.Select(sample => sample.Truth), leg.HasHeading ? default : _nominal.MarkerPose);
        Pose Start(RobotProfile profile) => leg.HasHeading ? leg.Truth[leg.First] : TrajectoryError.RigidFit(
            leg.Poses(profile).Select(pose => marker.PlacedAt(pose)).Zip(truth).Where(pair => !double.IsNaN(pair.Second.Time)));
        var (poses, robots) = (Array.ConvertAll(profiles, Start), Array.ConvertAll(profiles, leg.KinematicsOf));
        var seen = new Pose[poses.Length];
        foreach (var (before, sample) in leg.Samples.Steps())
        {
            for (var index = 0; index < poses.Length; index++)
            {
                poses[index] = poses[index].Advance(sample.Ticks - before.Ticks, robots[index], IntegrationRule.Midpoint);
                seen[index] = leg.HasHeading ? poses[index] : marker.PlacedAt(poses[index]);
            }

            if (!double.IsNaN(sample.Truth.Time))
            {
                Add(sums, seen[0].X - sample.Truth.X, seen, pose => pose.X, 1);
                Add(sums, seen[0].Y - sample.Truth.Y, seen, pose => pose.Y, 1);
                var weight = leg.HasHeading ? _nominal.Track : 0;
                Add(sums, Maths.Wrap(seen[0].Heading - sample.Truth.Heading), seen, pose => pose.Heading, weight);
            }
        }

        return leg.Last > leg.First;
    }

    private static void Add(double[,] sums, double error, Pose[] poses, Func<Pose, double> part, double weight)
    {
        Span<double> terms = stackalloc double[poses.Length];
        for (var index = 0; index < terms.Length; index++)
        {
            terms[index] = index == 0 ? error : (part(poses[index]) - part(poses[0])) / Nudge;
        }

        for (var row = 0; row < terms.Length; row++)
        {
            for (var column = 0; column < terms.Length; column++)
            {
                sums[row, column] += weight * weight * terms[row] * terms[column];
            }
        }
    }
}
