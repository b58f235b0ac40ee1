namespace PiHarness.Robots.Checks;

/// <summary>
/// Tries every wiring with every set of wrong dimensions, and keeps the accounts with the fewest mistakes that fit about as
/// well as any does. So a fault is named only if the motion needs it, whatever the robot, its speed or its route.
/// </summary>
internal sealed class Diagnosis
{
    /// <summary>Three deviations, squared.</summary>
    private const double Significant = 9;

    private static readonly Gain[][] Dimensions =
    [
        [], [Gain.Turn], [Gain.BothWheels], [Gain.LeftWheel], [Gain.RightWheel],
        [Gain.Turn, Gain.BothWheels], [Gain.LeftWheel, Gain.RightWheel], [Gain.Turn, Gain.LeftWheel],
        [Gain.Turn, Gain.RightWheel],
        [Gain.Turn, Gain.LeftWheel, Gain.RightWheel],
    ];

    private static readonly Gain[] Calibrated = [Gain.BothWheels, Gain.Imbalance, Gain.Turn];

    private readonly RegressionSums _forward, _turn;
    private readonly double _forwardVariance, _turnVariance, _tolerance;

    /// <param name="least">The deviation below which the signals cannot be told apart.</param>
    public Diagnosis(IEnumerable<Window> windows, ReferenceSource source, double least)
    {
        (_forward, _turn) = RegressionSums.Of(windows);
        _forwardVariance = source.KnowsOnlyTurns ? double.PositiveInfinity : _forward.Variance(least);
        _turnVariance = _turn.Variance(least);
        FaultHypothesis Fit(Miswiring wiring, Gain[] faulty) => new FaultHypothesis(wiring, faulty).Fit(CostOf, source.Tolerance);
        var freest = Enumerable.Range(0, 8).Select(wiring => Fit((Miswiring)wiring, Dimensions[^1])).ToList();
        var best = freest.MinBy(explanation => explanation.Cost)!;

        // Few windows give the variances poorly, and a best fit that is itself poor shows them to be too small.
        var freedom = Math.Max(1, (source.KnowsOnlyTurns ? 1 : 2) * _turn.Count - 3);
        _tolerance = Significant * Math.Max(1, best.Cost / freedom) * (1 + 8.0 / freedom);
        Fitting =
        [
            .. from faulty in Dimensions
               from free in freest
               where free.Cost <= best.Cost + _tolerance
               let explanation = Fit(free.Wiring, faulty)
               where explanation.Cost <= best.Cost + _tolerance
               select explanation,
        ];
        var fewest = Fitting.Min(explanation => explanation.Mistakes);

        // Of those, the likeliest is the one that leans least on ordinary errors.
        // If the robot does not turn, the track is the last thing to blame.
        var simplest = Fitting.Where(explanation => explanation.Mistakes == fewest)
            .OrderBy(explanation => !Turns && explanation.Faulty.Contains(Gain.Turn)).ToList();
        var strict =
            simplest.ConvertAll(explanation => new FaultHypothesis(explanation.Wiring, explanation.Faulty).Fit(CostOf, 0).Cost);
        Chosen = simplest[strict.FindIndex(cost => cost <= 1.1 * strict.Min() + _tolerance)];
        Rivals = simplest.FindAll(explanation => explanation != Chosen);
        var unexplained = (source.KnowsOnlyTurns ? 0 : _forward.SquaredError(best.Forward)) + _turn.SquaredError(best.Turn);
        (Unexplained, Motion) = (Math.Sqrt(unexplained / _turn.Count), Math.Sqrt((_forward.Power + _turn.Power) / _turn.Count));
    }

    public FaultHypothesis Chosen { get; }

    /// <summary>As simple as the chosen one, and as good.</summary>
    public IReadOnlyList<FaultHypothesis> Rivals { get; }

    /// <summary>Every account that the motion allows.</summary>
    public List<FaultHypothesis> Fitting { get; }

    /// <summary>What the best account leaves of a window's travel, as a root mean square.</summary>
    public double Unexplained { get; }

    /// <summary>Likewise, the reference's whole travel.</summary>
    public double Motion { get; }

    /// <summary>Whether the robot turns by much more than the noise.</summary>
    public bool Turns => _turn.Power > 100 * _turnVariance * _turn.Count;

    /// <summary>The best dimensions under the chosen wiring. One is NaN if it could as well be 3% larger or smaller.</summary>
    public Corrections Corrections(double latency)
    {
        // An endless track would explain away any difference between the wheels on a straight line.
        var turn = (Gain.Turn, Chosen[Gain.Turn] / 2, Chosen[Gain.Turn] * 2);
        var best = new FaultHypothesis(Chosen.Wiring, Calibrated).Fit(CostOf, 0, turn);
        bool Fits(Gain gain, double value) =>
            new FaultHypothesis(Chosen.Wiring, Calibrated)
                .Fit(CostOf, 0, turn, (gain, value, value)).Cost <= best.Cost + _tolerance;
        double Shown(Gain gain, double change) =>
            Fits(gain, best[gain] * (1 + change)) || Fits(gain, best[gain] * (1 - change)) ? double.NaN : best[gain];

        var (diameter, imbalance) =
            (Shown(Gain.BothWheels, ReferenceSource.Calibration), Shown(Gain.Imbalance, ReferenceSource.Calibration / 2));
        return new(diameter, imbalance / (2 - imbalance), 1 / Shown(Gain.Turn, ReferenceSource.Calibration), latency);
    }

    private double CostOf(FaultHypothesis explanation) =>
        _forward.SquaredError(explanation.Forward) / _forwardVariance + _turn.SquaredError(explanation.Turn) / _turnVariance;
}
