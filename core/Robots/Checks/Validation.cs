using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Checks;

/// <summary>
/// Asks of a recording, in turn: is it sound, does its driver compute rightly, and does its odometry match the world?
/// </summary>
public sealed class Validation
{
    private readonly ValidationOptions _options;
    private readonly DriverCheck? _driver;
    private readonly MotionComparison? _recorded, _world;
    private readonly TrajectoryError? _error;

    /// <exception cref="InputException">The recording cannot be read, or holds nothing to compare.</exception>
    public Validation(string path, RobotProfile profile, ValidationOptions options)
    {
        _options = options;
        Trace = new(RawTrace.Read(path, options.TruthPath, profile, options.Cancellation));
        if (!options.SoundnessOnly)
        {
            RefuseNothingToCompare();
            Pairing = Trace.Truth is { } truth ? TruthPairing.Of(Trace, truth, options.PairWithin) : null;
            _error = Pairing is null ? null : new(Pairing.Samples, Drivetrain, options with { PairWithin = Pairing.Within });
            _driver = options.Driver is { } driver ? new(Trace, driver) : null;
            _recorded = Compare(Trace.Recorded, ReferenceSource.Recorded);
            _world = Compare(Trace.Truth, ReferenceSource.Truth) ?? Compare(Headings(Trace.TurnRates), ReferenceSource.Gyro);
        }
    }

    internal CleanedTrace Trace { get; }

    internal TruthPairing? Pairing { get; }

    private Drivetrain Drivetrain => Trace.Profile.Drivetrain;

    private IEnumerable<Pose> Poses => Trace.Ticks.Samples.Integrate(Drivetrain, _options.Rule);

    public TraceResult Result()
    {
        var (ticks, findings, accuracy) = (Trace.Ticks.Samples, Trace.Findings.InOrder(), _error?.Accuracy());
        return new(Trace.Raw.Path)
        {
            Robot = Trace.Profile.Name,
            IsSimulated = Trace.Raw.IsSimulated,
            Duration = ticks[^1].Time - ticks[0].Time,
            PathLength = ticks.Steps().Sum(step => Math.Abs((step.After - step.Before).InMetres(Drivetrain).Forward)),
            End = Poses.Last().PlacedAt(_error?.Frame ?? default),
            Accuracy = accuracy,
            Corrections = _world?.Corrections,
            Answers = [Soundness(), DriverAnswer(), WorldAnswer(accuracy)],
            Findings = findings,
            Notes = [.. Trace.Findings.Notes.Distinct()],
            Figures = [.. Figures(findings)],
        };
    }

    private static string InWords(Corrections? corrections)
    {
        // Adding zero rids a rounded zero of its sign.
        static string Off(double factor) =>
            FormattableString.Invariant($"{Math.Round(100 * (factor - 1), 2) + 0.0:+0.00;-0.00}%");
        (double Value, string Words)[] parts = corrections is null ? [] :
        [
            (corrections.Diameter, $"wheels {Off(corrections.Diameter)}"),
            (corrections.WheelRatio, $"right over left {Off(corrections.WheelRatio)}"),
            (corrections.Track, $"track {Off(corrections.Track)}"),
            (corrections.Latency, $"wheels late by {Quantity(Math.Round(corrections.Latency, 3), "s")}"),
        ];
        var known = string.Join(", ", parts.Where(part => !double.IsNaN(part.Value)).Select(part => part.Words));
        return known == "" ? "" : $" Against the profile: {known}.";
    }

    private void RefuseNothingToCompare()
    {
        if (Trace is { Truth: null, Recorded: null, TurnRates: null } && _options.Driver is null)
        {
            throw new Place(Trace.Raw.Path).Error(string.Join(' ', Trace.Findings.Notes.Prepend(
                "there is nothing to compare the wheels with: no ground truth, gyro or odometry. "
                + "Give --truth FILE or --driver NAME, or check only times and counters with --soundness-only.")));
        }
    }

    private MotionComparison? Compare(TimedSignal<Pose>? poses, ReferenceSource source)
    {
        _options.Cancellation.ThrowIfCancellationRequested();
        var ticks = Trace.Ticks.Samples;
        return poses is null ? null
            : poses.Samples[0].Time < ticks[^1].Time && poses.Samples[^1].Time > ticks[0].Time
                ? new(Trace.Ticks, poses, source, Trace.Profile, Trace.Findings)
                : throw new Place(Trace.Raw.Path)
                    .Error($"there is nothing to compare: the times of {source.Name} and of the wheels "
                    + "do not overlap. Stamp both from one clock.");
    }

