using PiHarness.Robots.Cleaning;
using static PiHarness.Robots.Findings;

namespace PiHarness.Robots.Comparing;

/// <summary>
/// Holds the wheels against another account of the same motion. It compares short stretches, never whole paths: there an
/// ordinary error grows without bound, and a gross one can cancel. It reports the faults of a moment. Those of wiring and
/// dimensions are left in its diagnosis, since other signals may tell whose they are.
/// </summary>
internal sealed class MotionComparison
{
    private const int MinWindows = 3, MaxWindowsHeld = 20_000;

    /// <summary>If the best account leaves more of the motion unexplained, the two signals are not of the same drive.</summary>
    private const double MaxUnexplained = 0.25;

    /// <summary>Between poses farther apart than this, in seconds, the path is anyone's guess.</summary>
    private const double MaxInterval = 1.5;

    private readonly CleanedTrace _trace;
    private readonly Findings _findings;
    private readonly Windows _windows;
    private readonly double _tick, _noise;
    private DriveModel _model;

    /// <param name="reference">Totals of its motion, or its positions if it shows no more.</param>
    private MotionComparison(CleanedTrace trace, Travel reference, ReferenceSource source, Findings findings)
    {
        (_trace, _findings, Source) = (trace, findings, source);
        _model = new(trace.Kinematics, source, trace.Profile.MarkerPose);
        _windows = new(new Travel(trace.Ticks), reference, source.Shows, trace.Kinematics);
        _noise = reference.Noise(_windows.SizeOf);

        // With dimensions in the wrong unit, the profile's tick and track could be longer than the whole drive.
        var usualStep = reference.Totals.Steps().Select(step => _windows.SizeOf(step.After - step.Before)).Where(size => size > 0)
            .ThinnedMedian();
        _tick = Math.Min(trace.Tick, usualStep > 0 && source.Shows != Shows.Turns ? 10 * usualStep : double.MaxValue);
        Shortfall = reference.Interval > MaxInterval || reference.Totals.Count < 2
            ? $"There are too few samples of {source.Name} to name a fault by."
            : null;
    }

    public ReferenceSource Source { get; }

    /// <summary>The reference in metres and radians, if it gives poses.</summary>
    public TimedSignal? Poses { get; private init; }

    /// <summary>Both signals, each without the times in which it was found at fault.</summary>
    public Windows Windows => _windows;

    /// <summary>Null if there was too little to compare, or if no account explains the motion.</summary>
    public Diagnosis? Diagnosis { get; private set; }

    public Sensitivity? Sensitivity => Diagnosis is null ? null : field ??= new(Diagnosis);

    public Corrections? Corrections => field ??= Sensitivity?.Corrections(Lag.IsShown ? Lag.Seconds : double.NaN);

    /// <summary>Why there was too little to compare, if there was.</summary>
    public string? Shortfall { get; private set; }

    public Lag Lag { get; private set; } = Lag.None;

    /// <summary>When the diagnosed fault first makes a difference that noise would not.</summary>
    public double FirstSign { get; private set; }

    /// <summary>The metres and radians that the diagnosis rests on.</summary>
    public (double Distance, double Turning) Compared { get; private set; }

    /// <summary>What a fit is bound to leave in a window. One that leaves less has matched the noise by chance.</summary>
    private double Least => Math.Max(_tick / 2, _noise / 3);

    /// <summary>Backlash and a rocking chassis move a robot by a small share of its size, with no tick.</summary>
    private double MinMotion => Math.Max(0.03 * _trace.Profile.Track, Math.Max(6 * _noise, 3 * _tick));

    public static MotionComparison OfPoses(CleanedTrace trace, TimedSignal poses, ReferenceSource source, Findings findings)
    {
        source = poses.Raw.HasHeading ? source : source with { Shows = Shows.Positions };
        var units = new PoseUnits(trace.Motion, trace.Kinematics, source, findings);
        poses = units.Mend(poses);
        var reference = poses.Raw.HasHeading ? Travel.OfPoses(poses) : new(poses);
        var comparison = new MotionComparison(trace, reference, source, findings) { Poses = poses };
        if (comparison.Shortfall is null && !units.MovesSideways(poses, comparison._noise))
        {
            units.FindLeaps(poses, comparison.MinMotion, reference.FaultyPeriods);
            comparison.Diagnose();
        }

        return comparison;
    }

