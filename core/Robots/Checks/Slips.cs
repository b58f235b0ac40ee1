namespace PiHarness.Robots.Checks;

/// <summary>
/// Sets aside the few windows that are far off what suits the others, and diagnoses the rest. Far off is by six of the others'
/// deviations, five times an ordinary error of calibration, and more than backlash.
/// </summary>
internal sealed class Slips
{
    private const int MinKept = 3;
    private const int Rounds = 4;

    private readonly Spool<Window> _windows;
    private readonly double _minMotion;
    private readonly Predicate<Window> _isSlip = _ => false;

    public Slips(Spool<Window> windows, ReferenceSource source, double minMotion, double tick)
    {
        (_windows, _minMotion) = (windows, minMotion);
        Diagnosis Without(Predicate<Window> isSlip) => new(windows.Where(window => !isSlip(window)), source, tick);
        for (var round = 0; round < Rounds; round++)
        {
            var (forward, turn) = RegressionSums.Of(windows.Where(window => !_isSlip(window)));
            _isSlip = FarFrom(forward.Best, turn.Best);
        }

        Diagnosis = Without(_isSlip);

        // On a steady curve, a slip is the only window in which the wheels move otherwise, and a free fit bends to it. So the
        // profile as it stands gets a say too, where the fit found nothing, or needs more mistakes than one slip is.
        var offProfile = FarFrom(source.KnowsOnlyTurns ? default : new(0.5, 0.5), new(-0.5, 0.5));
        if (Diagnosis.Chosen.Mistakes != 1 && windows.Count(offProfile.Invoke) is 1 or 2
            && Without(offProfile) is { Chosen.Mistakes: 0 } plain)
        {
            (_isSlip, Diagnosis) = (offProfile, plain);
        }
    }

    public Diagnosis Diagnosis { get; }

    /// <summary>When each run of slipping windows begins.</summary>
    public IEnumerable<double> Starts =>
        _windows.Select(window => (window.Time, Slips: _isSlip(window))).Prepend((Time: 0, Slips: false)).Steps()
        .Where(pair => pair.After.Slips && !pair.Before.Slips).Select(pair => pair.After.Time);

    private Predicate<Window> FarFrom(WheelWeights forward, WheelWeights turn)
    {
        double Error(Window window) =>
            Math.Abs(window.Implied.Turn - turn.Of(window.Rolled)) + Math.Abs(window.Implied.Forward - forward.Of(window.Rolled));

        var limit = Math.Max(6 * _windows.Where(window => window.Rolled.Size > 0).Select(Error).Scatter(), _minMotion);
        bool IsFar(Window window) => Error(window) > Math.Max(limit, 5 * ReferenceSource.Calibration * window.Implied.Size);
        return _windows.Count(window => !IsFar(window)) >= MinKept ? IsFar : _ => false;
    }
}
