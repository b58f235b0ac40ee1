using MathNet.Numerics.LinearAlgebra;

namespace PiHarness.Robots.Calibration;

/// <summary>Fits the wheels' size, their ratio and the track to the true poses along any route, by least squares.</summary>
internal sealed class DimensionFit
{
    /// <summary>
    /// How far off a profile is taken to be, so that a dimension which the routes do not show stays where it was.
    /// </summary>
    private const double Prior = 0.05;

    private const double Nudge = 1e-6;

    /// <summary>
    /// Odometry starts afresh from the truth after so many track widths. Short legs find the way from a poor profile, with
    /// hardly any prior, and long ones weigh the drift that matters.
    /// </summary>
    private static readonly double[] Legs = [2, 10, 50];

    private static readonly string[] Keys = ["wheelDiameter", "wheelRatio", "track"];

    private static readonly GaussNewton Descent = new(maxSteps: 10, tolerance: _ => 1e-6);

    private readonly IReadOnlyList<CalibrationRun> _runs;
    private readonly RobotProfile _nominal;

    /// <summary>The logarithms of the three corrections.</summary>
    private readonly double[] _change = new double[3];
    private readonly Vector<double> _variances = Vector<double>.Build.Dense(3);

    public DimensionFit(IReadOnlyList<CalibrationRun> runs, RobotProfile nominal, CancellationToken cancellation)
    {
        (_runs, _nominal) = (runs, nominal);
        foreach (var leg in Legs)
        {
            // Each point takes a pass over all the runs.
            var known = new Dictionary<double[], (double Loss, NormalEquations Sums)>();
            (double Loss, NormalEquations Sums) At(double[] change)
            {
                cancellation.ThrowIfCancellationRequested();
                return known.TryGetValue(change, out var found)
                    ? found
                    : known[change] = Posterior(change, leg * nominal.Track, leg == Legs[0] ? 1 : Prior);
            }

            _change = Descent.Minimise(_change, change => At(change).Loss, change => At(change).Sums, Moved);
            _variances = At(_change).Sums.Normal.Inverse().Diagonal();
        }
    }

    public RobotProfile Profile => Changed(_change);

    /// <summary>The keys whose uncertainty the routes do not even halve.</summary>
    public IEnumerable<string> Unshown => Keys.Where((_, index) => _variances[index] > Prior * Prior / 4);

    // A long step could leap to where the headings agree again, a whole turn out.
    private static double[] Moved(double[] change, Vector<double> step) =>
        [.. change.Zip(step / Math.Max(1, 2 * step.InfinityNorm()), (value, by) => value + by)];

    private RobotProfile Changed(double[] change) => _nominal with
    {
        WheelDiameter = _nominal.WheelDiameter * Math.Exp(change[0]),
        WheelRatio = _nominal.WheelRatio * Math.Exp(change[1]),
        Track = _nominal.Track * Math.Exp(change[2]),
    };

    /// <summary>How unlikely a change is, with the variance of the errors taken from the errors themselves.</summary>
    private (double Loss, NormalEquations Sums) Posterior(double[] change, double leg, double prior)
    {
        // The first is the fit so far, and each of the others has one correction nudged.
        var point = Vector<double>.Build.Dense(change);
        var drivetrains = Enumerable.Range(-1, 4)
            .Select(nudged => Changed([.. change.Select((value, index) => index == nudged ? value + Nudge : value)]).Drivetrain)
            .ToArray();
        var sums = new double[4, 4];
        var legs = _runs.Sum(run => Accumulate(run, drivetrains, leg, sums));
        var all = Matrix<double>.Build.DenseOfArray(sums);

        // Errors along one leg drift together, so each leg counts as one observation of x, y and heading.
        var variance = all[0, 0] / (3 * legs) + 1e-18;
        var precision = all.SubMatrix(1, 3, 1, 3) / variance + Matrix<double>.Build.DenseIdentity(3) / (prior * prior);
        return (3 * legs * Math.Log(variance) + point * point / (prior * prior),
            new(precision, all.Column(0, 1, 3) / variance + point / (prior * prior)));
    }

    /// <summary>Adds the products of the errors and their derivatives.</summary>
    /// <returns>The number of legs.</returns>
    private int Accumulate(CalibrationRun run, Drivetrain[] drivetrains, double leg, double[,] sums)
    {
        var poses = drivetrains.Select(_ => run.All[run.First].Truth).ToArray();
        var (legs, travelled, isLost, nominal) = (1, 0.0, false, _nominal.Drivetrain);
        foreach (var (before, sample) in run.Samples.Steps())
        {
            var ticks = sample.Ticks - before.Ticks;
            travelled += ticks.InMetres(nominal).Size;
            isLost |= run.FaultyPeriods.Touch(before.Ticks.Time, sample.Ticks.Time);
            for (var index = 0; index < poses.Length; index++)
            {
                poses[index] = poses[index].Advance(ticks, drivetrains[index], IntegrationRule.Midpoint);
            }

            if (sample.HasTruth && !isLost)
            {
                Add(sums, poses[0].X - sample.Truth.X, poses, pose => pose.X, 1);
                Add(sums, poses[0].Y - sample.Truth.Y, poses, pose => pose.Y, 1);
                Add(sums, Maths.Wrap(poses[0].Heading - sample.Truth.Heading), poses, pose => pose.Heading, nominal.Track);
            }

            if (sample.HasTruth && (isLost || travelled > leg))
            {
                Array.Fill(poses, sample.Truth);
                (legs, travelled, isLost) = (legs + (isLost ? 0 : 1), 0, false);
            }
        }

        return legs;
    }

    private static void Add(double[,] sums, double error, Pose[] poses, Func<Pose, double> part, double weight)
    {
        double Slope(int index) => (part(poses[index]) - part(poses[0])) / Nudge;
        ReadOnlySpan<double> terms = [error, Slope(1), Slope(2), Slope(3)];
        for (var row = 0; row < terms.Length; row++)
        {
            for (var column = 0; column < terms.Length; column++)
            {
                sums[row, column] += weight * weight * terms[row] * terms[column];
            }
        }
    }
}
