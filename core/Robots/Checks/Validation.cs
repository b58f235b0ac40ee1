using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Comparing;
using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Checks;

/// <summary>
/// Asks of a recording, in turn: is it sound, does its driver compute rightly, does its odometry match the world, and do its IMU
/// and its compass follow the motion?
/// </summary>
public sealed class Validation
{
    private readonly ValidationOptions _options;
    private readonly Comparisons? _comparisons;

    /// <exception cref="InputException">The recording cannot be read, or its signals are of different times.</exception>
    public Validation(string path, RobotProfile profile, ValidationOptions options)
    {
        _options = options;
        Trace = new(RawTrace.Read(path, options.TruthPath, profile, options.Cancellation));
        if (!options.SoundnessOnly)
        {
            Pairing = Trace[SignalKind.Truth] is { } truth
                ? TruthPairing.Of(Trace.Ticks, truth, options.PairWithin) ?? throw TruthPairing.None(Trace, truth)
                : null;
            _comparisons = new(Trace, options);
        }

        if (_comparisons?.World is null && Trace.HasWheels && Trace.Kinematics.HasSpareWheels)
        {
            var comparison = MotionComparison.OfMotion(Trace, Trace.Motion, ReferenceSource.OtherWheels, Trace.Findings);
            Blame.OnTheWheels(comparison, profile, Trace.Findings);
            Trace.Ticks.Raw.WasHeldAgainst("each other", comparison.Shortfall is null);
        }
    }

    internal CleanedTrace Trace { get; }

    /// <summary>Of the wheels with the ground truth.</summary>
    internal TruthPairing? Pairing { get; }

    /// <summary>Where there are no wheels, the recorded poses say more than the wheels that were worked out from them.</summary>
    private (string Name, IEnumerable<Pose> Poses) Path => !Trace.HasWheels && Trace[SignalKind.Odometry] is { } own
        ? (own.Raw.Name, FromTheOrigin(own))
        : ($"our integration of {Trace.Ticks.Raw.Name}", Trace.Ticks.Samples.Integrate(Trace.Kinematics, _options.Rule));

    public TraceResult Result()
    {
        var (ticks, findings, errors) = (Trace.Ticks.Samples, Trace.Findings.InOrder().ConvertAll(AsAskedFor), Errors().ToList());
        var accuracies = errors.ConvertAll(error => error.Accuracy());
        return new(Trace.Raw.Path)
        {
            Error = _comparisons is { HasAny: false }
                ? "there is nothing to compare the wheels with: no ground truth, IMU, odometry or commands. "
                    + "Give --truth FILE or --driver NAME, or ask for no more than this with --soundness-only."
                : null,
            Robot = Trace.Profile.Name,
            Drive = Trace.Profile.Drive.Text,
            IsSimulated = Trace.Raw.IsSimulated,
            Duration = ticks[^1].Time - ticks[0].Time,
            PathLength =
                Trace.Motion.Totals.Steps().Select(step => step.After - step.Before).Sum(step => Maths.Length(step[0], step[1])),
            End = Path.Poses.Last().PlacedAt(errors.FirstOrDefault()?.Frame ?? default),
            Accuracies = accuracies,
            Corrections = _comparisons?.World?.Corrections,
            Signals = [.. Trace.Raw.Listed.Select(Explained)],
            Answers = [.. new Answers(Trace, _comparisons, accuracies).All],
            Findings = findings,
            Notes = [.. Trace.Findings.Notes.Distinct()],
            Figures = [.. Figures(findings, errors)],
        };
    }

    /// <summary>That fault shares its kind with those that no calibration mends.</summary>
    internal bool IsOfTheSteeringsZero(Finding finding) => finding.Kind == FindingKind.OdometryMismatch
        && _comparisons?.Truth is { Diagnosis.Chosen: var chosen } truth && finding.Time == truth.FirstSign
        && chosen.Faulty.Any(dimension => dimension.Kind == DimensionKind.SteeringZero);

    private static IEnumerable<Pose> FromTheOrigin(TimedSignal poses) =>
        poses.Samples[0].Pose is var first ? poses.Poses.Select(pose => pose.SeenFrom(first)) : [];

    private Finding AsAskedFor(Finding finding) => finding with
    {
        Severity = _options.Allowed.Contains(finding.Kind) ? Severity.Warning
            : _options.IsStrict ? Severity.Error : finding.Severity,
    };

