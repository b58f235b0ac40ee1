using static PiHarness.Robots.Findings;

namespace PiHarness.Robots.Checks;

/// <summary>
/// Holds the wheels against another account of the same motion. It compares short stretches, never whole paths: there an
/// ordinary error grows without bound, and a gross one can cancel.
/// </summary>
internal sealed class MotionComparison
{
    private const int MinWindows = 3;

    /// <summary>If the best account leaves more of the motion unexplained, the two signals are not of the same drive.</summary>
    private const double MaxUnexplained = 0.25;

    /// <summary>Between poses farther apart than this, in seconds, the path is anyone's guess.</summary>
    private const double MaxInterval = 1.5;

    private readonly ReferenceSource _source;
    private readonly RobotProfile _profile;
    private readonly Findings _findings;
    private readonly Travel _wheels, _reference;
    private readonly double _tick, _noise;

    public MotionComparison(
        TimedSignal<Wheels> ticks, TimedSignal<Pose> poses, ReferenceSource source, RobotProfile profile, Findings findings)
    {
        (_source, _profile, _findings) = (source, profile, findings);
        _wheels = Travel.Of(ticks, profile.Drivetrain);
        var units = new PoseUnits(_wheels, profile.Track, source, findings);
        poses = source.KnowsOnlyTurns ? poses : units.Mend(poses);
        _reference = Travel.Of(poses, profile.Track);
        _noise = _reference.Noise();

        // With dimensions in the wrong unit, the profile's tick and track could be longer than the whole drive.
        var usualStep =
            _reference.Totals.Steps().Select(step => (step.After - step.Before).Size).Where(size => size > 0).ThinnedMedian();
        _tick = Math.Min(profile.Drivetrain.LeftTick, usualStep > 0 ? 10 * usualStep : double.MaxValue);
        if (poses.Interval > MaxInterval || poses.Samples.Count < 2)
        {
            findings.Note($"There are too few samples of {source.Name} to name a fault by.");
        }
        else if (source.KnowsOnlyTurns || !units.MovesSideways(poses, _noise))
        {
            units.FindLeaps(poses, MinMotion, _reference.FaultyPeriods);
            Diagnose();
        }
    }

    public Corrections? Corrections { get; private set; }

    /// <summary>The wheels' travel, and what the reference makes it.</summary>
    public (Travel Rolled, Travel Implied) Travels => (_wheels, _reference);

    /// <summary>Backlash and a rocking chassis move a robot by a small share of its size, with no tick.</summary>
    private double MinMotion => Math.Max(0.03 * _profile.Track, Math.Max(6 * _noise, 3 * _tick));

    private void Diagnose()
    {
        var standstills = new StandstillCheck(_wheels, _reference, MinMotion);
        var lag = Lag.Find(_wheels, _reference, standstills.Pivots(), _tick);
        if (!_source.KnowsOnlyTurns && standstills.Report(_source, lag.Seconds, _findings))
        {
            // Until it was known, a stuck signal could pass for a late one.
            lag = Lag.Find(_wheels, _reference, standstills.Pivots(), _tick);
        }

        if (lag.IsFault)
        {
            ReportLag(lag.Seconds, isByHaltsAlone: !Lag.Find(_wheels, _reference, standstills.Halts(), _tick).IsFault);
        }

        var windows = Windows(lag.Seconds).ToSpool();
        if (windows.Count < MinWindows || windows.All(window => window.Rolled.Size <= 3 * _tick))
        {
            _findings.Note($"Too little sound motion is left to hold the wheels' wiring and dimensions against {_source.Name}.");
            return;
        }

        Explain(windows, lag);
    }

    private void ReportLag(double seconds, bool isByHaltsAlone)
    {
        var (size, setting) =
            (Quantity(Math.Round(Math.Abs(seconds), 3), "s"), Quantity(Math.Round(seconds + _profile.Latency, 3)));
        Report(FindingKind.Latency, _reference.Totals[0].Time,
            $"The wheels are {size} {(seconds > 0 ? "behind" : "ahead of")} {_source.Name}. "
            + "Stamp each sample when it is measured, from one clock"
            + (_source.Question == Question.World ? $", or set 'latency' to {setting}." : ".")
            + (isByHaltsAlone ? " Only starts or stops show it, so this motion cannot tell that from a stuck sensor." : ""));
    }

