using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Comparing;

namespace PiHarness.Robots.Checks;

/// <summary>
/// The part of a compass's error that depends on its heading. A magnet on the robot gives one wave in a turn, and iron gives two.
/// It is fitted to changes, since a reference such as the wheels drifts.
/// </summary>
internal sealed class CompassDeviation
{
    private const int Sectors = 36, MaxErrorsKept = 1500;

    /// <summary>How far the reference's scale is taken to be off. Over half a turn, that would look like a wave.</summary>
    private const double ScaleError = 0.02;

    private readonly Regression _sums = new(6);
    private readonly bool[] _visited = new bool[Sectors];

    /// <param name="headings">The compass's, unwrapped, in the place of a motion's turn.</param>
    public CompassDeviation(TurnReference reference, Travel headings)
    {
        var plain = new Regression(2);
        foreach (var (own, from, to) in reference.Beside(headings))
        {
            // The scale is on the compass's own turn. On the reference's, it and the waves together would fit its noise.
            var (turn, before, after) = (to.Motion.Turn - from.Motion.Turn, Waves(from.Motion.Turn), Waves(to.Motion.Turn));
            var error = turn - own.Motion.Turn;
            _sums.Add([turn, own.Time, .. after.Zip(before, (now, then) => now - then)], error);
            plain.Add([turn, own.Time], error);
            _visited[SectorOf(to.Motion.Turn)] = true;
            _visited[SectorOf((from.Motion.Turn + to.Motion.Turn) / 2)] = true;
        }

        var isExact = reference is { IsConfirmed: true, IsWheels: false };
        var weight = Math.Sqrt(_sums.Variance(reference.Noise)) / (isExact ? ScaleError / 4 : ScaleError);
        var expected = !isExact && Math.Abs(plain[0]) > 4 * ScaleError ? plain[0] : 0;
        _sums.Add([weight, 0, 0, 0, 0, 0], weight * expected);
        plain.Add([weight, 0], weight * expected);
        IsReal = _sums.Count >= 16 && plain.SquaredError - _sums.SquaredError > 30 * _sums.Variance(reference.Noise);
        var sum = 0.0;
        foreach (var (own, from, to) in reference.Beside(headings).Take(MaxErrorsKept))
        {
            sum += (1 - _sums[0]) * (to - from).Motion.Turn - own.Motion.Turn - Drift * own.Time;
            Errors.Add((Maths.Wrap(to.Motion.Turn), sum));
        }
    }

    /// <summary>Against the reference, from the start of the run, without the steady drift between the two.</summary>
    public List<(double Heading, double Error)> Errors { get; } = [];

    /// <summary>Half the span of what the waves leave of those errors.</summary>
    public double Wander => Errors.ConvertAll(each => each.Error - At(each.Heading)) is [_, ..] left
        ? (left.Max() - left.Min()) / 2
        : 0;

    /// <summary>Whether the waves explain much more than chance would.</summary>
    public bool IsReal { get; }

    /// <summary>The middles of the sectors that the robot faced, from -π to π.</summary>
    public IEnumerable<double> Headings =>
        Enumerable.Range(0, Sectors).Where(sector => _visited[sector])
            .Select(sector => (sector + 0.5) * Math.Tau / Sectors - Math.PI);

    /// <summary>Half the span of the error over those headings.</summary>
    public double Size => IsReal ? (Headings.Max(At) - Headings.Min(At)) / 2 : 0;

    /// <summary>The angle that those sectors cover.</summary>
    public double Coverage => Headings.Count() * Math.Tau / Sectors;

    /// <summary>In radians in a second.</summary>
    public double Drift => _sums[1];

    public double At(double heading) => IsReal ? Waves(heading).Select((wave, index) => wave * _sums[index + 2]).Sum() : 0;

    private static int SectorOf(double heading) =>
        Math.Clamp((int)((Maths.Wrap(heading) + Math.PI) / Math.Tau * Sectors), 0, Sectors - 1);

    private static double[] Waves(double heading) =>
        [Math.Sin(heading), Math.Cos(heading), Math.Sin(2 * heading), Math.Cos(2 * heading)];
}
