using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Comparing;

namespace PiHarness.Robots.Checks;

/// <summary>Finds how a gyro is mounted, its scale and its bias, from how its three axes follow the robot's turns.</summary>
internal sealed class GyroCheck
{
    /// <summary>A tilt of 12° costs 2% of each turn.</summary>
    private const double MaxTilt = 12 * Maths.Degree;

    /// <summary>In radians in a second. It turns a heading by 30° in a minute.</summary>
    private const double MaxBias = 0.5 * Maths.Degree;

    private static readonly (double Factor, string Unit)[] Units =
    [
        (1 / Maths.Degree, "degrees in a second"), (1000 / Maths.Degree, "millidegrees in a second"), (60 / Math.Tau, "rpm"),
        (1000, "milliradians in a second"), (1 / Math.Tau, "turns in a second"),
        (Maths.Degree, "radians, but converted once more"),
    ];

    private readonly CleanedTrace _trace;
    private readonly TimedSignal _rates;
    private readonly Travel _totals;
    private readonly Direction _declaredUp;

    private double _scale = 1, _bias;

    public GyroCheck(CleanedTrace trace, TimedSignal rates)
    {
        (_trace, Up, _declaredUp) = (trace, Direction.UpOf(trace.Profile), Direction.UpOf(trace.Profile));
        var (scale, bias) = (trace.Profile.GyroScale, Up * (trace.Profile.GyroBias * Maths.Degree));
        _rates = scale == 1 && bias.Length == 0 ? rates : rates.Changed(rate =>
            new(rate.Time, scale * rate[0] - bias.X, scale * rate[1] - bias.Y, scale * rate[2] - bias.Z));
        _totals = Travel.Of(_rates, Odometry.Gained);
    }

    /// <summary>The axis about which it turns as the robot does.</summary>
    public Direction Up { get; private set; }

    /// <summary>Null until it is held against something.</summary>
    public TurnFit? Fit { get; private set; }

    /// <summary>Whether its sign or its unit was taken from the reference, which it then cannot check in return.</summary>
    public bool IsMended => Up != _declaredUp || _scale != 1;

    /// <summary>Whether its scale was fitted to the reference, and is no more exact than that fit.</summary>
    public bool IsScaleFitted { get; private set; }

    public bool KnowsBias { get; private set; }

    public bool AgreesAsDeclared(TurnReference reference) => Along(_declaredUp, reference).Agrees(ReferenceSource.Slight);

    /// <summary>As totals of a motion, with what is known of its faults taken out.</summary>
    public Travel Turns() =>
        _totals.Changed(total => new(total.Time, 0, 0, (Direction.Of(total).Dot(Up) - _bias * total.Time) / _scale));

    /// <summary>Likewise, as the profile reads it.</summary>
    public Travel TurnsAsRead() => _totals.Changed(total => new(total.Time, 0, 0, Direction.Of(total).Dot(_declaredUp)));

    /// <param name="gravity">Where an accelerometer says that up is.</param>
    /// <param name="isUpright">Whether the IMU's orientation turns as the reference does. Null if it gives none.</param>
    public void HoldAgainst(TurnReference reference, Direction? gravity, bool? isUpright)
    {
        new GyroPlateaus(_rates, _totals, reference, _trace.Findings).LeaveOut();
        var lag = FindLag(reference);
        var axes =
            new Direction[] { new(1, 0, 0), new(0, 1, 0), new(0, 0, 1) }.Select(axis => Along(axis, reference, lag)).ToList();
        double Sure(TurnFit fit) => Math.Abs(fit.Slope) > 4 * fit.SlopeError ? fit.Slope : 0;
        var slopes = new Direction(Sure(axes[0]), Sure(axes[1]), Sure(axes[2]));
        var found = slopes.Length > 0 && slopes.AngleTo(_declaredUp) > MaxTilt ? slopes.Rounded(MaxTilt) : _declaredUp;
        var fit = Fit = Along(found, reference, lag);
        if (fit.Follows)
        {
            Up = found;
            CheckMounting(reference, gravity, isUpright);
            CheckScale(reference, fit);
        }
        else if (fit.HasTurns && reference.IsConfirmed)
        {
            var isDead = _rates.Samples.Steps().All(step => Direction.Of(step.After - step.Before).Dot(_declaredUp) == 0);
            Report(isDead ? FindingKind.StuckSensor : FindingKind.OdometryMismatch,
                $"None of the gyro's axes follows the turns of {reference.Name}, which a second source bears out. "
                + (isDead ? $"Its reading about {_declaredUp.InWords} never changes. " : "")
                + "Check that the IMU is fixed to the robot, and that its driver does not repeat old readings.");
        }

        CheckBias(fit, AtRest(reference, lag));
    }

