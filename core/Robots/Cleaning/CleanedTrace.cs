using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Cleaning;

/// <summary>
/// Asks whether a trace is sound, which needs no ground truth, and leaves its signals fit for the other questions.
/// </summary>
internal sealed class CleanedTrace
{
    /// <summary>No robot steers by odometry that is read less often than this, in seconds.</summary>
    private const double MaxInterval = 2;

    private readonly Dictionary<SignalKind, TimedSignal?> _signals = [];
    private Travel? _motion;

    /// <exception cref="InputException">It has too few samples of the robot's motion.</exception>
    public CleanedTrace(RawTrace raw)
    {
        Raw = raw;
        var leading = raw.Leading
            ?? throw new Place(raw.Path).Error("there is nothing to compare: it has no sample of the wheels. Check the file.");
        (TimeScale, HasWheels) = (ScaleOf(leading), leading.Kind <= SignalKind.WheelSpeeds);
        var counted = HasWheels ? new CountedWheels(raw, leading, TimeScale) : null;
        foreach (var kind in Enum.GetValues<SignalKind>()
            .Where(kind => kind is > SignalKind.WheelSpeeds and < SignalKind.Commands))
        {
            _signals[kind] = raw[kind] is { } signal ? Mend(signal, isLeading: signal == leading) : null;
        }

        Ticks = counted?.Ticks ?? WheelsBehind(leading);
        Tick = Kinematics.Tick(Kinematics.Wheels[0]) * (counted?.Grain ?? 1);
        _signals[SignalKind.Truth] = this[SignalKind.Truth] is { } truth ? OnTheAxle(WithoutIdleHeading(truth)) : null;
    }

    public RawTrace Raw { get; }

    public RobotProfile Profile => Raw.Profile;

    public Kinematics Kinematics => Raw.Kinematics;

    public Findings Findings => Raw.Findings;

    /// <summary>Turns the file's times into seconds, if they plainly are not.</summary>
    public double TimeScale { get; }

    /// <summary>False if the wheels were worked out from the recorded odometry or twist.</summary>
    public bool HasWheels { get; }

    /// <summary>Running totals, from zero. A steering angle is totalled over time.</summary>
    public TimedSignal Ticks { get; private set; }

    /// <summary>The least travel that the wheels' readings show, in metres.</summary>
    public double Tick { get; }

    /// <summary>The body's motion by the wheels and the profile.</summary>
    public Travel Motion => _motion ??= Travel.Of(
        Ticks, (before, after) => Sample.Of(0, Kinematics.MotionOf(Kinematics.InMetres(after - before))));

    /// <summary>Any signal but the wheels, their speeds and the commands. Null if it has no valid sample.</summary>
    public TimedSignal? this[SignalKind kind] => _signals[kind];

    /// <summary>The same robot, on another drive.</summary>
    public CleanedTrace With(TimedSignal ticks)
    {
        var other = (CleanedTrace)MemberwiseClone();
        (other.Ticks, other._motion) = (ticks, null);
        return other;
    }

    private TimedSignal? Mend(RawSignal signal, bool isLeading)
    {
        var isPose = signal.Kind is SignalKind.Odometry or SignalKind.Truth;
        if (signal.Kind == SignalKind.Orientation)
        {
            MarkOddQuaternions(signal.Samples);
        }

        if (!isPose && !isLeading && signal.IsNeverFilledIn())
        {
            return null;
        }

        // A tracker that knows no heading may send a quaternion of zeros.
        signal.HasHeading &= signal.Kind != SignalKind.Truth || signal.Samples.Any(sample => !double.IsNaN(sample[2]));
        var least = signal.Kind == SignalKind.Truth ? Math.Max(0.1, Profile.Track) : 0.01;
        var timed = new Timeline(signal, Findings, TimeScale, signal.Kind <= SignalKind.Twist ? Profile.Latency : 0)
        {
            Interleaving = new(signal, (one, other) => isPose ? one.Pose.DistanceTo(other.Pose) : 0, least),
        }.Mend(signal.HasHeading ? signal.Samples : signal.Samples.Select(WithoutHeading).ToSpool());
        var isTotal = isPose || signal.Kind is SignalKind.Orientation or SignalKind.Compass;
        return timed.Samples.Count == 0 ? null : isTotal ? Repeats.Without(timed, change => change.Largest, Findings) : timed;
    }

