using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Comparing;
using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Checks;

/// <summary>Holds each signal of a trace against the others, and reports what is found.</summary>
internal sealed class Comparisons
{
    private readonly CleanedTrace _trace;

    /// <exception cref="InputException">The recorded odometry is of other times than the wheels.</exception>
    public Comparisons(CleanedTrace trace, ValidationOptions options)
    {
        _trace = trace;
        Truth = OfPoses(trace[SignalKind.Truth], ReferenceSource.Truth);
        Recorded = trace.HasWheels ? OfPoses(trace[SignalKind.Odometry], ReferenceSource.Recorded) : null;
        Imu = new(trace, Truth);
        (World, var isInDoubt) = (Truth, false);
        if (Truth?.Diagnosis is null && !trace.Findings.HasFault(Question.World)
            && Imu.AsReference is var (turns, source, raw, isMended))
        {
            World = Noted(MotionComparison.OfMotion(trace, turns, source, trace.Findings), raw);
            isInDoubt = isMended;
        }

        var told = CommandedMotion.Of(trace);
        told?.FaultyPeriods.Add(World?.Windows.Ticks.FaultyPeriods ?? new());
        Commands = told is not null
            ? Noted(MotionComparison.OfMotion(trace, told, ReferenceSource.Commands, trace.Findings),
                trace.Raw[SignalKind.Commands]!)
            : null;
        Blame = new(trace.Profile, World, Recorded, Commands, Imu.Third)
        {
            IsWorldInDoubt = isInDoubt,
            AreJointsAtOdds = trace.Kinematics.Steering.Length > 0 && Recorded?.Diagnosis is { Chosen.Mistakes: > 0 }
                && (World ?? MotionComparison.OfMotion(trace, trace.Motion, ReferenceSource.OtherWheels, new())).Diagnosis
                    is { Chosen.Wiring.Mistakes: > 0 },
            StandIn = trace.HasWheels ? null : trace.Ticks.Raw.Name,
        };
        Blame.Report(trace.Findings, Imu.Gyro is not { KnowsBias: false });
        ArePosesAtFault = trace.Findings.HasFaultAgainst(ReferenceSource.Recorded.Name);
        Velocities = new(trace);
        (TimedSignal Signal, Travel Motion)? recorded = Recorded is { Poses: { } poses } ? (poses, Recorded.Windows.Reference)
            : trace[SignalKind.Odometry] is { Samples.Count: >= 2 } own ? (own, Travel.OfPoses(own))
            : null;
        Velocities.CheckTwist(recorded, ArePosesAtFault);
        DeadSignals.OfTheTwist(trace, recorded?.Motion);
        Velocities.CheckWheelSpeeds();
        Driver = options.Driver is { } driver ? new(trace, driver) : null;
        if (Driver is not null)
        {
            trace.Ticks.Raw.WasHeldAgainst("the driver's output");
        }

        IsDriverOfAnotherRobot = options.DriversOwn is { } other && DriversDimensions.AreOfAnotherRobot(other, trace.Profile);
        if (options.DriversOwn is { } dimensions && !IsDriverOfAnotherRobot)
        {
            DriversDimensions.Faults(dimensions, trace.Profile, Blame.IsProfileRight).ToList()
                .ForEach(finding => trace.Findings.Add(finding, "dimensions"));
        }
    }

    public MotionComparison? Truth { get; }

    /// <summary>Against the ground truth or, where that gives nothing, a gyro or a compass.</summary>
    public MotionComparison? World { get; }

    public MotionComparison? Recorded { get; }

    /// <summary>Whether the recorded odometry has a fault of its own.</summary>
    public bool ArePosesAtFault { get; }

    public MotionComparison? Commands { get; }

    public ImuCheck Imu { get; }

    public VelocityCheck Velocities { get; }

    public DriverCheck? Driver { get; }

    public bool IsDriverOfAnotherRobot { get; }

    public Blame Blame { get; }

    public bool HasAny => (World ?? Recorded ?? Commands) is not null || Driver is not null
        || (_trace.HasWheels && _trace[SignalKind.Twist] is not null);

    private MotionComparison? OfPoses(TimedSignal? poses, ReferenceSource source)
    {
        var ticks = _trace.Ticks.Samples;
        return poses is null ? null
            : poses.Samples[0].Time < ticks[^1].Time && poses.Samples[^1].Time > ticks[0].Time
                ? Noted(MotionComparison.OfPoses(_trace, poses, source, _trace.Findings), poses.Raw)
                : throw TruthPairing.None(_trace, poses);
    }

    private MotionComparison Noted(MotionComparison comparison, RawSignal reference)
    {
        reference.WasHeldAgainst(_trace.Ticks.Raw.Name, comparison.Shortfall is null);
        _trace.Ticks.Raw.WasHeldAgainst(reference.Name, comparison.Shortfall is null);
        return comparison;
    }
}