    /// <summary>
    /// A tracker's noise does not grow with a window, and the signal does. So windows last up to two seconds, as long as there
    /// are a few dozen of them, or eight where the robot is slow.
    /// </summary>
    private double WindowLength()
    {
        var duration = _reference.Interval * _reference.Totals.Count;
        var speed = _wheels.Totals.Steps().Sum(step => (step.After - step.Before).Size) / duration;
        var longForTheNoise = speed > 0 ? 100 * _noise / speed : 0;
        return Math.Min(2, Math.Clamp(longForTheNoise, duration / 32, duration / 8));
    }

    private IEnumerable<Window> Windows(double lag) =>
        from stretch in _reference.Stretches(WindowLength())
        let start = stretch.From.Time
        where _reference.Knows(start, stretch.To.Time) && _wheels.Knows(start + lag, stretch.To.Time + lag)
        select new Window(start, _wheels.Between(start + lag, stretch.To.Time + lag), stretch.To - stretch.From);

    private void Explain(Spool<Window> windows, Lag lag)
    {
        var slips = new Slips(windows, _source, MinMotion, _tick);
        var diagnosis = slips.Diagnosis;
        if (diagnosis.Unexplained > Math.Max(MaxUnexplained * diagnosis.Motion, 5 * Math.Max(_noise, _tick))
            || IsBlocked(diagnosis))
        {
            Report(FindingKind.OdometryMismatch, windows[0].Time,
                $"No wiring and no dimensions make the wheels agree with {_source.Name}. "
                + "Check that the two are of the same run, that the wheels touched the floor, "
                + "and that the profile has the right columns or topics, and 'wheels'.");
            return;
        }

        Corrections = diagnosis.Corrections(lag.IsShown ? lag.Seconds : double.NaN);
        var words = new DiagnosisFindings(diagnosis, _source, _profile);
        var start = FirstSign(windows, diagnosis.Chosen);
        words.Faults().ToList().ForEach(fault => Report(fault.Kind, start, fault.Message));
        foreach (var time in slips.Starts)
        {
            Report(FindingKind.OdometryMismatch, time,
                $"The wheels and {_source.Name} part ways just after {At(time)}, and agree elsewhere. "
                + (_source.Question == Question.World
                    ? "Look for a wheel that slipped, a push, or a leap of the tracker."
                    : "Look for a reset or a leap in the driver."));
        }

        if (_source != ReferenceSource.Plugin)
        {
            _findings.Notes.AddRange(new[] { words.BlindSpots(Corrections), lag.IsShown ? null : UnseenLag() }.OfType<string>());
        }
    }

    private string UnseenLag() => $"The speed changes too little for a delay against {_source.Name} to show.";

    /// <summary>Wheels that roll while the reference shows only noise would otherwise pass for very small ones.</summary>
    private static bool IsBlocked(Diagnosis diagnosis) =>
        diagnosis.Chosen.Mistakes > 0 && diagnosis.Unexplained > 2 * MaxUnexplained * diagnosis.Motion;

    /// <summary>When the fault first makes a difference that noise would not.</summary>
    private double FirstSign(Spool<Window> windows, FaultHypothesis fault)
    {
        double Difference(Window window) => Math.Abs(fault.Forward.Of(window.Rolled) - window.Rolled.Forward)
            + Math.Abs(fault.Turn.Of(window.Rolled) - window.Rolled.Turn);
        return windows.FirstOrDefault(
            window => Difference(window) > Math.Max(3 * Math.Max(_noise, _tick), _source.Tolerance * window.Rolled.Size),
            windows[0]).Time;
    }

    private void Report(FindingKind kind, double time, string message) =>
        _findings.Add(_source.Question, kind, time, _source.Name, message);
}
