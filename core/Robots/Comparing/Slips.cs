namespace PiHarness.Robots.Comparing;

/// <summary>
/// Sets aside the few windows that are far off what suits the others, and diagnoses the rest. Far off is by six of the others'
/// deviations, five times an ordinary error of calibration, and more than backlash.
/// </summary>
internal sealed class Slips
{
    private const int MinKept = 3;
    private const int Rounds = 3;

    private readonly IEnumerable<Window> _windows;
    private readonly DriveModel _model;
    private readonly double _minMotion;

    /// <summary>The times of the windows that are set aside.</summary>
    private readonly HashSet<double> _slips = [];

    public Slips(IEnumerable<Window> windows, DriveModel model, double minMotion, double least)
    {
        (_windows, _model, _minMotion) = (windows, model, minMotion);
        Diagnosis Without(HashSet<double> slips) => new(windows.Where(window => !slips.Contains(window.Time)), model, least);
        Diagnosis = Without(_slips);
        for (var round = 0; round < Rounds && FarFrom(Diagnosis.Best) is var far && !far.SetEquals(_slips); round++)
        {
            (_slips, Diagnosis) = (far, Without(far));
        }

        // On a steady curve, a slip is the only window in which the wheels move otherwise, and a free fit bends to it. So the
        // profile as it stands gets a say too, where the fit found nothing, or needs more mistakes than one slip is.
        if (Diagnosis.Chosen.Mistakes != 1 && FarFrom(model.Profile) is { Count: 1 or 2 } offProfile
            && !offProfile.SetEquals(_slips)
            && Without(offProfile) is { Chosen.Mistakes: 0 } plain)
        {
            (_slips, Diagnosis) = (offProfile, plain);
        }
    }

    public Diagnosis Diagnosis { get; }

    public IEnumerable<Window> Kept => _windows.Where(window => !_slips.Contains(window.Time));

    /// <summary>When each run of slipping windows begins.</summary>
    public IEnumerable<double> Starts => _slips.Count == 0 ? [] :
        _windows.Select(window => (window.Time, Slips: _slips.Contains(window.Time))).Prepend((Time: 0, Slips: false)).Steps()
        .Where(pair => pair.After.Slips && !pair.Before.Slips).Select(pair => pair.After.Time);

    private HashSet<double> FarFrom(FaultHypothesis account)
    {
        double Rolled(Window window) => account.MeanScale * window.Steps.Sum(step => _model.Kinematics.SizeOf(step));
        var errors = _windows.Select(window => (window.Time, Error: DriveModel.SizeOf(_model.Errors(window, account)),
            Rolled: Rolled(window), Seen: DriveModel.SizeOf(_model.Seen(window)))).ToSpool();
        var limit = Math.Max(6 * errors.Where(each => each.Rolled > 0).Select(each => each.Error).Scatter(), _minMotion);
        var far = errors.Where(
            each => each.Error > Math.Max(limit, 5 * ReferenceSource.Calibration * Math.Max(each.Seen, each.Rolled)))
            .Select(each => each.Time).ToHashSet();
        return errors.Count - far.Count >= MinKept ? far : [];
    }
}
