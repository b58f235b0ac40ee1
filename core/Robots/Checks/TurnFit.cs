using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Comparing;

namespace PiHarness.Robots.Checks;

/// <summary>What a gyro or a compass is held against.</summary>
/// <param name="Motion">Totals of the body's motion.</param>
/// <param name="IsConfirmed">Whether a second source agrees with it, so that a third which does not is at fault.</param>
internal sealed record TurnReference(string Name, Travel Motion, bool IsConfirmed)
{
    /// <summary>Whether it is the wheels, whose turn gains from any difference between them on a straight.</summary>
    public bool IsWheels { get; init; }

    /// <summary>By how much a sound sensor's scale may differ from it.</summary>
    public double ScaleError => IsWheels ? 2 * ReferenceSource.Calibration : ReferenceSource.Slight;

    /// <summary>On one sample of its heading.</summary>
    public double Noise => field > 0 ? field : field = Math.Max(1e-5, Motion.Noise(change => Math.Abs(change.Motion.Turn)));

    /// <summary>Its change in stretches of up to a second, each with a sensor's.</summary>
    /// <param name="lag">By how long the sensor lags it.</param>
    public IEnumerable<(Sample Own, Sample From, Sample To)> Beside(Travel sensor, double lag = 0) =>
        Motion.Stretches(Math.Clamp(Motion.Duration / 32, 0.25, 1), sensor, lag)
            .Select(each => (each.To - each.From, sensor.At(each.From.Time + lag), sensor.At(each.To.Time + lag)));
}

/// <summary>How a sensor's turn follows another account of it: as a slope, and a drift with time.</summary>
internal sealed class TurnFit
{
    private const int Turn = 0, Time = 1, Forward = 2;

    private readonly Regression _sums;
    private readonly double _noise;

    /// <param name="turn">From the change in the sensor's totals to its turn.</param>
    public TurnFit(TurnReference reference, Travel sensor, Func<Sample, double> turn, double lag = 0)
    {
        (_sums, _noise) = (new(Forward + 1), reference.Noise);
        foreach (var (own, from, to) in reference.Beside(sensor, lag))
        {
            _sums.Add([own.Motion.Turn, own.Time, reference.IsWheels ? own.Motion.Forward : 0], turn(to - from));
            Turning += Math.Abs(own.Motion.Turn);
        }
    }

    /// <summary>The reference's, in radians.</summary>
    public double Turning { get; }

    public double Slope => _sums[Turn];

    public double SlopeError => _sums.StandardError(Turn, Math.Abs(Slope) * _noise);

    /// <summary>In the sensor's unit, for each second.</summary>
    public double Drift => _sums[Time];

    public double DriftError => _sums.StandardError(Time, Math.Abs(Slope) * _noise);

    /// <summary>Whether the reference turns by 20° or more, and by far more than its noise.</summary>
    public bool HasTurns => Turning > 0.35 && _sums.Count >= 8 && _sums.PowerOf(Turn) > 200 * _sums.Count * _noise * _noise;

    /// <summary>The share of the sensor's turning that is no multiple of the reference's, as a root mean square.</summary>
    public double Unexplained
    {
        get
        {
            var left = _sums.SquaredError + _sums[Forward] * _sums[Forward] * _sums.PowerOf(Forward);
            var all = left + Slope * Slope * _sums.PowerOf(Turn);
            return all > 0 ? Math.Sqrt(left / all) : 1;
        }
    }

    /// <summary>Whether the sensor turns when the reference does, at whatever scale and sign.</summary>
    public bool Follows => HasTurns && Unexplained < 0.5 && Math.Abs(Slope) > 8 * SlopeError;

    public bool Agrees(double within) => Follows && Math.Abs(Slope - 1) <= within + 3 * SlopeError;
}