    private static Sample WithoutHeading(Sample pose) => new(pose.Time, pose[0], pose[1]) { Row = pose.Row };

    private static void MarkOddQuaternions(Spool<Sample> samples)
    {
        for (var index = 0; index < samples.Count; index++)
        {
            if (samples[index] is var turn && !Odometry.IsUnit(turn[0], turn[1], turn[2], turn[3]))
            {
                samples[index] = new(turn.Time, double.NaN) { Row = turn.Row };
            }
        }
    }

    /// <summary>Such a tracker may also send one and the same quaternion, while the wheels turn and its path bends.</summary>
    private TimedSignal WithoutIdleHeading(TimedSignal truth)
    {
        var first = truth.Samples[0].Pose;
        if (truth.Raw.HasHeading && truth.Poses.All(pose => pose.Heading == first.Heading)
            && Motion.Totals.Any(total => Math.Abs(total.Motion.Turn) > 0.5)
            && truth.Poses.Select(pose => pose.SeenFrom(first)) is var path
            && path.Max(pose => Math.Abs(pose.Y)) > 0.1 * path.Max(pose => Math.Abs(pose.X)))
        {
            Findings.Note("The heading of the ground truth never changes, so only its positions are used.");
            truth.Raw.HasHeading = false;
        }

        return truth;
    }

    private TimedSignal OnTheAxle(TimedSignal truth) => !truth.Raw.HasHeading || Profile.Marker.All(part => part == 0)
        ? truth
        : truth.Changed(marker => Sample.Of(Profile.MarkerPose.Inverse().PlacedAt(marker.Pose) with { Time = marker.Time }));

    private TimedSignal WheelsBehind(RawSignal leading)
    {
        Findings.Note(
            $"The recording has no wheels, so they are worked out from {leading.Name}, and the driver's sums go unchecked.");
        var signal = this[leading.Kind] is { Samples.Count: >= 2 } found ? found : throw new Place(Raw.Path).Error(
            $"there is nothing to compare: {leading.Name} has fewer than the two samples that the least motion takes.");
        Motion Step(Sample before, Sample after) => leading.Kind == SignalKind.Odometry
            ? Odometry.StepBetween(before.Pose, after.Pose)
            : Odometry.Gained(before, after).Motion;
        return signal with
        {
            Samples = signal.Samples.Totals((before, after) =>
                Kinematics.InTicks(Kinematics.JointsFor(Step(before, after)) with { Time = after.Time - before.Time })),
        };
    }

    private double ScaleOf(RawSignal leading)
    {
        var joint = Kinematics.Wheels[0];
        var times = leading.Samples.Where(sample => !double.IsNaN(sample[joint])).Select(sample => sample.Time);
        var interval = times.Steps().Select(step => step.After - step.Before).Where(gap => gap > 0 && double.IsFinite(gap))
            .ThinnedMedian();
        var thousands = interval == 0 ? 0
            : Profile.Rate is { } rate ? Math.Round(Math.Log10(interval * rate) / 3)
            : Math.Max(0, Math.Ceiling(Math.Log10(interval / MaxInterval) / 3));
        var scale = Math.Pow(1000, -Math.Clamp(thousands, -3, 3));
        var start = times.FirstOrDefault(double.IsFinite) * scale;

        // Shuffled rows lie far apart, but their whole span shows the true interval.
        scale = scale < 1 && Profile.Rate is null && (times.Max() - times.Min()) / times.Count() < MaxInterval / 2 ? 1 : scale;
        if (scale != 1)
        {
            Findings.Add(Question.Trace, FindingKind.Units, start, "time",
                $"The samples of {leading.Name} are {Quantity(interval)} apart, which cannot be seconds: they are taken as "
                + $"{Quantity(interval * scale, "s")}. "
                + "Give 'timeUnit' in the profile or, if they really are read at that pace, 'rate'.");
        }
        else if (interval * Profile.Rate > 1.5)
        {
            Findings.Add(Question.Trace, FindingKind.Dropout, start, "rate",
                $"The wheels are read at {Quantity(1 / interval, "Hz")}, "
                + $"and the profile's 'rate' is {Quantity(Profile.Rate!.Value, "Hz")}. "
                + "Check the link and the recorder's queue, or mend the rate.");
        }

        return scale;
    }
}