    public string InWords(TurnReference reference) => Fit is { Follows: true } fit
        ? (Up == _declaredUp ? "The gyro" : $"About its axis {Up.InWords}, the gyro")
            + $" reads {Quantity(Math.Round(fit.Slope, 3))} times the turn of {reference.Name}, over "
            + $"{ComparisonAnswer.Degrees(fit.Turning)}. "
            + (KnowsBias ? $"Its bias is {Rate(_bias / _scale)}." : "Its bias does not show, since the robot never rests.")
        : $"The gyro could not be told against {reference.Name}: " + (Fit is { HasTurns: true }
            ? $"it reads {Quantity(Math.Round(Fit.Slope, 2) + 0.0)} times that turn, and follows it poorly."
            : "the robot hardly turns.");

    private static string Rate(double radians) => $"{Quantity(Math.Round(radians / Maths.Degree, 2) + 0.0)}°/s";

    private TurnFit Along(Direction axis, TurnReference reference, double lag = 0) =>
        new(reference, _totals, change => Direction.Of(change).Dot(axis), lag);

    /// <summary>What it reads while the wheels and the reference both stand, and the standard error of that.</summary>
    private (double Bias, double Error)? AtRest(TurnReference reference, double lag)
    {
        const double Margin = 0.25;
        var wheels = new Travel(_trace.Ticks);
        bool Stands(double time) => wheels.Knows(time, time) && reference.Motion.Knows(time, time) && _totals.Knows(time, time)
            && _trace.Kinematics.SizeOf(wheels.Between(time - Margin, time + Margin)) == 0
            && _trace.Kinematics.SizeOf(wheels.Between(time - Margin, time)) == 0
            && Math.Abs(reference.Motion.Between(time - Margin, time + Margin).Motion.Turn) < 8 * reference.Noise;
        var still = _rates.Samples.Thinned(20_000).Where(rate => Stands(rate.Time - lag))
            .Select(rate => Direction.Of(rate).Dot(Up)).ToList();
        var middle = still.ThinnedMedian();
        return still.Count >= 5 ? (middle, 1.25 * still.Select(rate => rate - middle).Scatter() / Math.Sqrt(still.Count)) : null;
    }

    private double FindLag(TurnReference reference)
    {
        double[] Axes(double from, double to) =>
            _totals.Between(from, to) is var change ? [change[0], change[1], change[2], change.Time] : [];
        var lag = Lag.Find(_totals, reference.Motion, Axes, change => [change.Motion.Turn], new(), reference.Noise);
        if (lag.IsFault && reference.IsConfirmed)
        {
            Report(FindingKind.Latency,
                $"The gyro is {Quantity(Math.Round(Math.Abs(lag.Seconds), 3), "s")} {(lag.Seconds > 0 ? "behind" : "ahead of")} "
                + $"{reference.Name}. Stamp each of its samples when it is measured, from the same clock.");
        }

        return lag.Seconds;
    }

