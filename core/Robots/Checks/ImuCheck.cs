using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Comparing;
using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Checks;

/// <summary>Holds a gyro, an accelerometer and any compass against the best account that there is of the robot's turns.</summary>
internal sealed class ImuCheck
{
    private const double Gravity = 9.80665;

    /// <summary>A heading is often smoothed, and so late by up to this many seconds.</summary>
    private const double CompassDelay = 0.5;

    private readonly CleanedTrace _trace;
    private readonly List<(CompassCheck Check, TurnReference Against)> _compasses = [];
    private readonly List<(string Sensor, Finding Finding)> _glitches = [];

    /// <param name="world">The wheels against the ground truth, if there is one.</param>
    public ImuCheck(CleanedTrace trace, MotionComparison? world)
    {
        _trace = trace;
        Gyro = Usable(SignalKind.Gyro) is { } rates ? new(trace, rates) : null;
        var compasses = new[] { Usable(SignalKind.Compass), Usable(SignalKind.Orientation) }.OfType<TimedSignal>()
            .Select(signal => new CompassCheck(trace, signal)).ToList();
        var wheels = new TurnReference(trace.HasWheels ? "the wheels" : trace.Ticks.Raw.Name, trace.Motion, IsConfirmed: false)
        {
            IsWheels = true,
        };
        Reference = world?.Diagnosis is null ? wheels : BestOf(world, wheels, compasses);
        var gravity = CheckGravity();
        if (Gyro is { } gyro)
        {
            // A compass that sides with the wheels against the gyro is the third source.
            var isOutvoted = !Reference.IsConfirmed
                && compasses.Exists(compass => compass.AgreesAsDeclared(wheels) && !FollowsTheGyro(compass));
            var isUpright = compasses.Find(compass => compass.Raw.Kind == SignalKind.Orientation)?.AgreesAsDeclared(Reference);
            gyro.HoldAgainst(Reference with { IsConfirmed = Reference.IsConfirmed || isOutvoted }, gravity, isUpright);
            trace.Raw[SignalKind.Gyro]!.WasHeldAgainst(Reference.Name, gyro.Fit!.HasTurns);
        }

        // A gyro that follows the wheels is the better of the two, since it does not slip.
        var against = Reference.IsConfirmed || Gyro is not { KnowsBias: true, Fit.Follows: true, IsScaleFitted: false }
            ? Reference
            : Gyro.Turns() is var turns
                && new TurnFit(wheels, turns, change => change.Motion.Turn).Agrees(2 * ReferenceSource.Calibration)
                ? new($"the gyro and {wheels.Name}", turns, IsConfirmed: true)
                : new("the gyro", turns, IsConfirmed: false);
        var hasBias = trace.Findings.Has(FindingKind.ImuBias);
        foreach (var compass in compasses)
        {
            compass.HoldAgainst(against, Gyro?.Up ?? Direction.UpOf(trace.Profile), hasBias);
            compass.Raw.WasHeldAgainst(against.Name, compass.Fit!.HasTurns);
            _compasses.Add((compass, against));
        }

        DeadSignals.OfTheGyro(trace, Reference, Reference.IsConfirmed || compasses.Exists(compass => compass.Fit!.Follows));
        FindGlitches();
        _glitches.ForEach(glitch => trace.Findings.Add(glitch.Finding, glitch.Sensor));
    }

    public GyroCheck? Gyro { get; }

    public TurnReference Reference { get; }

    /// <summary>Set if the wheels and the ground truth disagree, and a sensor here agrees with one of them.</summary>
    public ThirdSource? Third { get; private set; }

    public bool HasSensors => Gyro is not null || _compasses.Count > 0;

    /// <summary>What the wheels can be held against in turn, and whether its sign or unit came from them.</summary>
    public (Travel Turns, ReferenceSource Source, RawSignal Raw, bool IsMended)? AsReference =>
        Gyro is { } gyro ? (gyro.Turns(), ReferenceSource.Gyro, _trace.Raw[SignalKind.Gyro]!, gyro.IsMended)
        : _compasses is [var (compass, _), ..] ? (compass.Turns(), ReferenceSource.Compass, compass.Raw, compass.IsMended)
        : null;

    public IEnumerable<Figure> Figures => (Gyro is null ? [] : ImuFigures.OfGyro(Gyro, Reference, GlitchesOf("the gyro")))
        .Concat(_compasses.Select(each => ImuFigures.OfCompass(each.Check, each.Against, GlitchesOf(each.Check.Raw.Name))));

