namespace PiHarness.Robots.Comparing;

/// <summary>What a comparison's motion shows of the dimensions, and which faults it would have shown.</summary>
internal sealed class Sensitivity(Diagnosis diagnosis)
{
    /// <summary>The sizes of fault that are tried. A motion that would hide the last is too little to answer "yes" by.</summary>
    private static readonly double[] Shares = [0.04, 0.05, 0.07, 0.1, 0.15, 0.25];

    private readonly DriveModel _model = diagnosis.Model;
    private readonly WindowFit _fit = diagnosis.Fit;

    /// <summary>By a profile's key: the least share by which it could be off either way and be found. NaN if none.</summary>
    public IReadOnlyDictionary<string, double> SmallestFaults => field ??= _model.Dimensions
        .Where(dimension => dimension.Key is not null).GroupBy(dimension => dimension.Key!, Smallest)
        .ToDictionary(same => same.Key, same => same.Any(double.IsNaN) ? double.NaN : same.Max());

    public IReadOnlyList<FaultHypothesis> UnseenWirings => field ??= [.. diagnosis.UnseenWirings];

    /// <summary>
    /// A dimension that would explain the motion by being well off, where ordinary errors in the others explain it too.
    /// </summary>
    public (Dimension Dimension, double Gain)? Suspect => (
        from dimension in _model.Dimensions
        where diagnosis.Turns && Diagnosis.IsOfTheChassis(dimension) && SmallestFaults[dimension.Key!] is not <= 0.05
        let gain = _fit.Fit(diagnosis.Chosen.Wiring, [dimension], 0, OrdinaryScale)[dimension]
        where Math.Abs(Math.Log(gain)) > 2 * _model.Source.Tolerance
        select ((Dimension, double)?)(dimension, gain)).FirstOrDefault();

    private (Dimension, double, double)[] OrdinaryScale => _model.Source.Shows == Shows.Turns ? [] :
        [(Of(DimensionKind.Scale)!, 1 - _model.Source.Tolerance, 1 + _model.Source.Tolerance)];

    /// <summary>The best dimensions under the chosen wiring. One is NaN if it could as well be 3% larger or smaller.</summary>
    public Corrections Corrections(double latency)
    {
        var (chosen, chassis) = (diagnosis.Chosen, _model.Dimensions.FindAll(Diagnosis.IsOfTheChassis));
        var free = _model.Dimensions.FindAll(dimension => dimension.Kind != DimensionKind.Wheels);

        // An endless track would explain away any difference between the wheels on a straight line.
        var bounds = chassis.ConvertAll(dimension => (dimension, chosen[dimension] / 2, chosen[dimension] * 2));
        var best = _fit.Fit(chosen.Wiring, free, 0, [.. bounds]);
        bool Fits(Dimension dimension, double value) =>
            _fit.Fit(chosen.Wiring, free, 0, [(dimension, value, value), .. bounds]).Cost <= best.Cost + diagnosis.Margin;
        double Shown(DimensionKind kind, double change = ReferenceSource.Calibration) => Of(kind) is not { } dimension
            || Fits(dimension, best[kind] * (1 + change)) || Fits(dimension, best[kind] * (1 - change))
            ? double.NaN
            : best[kind];

        var imbalance = Shown(DimensionKind.Imbalance, ReferenceSource.Calibration / 2);
        return new(
            Shown(DimensionKind.Scale), imbalance / (2 - imbalance), Shown(DimensionKind.Track), Shown(DimensionKind.Wheelbase),
            latency);
    }

    private Dimension? Of(DimensionKind kind) => _model.Dimensions.Find(dimension => dimension.Kind == kind);

    /// <summary>
    /// A fault counts as seen if no ordinary error comes within twice the margin of it, so that noise does not hide it.
    /// </summary>
    private double Smallest(Dimension dimension)
    {
        var wiring = diagnosis.Chosen.Wiring;
        bool IsSeen(double gain) => _fit
            .AsIf(_model.Account(wiring, [dimension]).With([.. _model.Dimensions.Select(each => each == dimension ? gain : 1)]))
            .Fit(wiring, [], _model.Source.Tolerance).Cost > 2 * diagnosis.Margin;
        return Shares.FirstOrDefault(share => IsSeen(1 + share) && IsSeen(1 / (1 + share)), double.NaN);
    }
}