    private void CheckMounting(TurnReference reference, Direction? gravity, bool? isUpright)
    {
        if (Up == _declaredUp)
        {
            return;
        }

        var (isFlipped, isFelt) = (Up.AngleTo(_declaredUp) > Math.PI - MaxTilt, gravity?.AngleTo(Up) < 2 * MaxTilt);

        // If the rest of the IMU is the right way up, 'imuUp' would mend the gyro and spoil that rest.
        var isSign = isFlipped && !isFelt && (isUpright ?? gravity?.AngleTo(_declaredUp) < 2 * MaxTilt);
        var mend = isSign
            ? $"mend that sign in its driver, or set 'gyroScale' to {Quantity(-_trace.Profile.GyroScale)} in the profile"
            : $"set 'imuUp' to {Up.InWords} in the profile";
        var fact = isFlipped
            ? $"The gyro turns one way, and {reference.Name} the other."
            : $"The robot's turns show about the IMU's axis {Up.InWords}, and not about {_declaredUp.InWords}.";
        if (!isFlipped || isFelt || reference.IsConfirmed)
        {
            var proof = isFelt ? $"The accelerometer has its axis {Up.InWords} up. "
                : isFlipped ? "A third source bears the latter out. " : "";
            Report(FindingKind.ImuMounting, isSign
                ? $"{fact} {proof}The rest of the IMU has {_declaredUp.InWords} up, so the gyro's sign is wrong: {mend}."
                : $"{fact} {proof}So the IMU is mounted otherwise than the profile says: {mend}.");
            return;
        }

        var cause = isSign
            ? "the gyro's sign is wrong"
            : $"the IMU's axis {_declaredUp.InWords} points down, as when it is upside down or reports north-east-down";
        _trace.Findings.Add(
            new Finding(Question.Imu, FindingKind.ImuMounting, _totals.Totals[0].Time,
                $"{fact} Either {cause}, or the wheels are at fault. Nothing else here decides. To tell, turn the robot to the "
                + $"left by hand, with its wheels on the floor. If the gyro reads negative, {mend}. If it reads positive, "
                + MirroredWheels.Test(_trace.Kinematics))
            {
                OrElse = MirroredWheels.Kinds(_trace.Kinematics),
            },
            "gyro");
    }

    /// <summary>Against the wheels alone, only a unit's factor is the gyro's for sure. Any other may be the track's.</summary>
    private void CheckScale(TurnReference reference, TurnFit fit)
    {
        var (factor, unit) =
            Array.Find(Units, known => Math.Abs(Math.Log(fit.Slope / known.Factor)) < (reference.IsConfirmed ? 0.07 : 0.12));
        unit = reference.IsConfirmed || fit.Unexplained < 0.3 ? unit : null;
        if (unit is not null || (reference.IsConfirmed && !fit.Agrees(reference.ScaleError)))
        {
            (_scale, IsScaleFitted) = (unit is null ? fit.Slope : factor, unit is null);
            Report(FindingKind.ImuScale,
                $"The gyro reads {Quantity(fit.Slope)} times the turn of {reference.Name}"
                + (unit is null ? ", which a second source bears out. Check its range and its calibration" : ", as if in "
                    + $"{unit}. Have it give rad/s")
                + $", or set 'gyroScale' to {Quantity(_trace.Profile.GyroScale / _scale)} in the profile.");
        }
    }

    private void CheckBias(TurnFit fit, (double Bias, double Error)? atRest)
    {
        var (bias, error) = atRest ?? (fit.Follows ? (fit.Drift, fit.DriftError) : (0, double.PositiveInfinity));
        KnowsBias = error / _scale < MaxBias / 2 || Math.Abs(bias) > 8 * error;
        _bias = KnowsBias ? bias : 0;
        if (Math.Abs(_bias) / _scale > MaxBias && Math.Abs(_bias) > 4 * error)
        {
            Report(FindingKind.ImuBias,
                $"The gyro reads {Rate(_bias / _scale)} when the robot does not turn. Have its driver measure that at rest and "
                + "take it off, or set 'gyroBias' to "
                + $"{Quantity(Math.Round(_trace.Profile.GyroBias + _bias / _scale / Maths.Degree, 2))} in the profile.");
        }
    }

    private void Report(FindingKind kind, string message) =>
        _trace.Findings.Add(Question.Imu, kind, _totals.Totals[0].Time, "gyro", message);
}