    /// <param name="isInDoubt">Whether a finding on the wheels may as well be the IMU's.</param>
    public Answer Answer(bool isInDoubt)
    {
        (string Name, TurnFit? Fit, string Against)[] fits =
        [
            .. Gyro is null ? [] : new[] { ("the gyro", Gyro.Fit, Reference.Name) },
            .. _compasses.Select(compass => (compass.Check.Raw.Name, compass.Check.Fit, compass.Against.Name)),
        ];
        double Smallest(TurnFit fit) =>
            Math.Ceiling(100 * (Reference.ScaleError + 6 * fit.SlopeError / Math.Abs(fit.Slope))) / 100;
        var smallest = fits.Select(each => each.Fit is { Follows: true } fit ? Smallest(fit) : double.NaN).ToList();
        var isGyroIdle = _trace.Raw[SignalKind.Gyro] is { IsDeclaredAbsent: false } && Gyro is null;
        var isEnough = smallest.TrueForAll(share => share <= 0.25) && Gyro is not { KnowsBias: false } && !isGyroIdle
            && Gyro?.Fit!.Agrees(Reference.ScaleError) != false && _compasses.TrueForAll(compass => compass.Check.HasFacedEnough);
        string?[] parts =
        [
            Gyro?.InWords(Reference), .. _compasses.Select(compass => compass.Check.InWords(compass.Against)),
            isGyroIdle ? "The gyro gives nothing to check. If the IMU has one, it is dead or is not read." : null,
            smallest.Exists(share => share > 0.25) && !_trace.Findings.HasFault(Question.Imu)
                ? "The noise would hide a scale that is off by a quarter."
                : null,
            _trace[SignalKind.Accelerometer] is null ? null : "Which way the IMU's level axes point is not checked.",
            isEnough ? $"The smallest fault that would have shown: {Quantity(smallest.Max(), "%")} in a scale." : null,
        ];
        var samples =
            new[] { SignalKind.Gyro, SignalKind.Orientation, SignalKind.Compass }.Max(kind => _trace[kind]?.Samples.Count ?? 0);
        return new(Question.Imu, isEnough && !isInDoubt ? Reply.Yes : Reply.NotChecked, samples,
            string.Join('\n', parts.OfType<string>()))
        {
            Coverage = [.. fits.Zip(smallest, (each, share) =>
                new Coverage(each.Name, each.Against, double.NaN, each.Fit!.Turning,
                    new Dictionary<string, double> { ["scale"] = share }))],
        };
    }

    /// <summary>A sensor that has a fault throughout is off in many moments, and those need no second name.</summary>
    private void FindGlitches()
    {
        void Find(string name, FindingKind kind, Travel sensor, TurnReference against, double delay, string advice)
        {
            // Wheels that slipped somewhere cannot vouch for themselves.
            var isSure = against.IsConfirmed && !(against.IsWheels && _trace.Findings.HasFault(Question.World));
            foreach (var (time, angle) in isSure ? Glitches.Find(sensor, against, _trace.Motion, delay) : [])
            {
                _glitches.Add((name, new(Question.Imu, kind, time,
                    $"Just after {Findings.At(time)}, {name} is off by {ComparisonAnswer.Degrees(angle)} within a second, "
                    + $"against {against.Name}, which a second source bears out. {advice}")));
            }
        }

        if (_trace.Findings.HasFault(Question.Imu))
        {
            return;
        }

        if (Gyro is { Fit.Follows: true } && Gyro.Turns() is var turns)
        {
            Find("the gyro", FindingKind.OdometryMismatch, turns, Reference, Lag.Allowed(turns, Reference.Motion),
                "Check its range and its link, and that its driver does not repeat old readings.");
        }

        foreach (var (compass, against) in _compasses.Where(compass => compass.Check.Deviation is not null))
        {
            Find(compass.Raw.Name, FindingKind.Compass, compass.Turns(), against, CompassDelay,
                "Look for a magnet, a motor or steel near it then, and check that its driver does not repeat old readings.");
        }
    }

    private List<Finding> GlitchesOf(string sensor) =>
        [.. _glitches.Where(glitch => glitch.Sensor == sensor).Select(glitch => glitch.Finding)];

