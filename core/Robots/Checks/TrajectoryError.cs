using MathNet.Numerics.Statistics;

namespace PiHarness.Robots.Checks;

/// <summary>Absolute and relative pose error of odometry against ground truth.</summary>
internal sealed class TrajectoryError
{
    private readonly ValidationOptions _options;
    private readonly Spool<(Pose Estimate, Pose Truth)> _pairs;

    public TrajectoryError(Spool<PairedSample> paired, Drivetrain drivetrain, ValidationOptions options)
    {
        _options = options;
        _pairs = paired.Select(sample => sample.Ticks).Integrate(drivetrain, options.Rule).Zip(paired)
            .Where(pair => pair.Second.HasTruth).Select(pair => (pair.First, pair.Second.Truth)).ToSpool();
        Frame = options.Alignment switch
        {
            Alignment.Start => _pairs[0].Estimate.Inverse().PlacedAt(_pairs[0].Truth),
            Alignment.Rigid => RigidFit(),
            _ => default,
        };
    }

    /// <summary>Where the odometry's origin lies in the world.</summary>
    public Pose Frame { get; }

    /// <summary>Each estimate as seen from its true pose.</summary>
    public IEnumerable<Pose> Absolute => _pairs.Select(pair => pair.Estimate.PlacedAt(Frame).SeenFrom(pair.Truth));

    public Accuracy Accuracy()
    {
        var end = _pairs[^1].Estimate.PlacedAt(Frame).SeenFrom(_pairs[^1].Truth);
        var alignment = _options.Alignment switch
        {
            Alignment.Start => "start poses aligned",
            Alignment.Rigid => "best rigid fit",
            _ => "no alignment",
        };
        var method =
            $"{_options.Rule.Word()} rule; pairs within {Quantity(_options.PairWithin ?? 0, "s")}; {alignment}; RPE over "
            + $"{Count(_options.RpeFrames, "frame")}, {(_options.RpeEveryStart ? "from every start" : "end to end")}";
        return new(method, Maths.Length(end.X, end.Y), Maths.Wrap(-end.Heading), ErrorsOf(Absolute), ErrorsOf(Relative()));
    }

    private static PoseErrors ErrorsOf(IEnumerable<Pose> errors) => new(
        SpreadOf(errors.Select(error => Maths.Length(error.X, error.Y))),
        SpreadOf(errors.Select(error => Math.Abs(Maths.Wrap(error.Heading)))));

    private static Spread SpreadOf(IEnumerable<double> errors)
    {
        var all = new RunningStatistics(errors);
        var deviation = all.Count == 1 ? 0 : all.PopulationStandardDeviation;
        var median = all.Count == 0 ? double.NaN : errors.ThinnedMedian();
        return new(all.Count, double.Hypot(all.Mean, deviation), all.Mean, median, all.Minimum, all.Maximum, deviation);
    }

    private IEnumerable<Pose> Relative()
    {
        var frames = _options.RpeFrames;
        for (var start = 0; start < _pairs.Count - frames; start += _options.RpeEveryStart ? 1 : frames)
        {
            var (from, to) = (_pairs[start], _pairs[start + frames]);
            yield return to.Estimate.SeenFrom(from.Estimate).SeenFrom(to.Truth.SeenFrom(from.Truth));
        }
    }

    private Pose RigidFit()
    {
        Pose Centre(IEnumerable<Pose> poses) => new(0, poses.Average(pose => pose.X), poses.Average(pose => pose.Y), 0);
        var (estimate, truth) = (Centre(_pairs.Select(pair => pair.Estimate)), Centre(_pairs.Select(pair => pair.Truth)));
        var centred = _pairs.Select(pair => (P: pair.Estimate.SeenFrom(estimate), G: pair.Truth.SeenFrom(truth)));
        var turn = Math.Atan2(centred.Sum(pair => pair.P.X * pair.G.Y - pair.P.Y * pair.G.X),
            centred.Sum(pair => pair.P.X * pair.G.X + pair.P.Y * pair.G.Y));
        return estimate.Inverse().PlacedAt(truth with { Heading = turn });
    }
}
