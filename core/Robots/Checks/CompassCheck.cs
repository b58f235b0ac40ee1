using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Checks;

/// <summary>Holds a compass, or the heading of an IMU's orientation, against the robot's turns.</summary>
internal sealed class CompassCheck
{
    /// <summary>
    /// A calibrated compass is good to a few degrees. Beyond the second, a robot that steers by it goes astray.
    /// </summary>
    private const double SlightDeviation = 5 * Maths.Degree, MaxDeviation = 8 * Maths.Degree;

    private const double MaxDrift = 0.5 * Maths.Degree;

    private readonly CleanedTrace _trace;
    private readonly TimedSignal _signal;
    private readonly Func<Sample, double> _asDeclared;

    public CompassCheck(CleanedTrace trace, TimedSignal signal)
    {
        (_trace, _signal) = (trace, signal);
        _asDeclared = Heading(Direction.UpOf(trace.Profile), turn => turn);
        Headings = AsDeclared = Unwrapped(_asDeclared);
    }

    public RawSignal Raw => _signal.Raw;

    /// <summary>Its headings as the profile reads them, unwrapped, in the place of a motion's turn.</summary>
    public Travel AsDeclared { get; }

    /// <summary>Likewise, but once it is checked, they are read in the way that fits.</summary>
    public Travel Headings { get; private set; }

    /// <summary>Null unless it follows the reference.</summary>
    public CompassDeviation? Deviation { get; private set; }

    public TurnFit? Fit { get; private set; }

    /// <summary>Whether it is read otherwise than the profile says, to fit the reference.</summary>
    public bool IsMended { get; private set; }

    /// <summary>Over less than half a turn, an error that depends on heading can hide.</summary>
    public bool HasFacedEnough => Deviation?.Coverage > 0.99 * Math.PI;

    private bool IsQuaternion => Raw.Kind == SignalKind.Orientation;

    public bool AgreesAsDeclared(TurnReference reference) =>
        FitOf(Headings, reference).Agrees(Comparing.ReferenceSource.Calibration);

    /// <summary>As totals of a motion, without the error that depends on heading.</summary>
    public Travel Turns() => Headings.Changed(total => new(total.Time, 0, 0, total[2] - (Deviation?.At(total[2]) ?? 0)));

    /// <param name="up">The IMU's upward axis, as its gyro shows it.</param>
    /// <param name="hasBias">Whether the gyro has a bias, which makes the IMU's orientation drift too.</param>
    public void HoldAgainst(TurnReference reference, Direction up, bool hasBias)
    {
        static bool IsNear(TurnFit fit) => fit is { Follows: true, Slope: > 0.6 and < 1.6 };
        var declared = Fit = FitOf(Headings, reference);
        foreach (var (heading, finding) in IsNear(declared) || !declared.HasTurns ? [] : OtherWays(up, reference))
        {
            if (Unwrapped(heading) is var headings && FitOf(headings, reference) is var fit && IsNear(fit))
            {
                (Headings, Fit, IsMended) = (headings, fit, true);
                Report(finding);
                break;
            }
        }

        if (IsNear(Fit))
        {
            CheckDeviation(Deviation = new(reference, Headings), reference, hasBias);
        }
        else if (Fit.HasTurns && reference.IsConfirmed)
        {
            Report(Fault($"The heading of {Raw.Name} does not follow the turns of {reference.Name}, which a second source bears "
                + "out. Check its unit and its axes, and that no magnet or motor is near it."));
        }
    }

    public string InWords(TurnReference reference) => Deviation is { } deviation
        ? $"The heading of {Raw.Name} follows {reference.Name} over {ComparisonAnswer.Degrees(Fit!.Turning)}. Across "
            + $"{ComparisonAnswer.Degrees(deviation.Coverage)} of headings, "
            + (deviation.IsReal ? $"its error depends on the heading by up to {Angle(deviation.Size)}." : "no error shows that "
                + "depends on the heading.")
            + (HasFacedEnough ? "" : " That is too few headings to go by, so record a whole turn.")
            + (deviation.Wander > SlightDeviation
                ? $" In time the two wander apart by ±{Angle(deviation.Wander)}, and which does is unknown."
                : "")
        : $"The heading of {Raw.Name} could not be told against {reference.Name}: "
            + (Fit is { HasTurns: true } ? "the two disagree." : "the robot hardly turns.");

    private static string Angle(double radians) => Quantity(Math.Round(radians / Maths.Degree, 1) + 0.0, "°");

    private static TurnFit FitOf(Travel headings, TurnReference reference) =>
        new(reference, headings, change => change.Motion.Turn);

    private Travel Unwrapped(Func<Sample, double> heading)
    {
        var (first, totals) = (heading(_signal.Samples[0]), new Spool<Sample>());
        foreach (var sample in _signal.Samples)
        {
            totals.Add(new(sample.Time, 0, 0, first += Math.IEEERemainder(heading(sample) - first, Math.Tau)));
        }

        return new(totals, _signal.Interval, _signal.FaultyPeriods.Copy());
    }