    /// <param name="reference">Totals of its motion.</param>
    public static MotionComparison OfMotion(CleanedTrace trace, Travel reference, ReferenceSource source, Findings findings)
    {
        var comparison = new MotionComparison(trace, reference.Copy(), source, findings);
        if (comparison.Shortfall is null)
        {
            comparison.Diagnose();
        }

        return comparison;
    }

    private void Diagnose()
    {
        _trace.Raw.Cancellation.ThrowIfCancellationRequested();
        var standstills = new StandstillCheck(_windows, _model, MinMotion);
        Lag = FindLag(standstills.Pivots());
        var stuck = Stuck(standstills);
        if (stuck.Count > 0)
        {
            StandstillCheck.LeaveOut(stuck, _windows);

            // Until it was known, a stuck signal could pass for a late one.
            Lag = FindLag(standstills.Pivots());
        }

        if (Lag.IsFault && Source != ReferenceSource.Commands)
        {
            ReportLag(isByHaltsAlone: !FindLag(standstills.Halts()).IsFault);
        }

        if (Usable(_windows) is { } windows)
        {
            Explain(windows);

            // If the two agree nowhere, as on clocks that are far apart, each one's rests look stuck to the other.
            stuck.RemoveAll(run => Diagnosis is null && standstills.MayBeARest(run));
        }
        else
        {
            Shortfall = $"Too little sound motion is left to hold the wheels against {Source.Name}.";
            CheckForTinyReadings();
        }

        standstills.Report(stuck, _findings);
    }

    /// <summary>Metres or radians that are read as ticks add up to so few that the wheels seem to rest.</summary>
    private void CheckForTinyReadings()
    {
        var moving = _windows.All(Lag.Seconds, Math.Max(_noise, _tick / 4))
            .Where(window => _windows.Rolled(window) > 0 && Math.Abs(window.Seen.Forward) > 3 * MinMotion)
            .Thinned(MaxWindowsHeld);
        if (moving.Count >= MinWindows && Source != ReferenceSource.Commands)
        {
            var factor = moving.Select(window => Math.Abs(window.Seen.Forward) / _windows.Rolled(window)).ThinnedMedian();
            Report(FindingKind.Units, moving[0].Time,
                $"By {Source.Name}, the robot goes about {Quantity(Math.Round(factor))} times as far as the wheels roll. "
                + $"They are read in {_trace.Ticks.Raw.Unit}: check 'wheelUnit' and 'wheels' in the profile, and else the "
                + "encoders.");
        }
    }

    private Lag FindLag(FaultyPeriods ignored)
    {
        var (kinematics, ticks) = (_trace.Kinematics, _windows.Ticks);
        double[] Joints(double from, double to)
        {
            var step = kinematics.InMetres(ticks.Between(from, to));
            var motion = kinematics.MotionOf(step);
            return Source.Shows == Shows.Positions ? [Maths.Length(motion.Forward, motion.Sideways)]
                : [.. kinematics.Wheels.Select(wheel => step[wheel]), .. kinematics.Steering.Select(
                    joint => step[joint] * kinematics.SizeOf(step) * Math.Sign(step[kinematics.Wheels[0]]))];
        }

        double[] Seen(Sample change) => Source.Shows switch
        {
            Shows.Positions => [_windows.SizeOf(change)],
            Shows.Turns => [change.Motion.Turn * kinematics.Lever],
            _ => [change.Motion.Forward, change.Motion.Turn * kinematics.Lever],
        };
        return Source.Shows == Shows.Nothing ? Lag.None : Lag.Find(ticks, _windows.Reference, Joints, Seen, ignored, _tick);
    }