    /// <summary>Sums a gyro's rates, less what it reads while the wheels stand.</summary>
    private TimedSignal<Pose>? Headings(TimedSignal<Pose>? rates)
    {
        if (rates is null)
        {
            return null;
        }

        var wheels = Travel.Of(Trace.Ticks, Drivetrain);
        var bias = rates.Samples.Where(rate => wheels.Between(rate.Time - 0.25, rate.Time + 0.25).Size == 0)
            .Select(rate => rate.Heading).ThinnedMedian();
        var headings = new Spool<Pose> { rates.Samples[0] with { Heading = 0 } };
        foreach (var (before, after) in rates.Samples.Steps())
        {
            var turn = ((before.Heading + after.Heading) / 2 - bias) * (after.Time - before.Time);
            headings.Add(after with { Heading = headings[^1].Heading + turn });
        }

        return rates with { Samples = headings };
    }

    private Answer Soundness() => new(
        Question.Trace,
        Trace.Ticks.Samples.Count,
        $"The wheels are read every {Quantity(Trace.Ticks.Interval, "s")}, "
        + $"give or take {Quantity(Math.Round(Trace.Ticks.Jitter, 6), "s")}.");

    private Answer DriverAnswer()
    {
        var (compared, parts) = (0, new List<string>());
        if (_driver is not null)
        {
            compared += _driver.Output.Count;
            parts.Add(_driver.Rule is { } rule
                ? $"The driver follows the {rule.Word()} rule to within rounding, also across a wrap of its counters."
                : "The driver departs from an independent integration of the same counts.");
        }

        if (_recorded is not null)
        {
            compared += Trace.Recorded!.Samples.Count;
            parts.Add($"The recorded odometry is held against the wheels.{InWords(_recorded.Corrections)}");
        }

        return new(Question.Driver, compared, string.Join(' ', parts.DefaultIfEmpty("It needs --driver, or recorded odometry.")));
    }

    private Answer WorldAnswer(Accuracy? accuracy)
    {
        var corrections = InWords(_world?.Corrections);
        if (accuracy is { Ape.Position: var ape, Rpe.Position: var rpe, EndError: var end })
        {
            var errors = $"APE {Quantity(ape.Rmse, "m")}, RPE {Quantity(rpe.Rmse, "m")}, end error {Quantity(end, "m")}.";
            return new(Question.World, ape.Count, errors + corrections);
        }

        return _world is null
            ? new(Question.World, 0, "It needs ground truth, or a gyro.")
            : new(Question.World, Trace.TurnRates!.Samples.Count, $"Only the turns are checked, by the gyro.{corrections}");
    }

    private IEnumerable<Figure> Figures(List<Finding> findings)
    {
        IEnumerable<Pose>? Placed(IEnumerable<Pose>? poses) => poses?.Select(pose => pose.PlacedAt(_error?.Frame ?? default));
        (string Label, IEnumerable<Pose>? Poses)[] paths =
        [
            ("ground truth", Trace.Truth?.Samples),
            ("from the wheels", Placed(Poses)),
            ("recorded odometry", Placed(Trace.Recorded?.Samples.Select(pose => pose.SeenFrom(Trace.Recorded.Samples[0])))),
            ("the driver", Placed(_driver?.Output.Where(pose => !double.IsNaN(pose.Time)))),
        ];

        // A sound driver's path would only hide that of the wheels.
        var shown = findings.Exists(finding => finding.Question == Question.Driver) ? paths : paths[..2];
        yield return TraceFigures.Paths(shown.Where(path => path.Poses is not null)!, findings);
        if (_error is not null)
        {
            yield return TraceFigures.Error(_error.Absolute, findings);
        }

        var other = Trace.Truth is not null && _world is not null ? (ReferenceSource.Truth.Name, _world.Travels.Implied)
            : _recorded is not null ? (ReferenceSource.Recorded.Name, _recorded.Travels.Implied)
            : ((string, Travel)?)null;
        foreach (var side in Enum.GetValues<WheelSide>().Where(_ => findings.Count > 0))
        {
            yield return TraceFigures.Speed(
                side, (_world ?? _recorded)?.Travels.Rolled ?? Travel.Of(Trace.Ticks, Drivetrain), other, findings);
        }
    }
}