    private TraceSignal Explained(TraceSignal signal) =>
        _options.SoundnessOnly && signal is { ReadAs: not null, WhyUnchecked: not null }
        ? signal with { WhyUnchecked = "only for soundness, as was asked" }
        : signal;

    /// <summary>Of our own integration first, and then of each driver's poses.</summary>
    private IEnumerable<TrajectoryError> Errors()
    {
        if (Pairing is not { } pairing || Trace[SignalKind.Truth] is not { } truth)
        {
            yield break;
        }

        Pose? marker = truth.Raw.HasHeading ? null : Trace.Profile.MarkerPose;
        yield return new(Path.Name, Path.Poses, pairing, marker, _options);
        if (_comparisons?.Recorded is not null && Trace[SignalKind.Odometry] is { } recorded
            && TruthPairing.Of(recorded, truth, _options.PairWithin) is { } pairs)
        {
            yield return new("the driver's recorded poses", recorded.Poses, pairs, marker, _options);
        }

        if (_comparisons?.Driver?.Output is { } output && output.All(pose => Sample.Of(pose).IsSane))
        {
            yield return new("the poses that the driver gives now", output, pairing, marker, _options);
        }
    }

    private IEnumerable<Figure> Figures(List<Finding> findings, List<TrajectoryError> errors)
    {
        var frame = errors.FirstOrDefault()?.Frame ?? default;
        IEnumerable<Pose>? Placed(IEnumerable<Pose>? poses) => poses?.Select(pose => pose.PlacedAt(frame));
        (string Label, IEnumerable<Pose>? Poses)[] paths =
        [
            ("ground truth", Trace[SignalKind.Truth]?.Poses),
            (Trace.HasWheels ? "from the wheels" : Trace.Ticks.Raw.Name, Placed(Path.Poses)),
            ("recorded odometry", Placed(Trace.HasWheels && Trace[SignalKind.Odometry] is { } own ? FromTheOrigin(own) : null)),
            ("the driver", Placed(_comparisons?.Driver?.Output.Where(pose => !double.IsNaN(pose.Time)))),
        ];

        // A driver that agrees to the millimetre would only hide the path of the wheels.
        var differs = findings.Exists(finding => finding.Question != Question.Imu && finding.IsFault)
            || errors.Exists(error => error.Absolute.Last().DistanceTo(errors[0].Absolute.Last()) > 0.01 * Trace.Profile.Track);
        var faults = findings.FindAll(finding => finding.IsFault && finding.Question != Question.Imu);
        yield return TraceFigures.Paths((differs ? paths : paths[..2]).Where(path => path.Poses is not null)!, faults);
        IEnumerable<Figure> others =
        [
            .. errors.Count > 0 ? [TraceFigures.Errors(differs ? errors : errors[..1], faults)] : Array.Empty<Figure>(),
            .. faults.Exists(finding => finding.Kind != FindingKind.VelocityMismatch) && Trace.HasWheels
                ? WheelSpeeds(faults)
                : [],
            .. _comparisons?.Velocities.Figures ?? [], .. _comparisons?.Imu.Figures ?? [],
        ];
        foreach (var figure in others)
        {
            yield return figure;
        }
    }

    private IEnumerable<Figure> WheelSpeeds(List<Finding> findings)
    {
        var kinematics = Trace.Kinematics;
        var curves = new[] { _comparisons?.Truth ?? _comparisons?.Recorded, _comparisons?.Commands }.OfType<MotionComparison>()
            .Where(comparison => comparison.Source.Shows == Shows.Poses)
            .Select(comparison => ($"by {comparison.Source.Name}", comparison.Windows.Reference.Changed(total =>
                kinematics.InTicks(kinematics.JointsFor(total.Motion) with { Time = total.Time }))))
            .Prepend(("by its counts", new(Trace.Ticks))).ToList();
        return kinematics.Wheels.DistinctBy(wheel => kinematics.Sources[wheel]).Select(wheel => TraceFigures.Rates(
            $"{kinematics.Joints[wheel].Name}-wheel", $"The speed of {kinematics.NameOf(wheel)}", new("speed", "m/s"),
            change => change[wheel] * kinematics.Tick(wheel), curves, findings));
    }
}