    /// <summary>
    /// Under the wrong wiring, dimensions or marker, a wheel that rightly stands seems stuck. So the rest has a say first.
    /// </summary>
    private List<Standstill> Stuck(StandstillCheck standstills)
    {
        var suspects = standstills.Stuck(_model.Profile, Lag.Seconds);
        var rest = new Windows(_windows.Ticks.Copy(), _windows.Reference.Copy(), Source.Shows, _trace.Kinematics);
        StandstillCheck.LeaveOut(suspects.Where(run => !run.MayBeAPivot), rest);
        if (suspects.Count == 0 || Usable(rest) is not { } windows)
        {
            return suspects;
        }

        var diagnosis = new Diagnosis(windows, _model, Least);
        return Source.Shows == Shows.Positions && MarkerSearch.Find(diagnosis) is { } marker
            ? new StandstillCheck(_windows, _model.With(marker), MinMotion).Stuck(_model.Profile, Lag.Seconds)
            : !IsMismatch(diagnosis) && diagnosis.Chosen.Mistakes > 0 ? standstills.Stuck(diagnosis.Chosen, Lag.Seconds)
            : suspects;
    }

    /// <returns>Null if they are too few, or hold no motion.</returns>
    private IEnumerable<Window>? Usable(Windows all)
    {
        var windows = all.All(Lag.Seconds, Math.Max(_noise, _tick / 4));
        var first = windows.Take(MaxWindowsHeld).ToList();
        windows = first.Count < MaxWindowsHeld ? first : windows;
        return first.Count >= MinWindows && windows.Any(window => all.Rolled(window) > 3 * _tick) ? windows : null;
    }

    private void ReportLag(bool isByHaltsAlone)
    {
        var (size, setting) =
            (Quantity(Math.Round(Math.Abs(Lag.Seconds), 3), "s"), Quantity(Math.Round(Lag.Seconds + _trace.Profile.Latency, 3)));
        Report(FindingKind.Latency, _windows.Reference.Totals[0].Time,
            $"The wheels are {size} {(Lag.Seconds > 0 ? "behind" : "ahead of")} {Source.Name}, so one of the two is stamped "
            + "wrongly. Stamp each sample when it is measured, from one clock"
            + (Source.Question == Question.World ? $", or set 'latency' to {setting}." : ".")
            + (isByHaltsAlone ? " Only starts or stops show it, so this motion cannot tell that from a stuck sensor." : ""));
    }

    /// <summary>
    /// Wheels that roll while the reference shows only noise would otherwise pass for very small ones. And enough mistakes
    /// together fit almost any fault roughly, so three or more must fit well.
    /// </summary>
    private bool IsMismatch(Diagnosis diagnosis) =>
        diagnosis.Unexplained > Math.Max(MaxUnexplained * diagnosis.Motion, 5 * Math.Max(_noise, _tick))
        || (diagnosis.Chosen.Mistakes > 0 && diagnosis.Unexplained > 2 * MaxUnexplained * diagnosis.Motion)
        || (diagnosis.Chosen.Mistakes > 2
            && diagnosis.Unexplained > Math.Max(MaxUnexplained / 4 * diagnosis.Motion, 3 * Math.Max(_noise, _tick)));

    private void Explain(IEnumerable<Window> windows)
    {
        // The two signals' times agree no better than the finer is sampled, which counts where the speed changes at once.
        var fastest =
            windows.Max(window => window.Steps.Sum(step => step.Time) is > 0 and var time ? _windows.Rolled(window) / time : 0);
        var blur = Math.Min(fastest * Math.Min(_windows.Ticks.Interval, _windows.Reference.Interval) / 2, 5 * MinMotion);
        Slips SlipsUnder(DriveModel model) =>
            new(windows, model, Source == ReferenceSource.Commands ? double.PositiveInfinity : MinMotion + blur, Least);
        var slips = SlipsUnder(_model);
        if (Source.Shows == Shows.Positions && MarkerSearch.Find(slips.Diagnosis) is { } marker
            && SlipsUnder(_model.With(marker)) is { Diagnosis.Chosen.Mistakes: 0 } moved && !IsMismatch(moved.Diagnosis))
        {
            (slips, _model) = (moved, moved.Diagnosis.Model);
            _findings.Add(MarkerSearch.Remark(marker, Source, windows.First().Time), "marker");
        }

        if (IsTheSteeringAtFault(slips, SlipsUnder))
        {
            ReportSteering(windows, slips.Starts.FirstOrDefault(windows.First().Time));
            return;
        }

        if (IsMismatch(slips.Diagnosis))
        {
            ReportMismatch(windows.First().Time);
            return;
        }

        Diagnosis = slips.Diagnosis;
        double Difference(Window window) => DriveModel.SizeOf(
            [.. _model.Predict(window, Diagnosis.Chosen)
                .Zip(_model.Predict(window, _model.Profile), (one, other) => one - other)]);
        FirstSign = (Diagnosis.Chosen.Mistakes == 0 ? [] : windows).FirstOrDefault(
            window => Difference(window) > Math.Max(3 * Math.Max(_noise, _tick), Source.Tolerance * _windows.Rolled(window)),
            windows.First()).Time;
        var steps =
            slips.Kept.SelectMany(window => window.Steps.Take(window.FirstChord)).Select(step => Diagnosis.Chosen.MotionOf(step));
        Compared = (steps.Sum(step => Maths.Length(step.Forward, step.Sideways)), steps.Sum(step => Math.Abs(step.Turn)));
        foreach (var time in slips.Starts)
        {
            Report(FindingKind.OdometryMismatch, time,
                $"The wheels and {Source.Name} part ways just after {At(time)}, and agree elsewhere. "
                + (Source.Question == Question.Driver
                    ? "Look for a reset or a leap in the driver."
                    : $"Either a wheel slipped or the robot was pushed, or {Source.Name} went wrong there."));
        }
    }

