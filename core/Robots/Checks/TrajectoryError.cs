using MathNet.Numerics.Statistics;

namespace PiHarness.Robots.Checks;

/// <summary>Absolute and relative pose error of odometry against ground truth.</summary>
internal sealed class TrajectoryError
{
    private readonly ValidationOptions _options;
    private readonly Spool<(Pose Estimate, Pose Truth)> _pairs;
    private readonly bool _hasHeading;
    private readonly double _within;

    /// <param name="estimates">One for each of the pairing's samples.</param>
    /// <param name="marker">Where a truth without a heading is measured. Null if it has a heading.</param>
    public TrajectoryError(string of, IEnumerable<Pose> estimates, TruthPairing pairing, Pose? marker, ValidationOptions options)
    {
        (Of, _options, _hasHeading, _within) = (of, options, marker is null, pairing.Within);
        _pairs = estimates.Zip(pairing.Truth).Where(pair => !double.IsNaN(pair.Second.Time))
            .Select(pair => (marker?.PlacedAt(pair.First) ?? pair.First, pair.Second)).ToSpool();
        Frame = options.Alignment switch
        {
            Alignment.Start when _hasHeading => _pairs[0].Estimate.Inverse().PlacedAt(_pairs[0].Truth),
            Alignment.Start => BestTurn(_pairs, _pairs[0].Estimate, _pairs[0].Truth),
            Alignment.Rigid => RigidFit(_pairs),
            _ => default,
        };
    }

    /// <summary>Whose poses these are.</summary>
    public string Of { get; }

    /// <summary>Where the odometry's origin lies in the world.</summary>
    public Pose Frame { get; }

    /// <summary>Each estimate as seen from its true pose, at the time of that.</summary>
    public IEnumerable<Pose> Absolute =>
        _pairs.Select(pair => pair.Estimate.PlacedAt(Frame).SeenFrom(pair.Truth) with { Time = pair.Truth.Time });

    /// <summary>The frame in which the estimates' positions lie nearest to the true ones.</summary>
    public static Pose RigidFit(IEnumerable<(Pose Estimate, Pose Truth)> pairs)
    {
        static Pose Centre(IEnumerable<Pose> poses) => new(0, poses.Average(pose => pose.X), poses.Average(pose => pose.Y), 0);
        return BestTurn(pairs, Centre(pairs.Select(pair => pair.Estimate)), Centre(pairs.Select(pair => pair.Truth)));
    }

    /// <summary>Likewise, with one point of the estimates held on one of the truth.</summary>
    public static Pose BestTurn(IEnumerable<(Pose Estimate, Pose Truth)> pairs, Pose estimate, Pose truth)
    {
        (estimate, truth) = (estimate with { Heading = 0 }, truth with { Heading = 0 });
        var centred = pairs.Select(pair => (P: pair.Estimate.SeenFrom(estimate), G: pair.Truth.SeenFrom(truth)));
        var turn = Math.Atan2(centred.Sum(pair => pair.P.X * pair.G.Y - pair.P.Y * pair.G.X),
            centred.Sum(pair => pair.P.X * pair.G.X + pair.P.Y * pair.G.Y));
        return estimate.Inverse().PlacedAt(truth with { Heading = turn });
    }

    public Accuracy Accuracy()
    {
        var end = _pairs[^1].Estimate.PlacedAt(Frame).SeenFrom(_pairs[^1].Truth);
        var alignment = _options.Alignment switch
        {
            Alignment.Start => _hasHeading ? "start poses aligned" : "start positions aligned, and the path turned to fit best",
            Alignment.Rigid => "best rigid fit",
            _ => "no alignment",
        };
        var method = $"{_options.Rule.Word()} rule for the wheels; pairs within {Quantity(_within, "s")}; {alignment}; "
            + $"RPE {(_hasHeading ? "" : "of distances ")}over {Count(_options.RpeFrames, "frame")}, "
            + (_options.RpeEveryStart ? "from every start" : "end to end");
        return new(
            Of, method, Maths.Length(end.X, end.Y), _hasHeading ? Maths.Wrap(-end.Heading) : double.NaN, ErrorsOf(Absolute),
            ErrorsOf(Relative()));
    }

    private PoseErrors ErrorsOf(IEnumerable<Pose> errors)
    {
        var sizes =
            errors.Select(error => (Position: Maths.Length(error.X, error.Y), Heading: Math.Abs(Maths.Wrap(error.Heading))))
            .ToSpool();
        return new(SpreadOf(sizes.Select(size => size.Position)),
            SpreadOf(_hasHeading ? sizes.Select(size => size.Heading) : []));
    }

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
            yield return _hasHeading
                ? to.Estimate.SeenFrom(from.Estimate).SeenFrom(to.Truth.SeenFrom(from.Truth))
                : new(0, to.Estimate.DistanceTo(from.Estimate) - to.Truth.DistanceTo(from.Truth), 0, 0);
        }
    }
}