    private bool FollowsTheGyro(CompassCheck compass) =>
        compass.AgreesAsDeclared(new("", Gyro!.TurnsAsRead(), IsConfirmed: false));

    private TimedSignal? Usable(SignalKind kind)
    {
        var (signal, wheels) = (_trace[kind], _trace.Ticks.Samples);
        if (signal is null || (signal.Samples.Count >= 2 && signal.Samples[0].Time < wheels[^1].Time
            && signal.Samples[^1].Time > wheels[0].Time))
        {
            return signal;
        }

        signal.Raw.Excuse = "its times do not overlap those of the wheels, so stamp both from one clock";
        return null;
    }

    /// <summary>The ground truth, unless the wheels and a sensor here agree against it.</summary>
    private TurnReference BestOf(MotionComparison world, TurnReference wheels, List<CompassCheck> compasses)
    {
        var chosen = world.Diagnosis!.Chosen;
        var truth = world.Source.Shows == Shows.Poses
            ? new TurnReference(world.Source.Name, world.Windows.Reference, IsConfirmed: true)
            : ByPositions(world, chosen);
        (string Name, Func<TurnReference, bool> Agrees)[] sensors =
        [
            .. Gyro is null ? [] : new (string, Func<TurnReference, bool>)[] { ("the gyro", Gyro.AgreesAsDeclared) },
            .. compasses.Select(compass => (compass.Raw.Name, (Func<TurnReference, bool>)compass.AgreesAsDeclared)),
        ];
        Third = sensors.Where(_ => chosen.Mistakes > 0)
            .Select(sensor => (sensor.Name, Wheels: sensor.Agrees(wheels with { IsWheels = false }), Truth: sensor.Agrees(truth)))
            .Where(vote => vote.Wheels != vote.Truth).Select(vote => new ThirdSource(vote.Name, vote.Wheels)).FirstOrDefault();

        // Only a reference that is mirrored could be wrong in a way that a sensor's ordinary error does not explain.
        Third = Third is { SidesWithTheWheels: true } && chosen.Wiring.Mistakes == 0 ? null : Third;
        return Third is { SidesWithTheWheels: true } ? wheels with { IsConfirmed = true } : truth;
    }

    /// <summary>A truth without headings gives the turns only through the wheels.</summary>
    private TurnReference ByPositions(MotionComparison world, FaultHypothesis chosen)
    {
        var (ticks, kinematics) = (world.Windows.Ticks, _trace.Kinematics);
        var totals = ticks.Totals.Totals((before, after) => Sample.Of(0, chosen.MotionOf(kinematics.InMetres(after - before))));
        var motion = new Travel(totals, ticks.Interval, ticks.FaultyPeriods)
            .Changed(total => total with { Time = total.Time - world.Lag.Seconds });
        var isConfirmed = new ComparisonAnswer(world, _trace.Profile).IsConclusive;
        return new(chosen.Mistakes == 0 ? "the wheels" : "the wheels as mended", motion, isConfirmed) { IsWheels = true };
    }

    /// <returns>Where it says that up is.</returns>
    private Direction? CheckGravity()
    {
        if (_trace[SignalKind.Accelerometer] is not { } felt)
        {
            return null;
        }

        double Median(int axis) => felt.Samples.Select(sample => sample[axis]).ThinnedMedian();
        var mean = new Direction(Median(0), Median(1), Median(2));
        if (mean.Length < 0.05 * Gravity)
        {
            felt.Raw.Excuse = "gravity has been taken out of it";
            return null;
        }

        felt.Raw.WasHeldAgainst("gravity");
        if (Math.Abs(mean.Length / Gravity - 1) > 0.15)
        {
            var unit = Math.Abs(mean.Length - 1) < 0.15 ? ", as if in g" : "";
            _trace.Findings.Add(Question.Imu, FindingKind.ImuScale, felt.Samples[0].Time, "accelerometer",
                $"The accelerometer feels gravity as {Quantity(mean.Length)}{unit}. Have its driver give m/s², in which that is "
                + "9.81.");
        }

        if (mean.AngleTo(Direction.UpOf(_trace.Profile)) > Math.PI / 6)
        {
            _trace.Findings.Note($"The accelerometer has its axis {mean.Rounded(Math.PI / 12).InWords} up, and the profile's "
                + $"'imuUp' is {Direction.UpOf(_trace.Profile).InWords}.");
        }

        return mean;
    }
}