    /// <summary>The wheels show the turns too. If they are right, and no account explains the steering, it is at fault.</summary>
    private bool IsTheSteeringAtFault(Slips steered, Func<DriveModel, Slips> slipsUnder)
    {
        var (kinematics, diagnosis, hasSlips) = (_trace.Kinematics, steered.Diagnosis, steered.Starts.Any());
        double Left(FaultHypothesis account) => Math.Sqrt(diagnosis.Fit.Power(diagnosis.Fit.Errors(account)).Sum());

        // A wrong zero or wheelbase takes most of the profile's error away.
        var fitsPoorly = diagnosis.Chosen.Mistakes > 0 && diagnosis.Unexplained > 3 * Math.Max(_noise, _tick)
            && Left(diagnosis.Chosen) > Left(_model.Profile) / 2;
        if (kinematics.Steering.Length == 0 || Source.Question != Question.World
            || !(hasSlips || fitsPoorly || IsMismatch(diagnosis)))
        {
            return false;
        }

        var alone = slipsUnder(new(new(_trace.Profile, kinematics.SourcesWithoutSteering), Source, _trace.Profile.MarkerPose));

        // Wheels that are a little unlike show it only now, since the steering gave the turns.
        return alone.Diagnosis.Chosen.IsNearlyRight && !alone.Starts.Any() && !IsMismatch(alone.Diagnosis)
            && (hasSlips || diagnosis.Unexplained > 3 * alone.Diagnosis.Unexplained);
    }

    private void ReportSteering(IEnumerable<Window> windows, double time)
    {
        var byWheels = new Kinematics(_trace.Profile, _trace.Kinematics.SourcesWithoutSteering);
        var stuck = StuckSteering.Find(windows, _trace.Kinematics, byWheels, 5 * MinMotion);
        Report(stuck is null ? FindingKind.OdometryMismatch : FindingKind.StuckSensor, stuck ?? time,
            $"The wheels agree with {Source.Name}, but the steering does not" + (stuck is { } since
                ? $": it reads one angle from about {At(since)}, while the robot steers. Check its sensor and cable, and that "
                    + "the driver does not repeat an old reading."
                : ", at any zero or scale. Check that its angle is measured, and is neither stuck nor late."));
    }

    private void ReportMismatch(double time)
    {
        var finding = Source.Finding(FindingKind.OdometryMismatch, time,
            $"No wiring and no dimensions make the wheels agree with {Source.Name}. "
            + (Source == ReferenceSource.Commands
                ? "Check whether the robot was held or stopped, or obeys another topic."
                : "Either may be at fault. Check that the two are of the same run and on one clock, that the wheels "
                    + $"touched the floor{(_trace.Kinematics.Steering.Length > 0 ? ", that the steering is read" : "")}, "
                    + "and that the profile has the right 'drive', columns or topics, and 'wheels'."));
        _findings.Add(Source == ReferenceSource.Commands ? finding.AsRemark() : finding, Source.Name);
    }

    private void Report(FindingKind kind, double time, string message) =>
        _findings.Add(Source.Finding(kind, time, message), Source.Name);
}
