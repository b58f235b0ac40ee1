using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Checks;

/// <summary>
/// Asks whether a trace is sound, which needs no ground truth, and leaves its signals fit for the other questions.
/// </summary>
internal sealed class CleanedTrace
{
    /// <summary>No robot steers by odometry that is read less often than this, in seconds.</summary>
    private const double MaxInterval = 2;

    private readonly double _timeScale;

    public CleanedTrace(RawTrace raw)
    {
        Raw = raw;
        _timeScale = TimeScale();
        var wheels =
            new Timeline<Wheels>("the wheels", Findings, ticks => ticks.Time, (ticks, time) => ticks with { Time = time })
            .Mend(raw.Wheels, _timeScale, Profile.Latency, ticks => AreSane(ticks.Time, ticks.Left, ticks.Right));
        Truth = OnTheAxle(Mend("the ground truth", raw.Truth, 0));
        (Recorded, TurnRates) =
            (Mend("the recorded odometry", raw.Odometry, Profile.Latency), Mend("the gyro", raw.TurnRates, 0));
        if (raw.Wheels.Count == 0 && Recorded is not null)
        {
            Findings.Note(
                "The recording has no wheels, so they are worked out from its odometry, and the driver cannot be checked.");
            (Ticks, Recorded) = (WheelsBehind(Recorded), null);
        }
        else
        {
            Ticks = wheels.Samples.Count >= 2
                ? wheels with { Samples = new Counters(wheels, raw.WheelReading, Profile, Findings).Totals() }
                : throw new Place(raw.Path)
                    .Error($"there is nothing to compare: it has {Count(wheels.Samples.Count, "sample")} of "
                    + "both wheels' positions, and the least motion takes two. Check that both are recorded.");
        }
    }

    public RawTrace Raw { get; }

    public RobotProfile Profile => Raw.Profile;

    public Findings Findings => Raw.Findings;

    /// <summary>Running totals, from zero.</summary>
    public TimedSignal<Wheels> Ticks { get; }

    public TimedSignal<Pose>? Truth { get; }

    /// <summary>What the robot's own driver made of the wheels.</summary>
    public TimedSignal<Pose>? Recorded { get; }

    public TimedSignal<Pose>? TurnRates { get; }

    /// <summary>Nothing that a robot measures is larger, and the squares of what is would overflow.</summary>
    public static bool AreSane(params ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            if (Math.Abs(value) is not < 1e20)
            {
                return false;
            }
        }

        return true;
    }

    private TimedSignal<Pose>? Mend(string signal, Spool<Pose> poses, double latency)
    {
        var timed = new Timeline<Pose>(signal, Findings, pose => pose.Time, (pose, time) => pose with { Time = time })
            .Mend(poses, _timeScale, latency, pose => AreSane(pose.Time, pose.X, pose.Y, pose.Heading));
        return timed.Samples.Count > 0 ? timed : null;
    }

    private TimedSignal<Pose>? OnTheAxle(TimedSignal<Pose>? truth)
    {
        var axle = new Pose(0, Profile.Marker[0], Profile.Marker[1], Profile.Marker[2] * Maths.Degree).Inverse();
        return truth is null || Profile.Marker.All(part => part == 0)
            ? truth
            : truth.Changed(marker => axle.PlacedAt(marker) with { Time = marker.Time });
    }

    private TimedSignal<Wheels> WheelsBehind(TimedSignal<Pose> odometry)
    {
        var drivetrain = Profile.Drivetrain;
        var ticks = odometry.Samples.ImpliedWheels(drivetrain.Track)
            .Select(metres => new Wheels(metres.Time, metres.Left / drivetrain.LeftTick, metres.Right / drivetrain.RightTick));
        return new(ticks.ToSpool(), odometry.Interval, odometry.Jitter, odometry.FaultyPeriods);
    }

    /// <summary>The factor that turns the file's times into seconds, if they plainly are not.</summary>
    private double TimeScale()
    {
        var gaps =
            Raw.Wheels.Steps().Select(step => step.After.Time - step.Before.Time).Where(gap => gap > 0 && double.IsFinite(gap));
        var interval = gaps.ThinnedMedian();
        var thousands = interval == 0 ? 0
            : Profile.Rate is { } rate ? Math.Round(Math.Log10(interval * rate) / 3)
            : Math.Max(0, Math.Ceiling(Math.Log10(interval / MaxInterval) / 3));
        var scale = Math.Pow(1000, -Math.Clamp(thousands, -3, 3));
        var start = Raw.Wheels.Select(sample => sample.Time).FirstOrDefault(double.IsFinite) * scale;
        if (scale != 1)
        {
            Findings.Add(Question.Trace, FindingKind.Units, start, "time",
                $"The wheels' samples are {Quantity(interval)} apart, which cannot be seconds: they are taken as "
                + $"{Quantity(interval * scale, "s")}. "
                + "Give 'timeUnit' in the profile or, if the wheels really are read at that pace, 'rate'.");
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