    /// <summary>
    /// A heading is that of whichever axis of the IMU lies level. If its upward axis points down the world's z, as in
    /// north-east-down, the world's headings run clockwise.
    /// </summary>
    /// <param name="order">Puts a quaternion's four numbers into the order x, y, z, w.</param>
    private Func<Sample, double> Heading(Direction up, Func<Sample, Sample> order)
    {
        var (first, sign) = (order(_signal.Samples[0]), _trace.Profile.Compass == Rotation.Clockwise ? -1 : 1);
        var level = new Direction[] { new(1, 0, 0), new(0, 1, 0), new(0, 0, 1) }
            .First(axis => !IsQuaternion || Math.Abs(axis.TurnedBy(first).Z) < 0.65);
        sign *= IsQuaternion && up.TurnedBy(first).Z < -0.5 ? -1 : 1;
        return IsQuaternion
            ? turn => level.TurnedBy(order(turn)) is var ahead ? sign * Math.Atan2(ahead.Y, ahead.X) : 0
            : sample => sign * sample[0];
    }

    /// <summary>Each with what to say if it fits. Null if the gyro's mounting has said it.</summary>
    private IEnumerable<(Func<Sample, double> Heading, Finding? Finding)> OtherWays(Direction up, TurnReference reference)
    {
        var other = _trace.Profile.Compass == Rotation.Clockwise ? Rotation.Anticlockwise : Rotation.Clockwise;
        var (fact, mend) = ($"The heading of {Raw.Name} turns one way, and {reference.Name} the other.",
            $"set 'compass' to {other.Word()} in the profile");
        var backwards = reference.IsConfirmed
            ? Fault($"{fact} A third source bears the latter out, so it gives a bearing: {mend}.")
            : Fault($"{fact} Either it gives a bearing, or the wheels are at fault, and nothing else here decides. To tell, turn "
                + $"the robot to the left by hand. If the heading falls, {mend}. If it grows, "
                + MirroredWheels.Test(_trace.Kinematics))
                with
            { OrElse = MirroredWheels.Kinds(_trace.Kinematics) };
        if (!IsQuaternion)
        {
            yield return (sample => -_asDeclared(sample), backwards);
            const string Degrees = "is in degrees. Give radians, or set 'angleUnit' to deg in the profile";
            yield return (sample => _asDeclared(sample) * Maths.Degree,
                Fault($"The heading of {Raw.Name} {Degrees}.") with { Kind = FindingKind.Units });
            yield return (sample => -_asDeclared(sample) * Maths.Degree,
                backwards with { Message = $"{backwards.Message} It also {Degrees}." });
            yield break;
        }

        Finding InOrder(string order) => Fault($"As x, y, z, w, {Raw.Name} disagrees with {reference.Name}. It agrees if its "
            + $"four numbers are taken as {order}. Have the IMU's driver fill in each by its name.");
        yield return (Heading(up, turn => turn), null);
        yield return (sample => -_asDeclared(sample), backwards);
        yield return (Heading(up, turn => new(0, turn[1], turn[2], turn[3], turn[0])), InOrder("w, x, y, z"));
        yield return (Heading(up, turn => new(0, turn[3], turn[0], turn[1], turn[2])), InOrder("y, z, w, x"));
    }

    private void CheckDeviation(CompassDeviation deviation, TurnReference reference, bool hasBias)
    {
        if (deviation.Size > SlightDeviation)
        {
            var finding = Fault($"Against {reference.Name}, the heading of {Raw.Name} is off by up to {Angle(deviation.Size)}, "
                + "and by how much depends on the heading. A magnet or iron on the robot does that: calibrate the magnetometer "
                + "where it is mounted.");
            Report(deviation.Size > MaxDeviation ? finding : finding with { Severity = Severity.Warning });
        }
        else if (reference.IsConfirmed && !Fit!.Agrees(2 * Comparing.ReferenceSource.Slight)
            && !_trace.Findings.HasFault(Question.Imu))
        {
            Report(Fault($"The heading of {Raw.Name} turns {Quantity(Fit.Slope)} times as far as {reference.Name}, which a "
                + "second source bears out. Calibrate it where it is mounted."));
        }

        if (reference is { IsConfirmed: true, IsWheels: false } && !hasBias
            && Math.Abs(deviation.Drift) > MaxDrift + 4 * Fit!.DriftError)
        {
            Report(Fault($"The heading of {Raw.Name} drifts by {Angle(deviation.Drift)} in a second against {reference.Name}. "
                + "It may be summed from a gyro with a bias."));
        }
    }

    private Finding Fault(string message) => new(Question.Imu, FindingKind.Compass, _signal.Samples[0].Time, message);

    private void Report(Finding? finding)
    {
        if (finding is not null)
        {
            _trace.Findings.Add(finding, Raw.Name);
        }
    }
}
