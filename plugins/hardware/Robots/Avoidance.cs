namespace PiHarness.Plugins.Hardware.Robots;

/// <summary>Turns a robot away from what its proximity sensors see. 2007, §3.2 says no more of its own rule than that.</summary>
internal sealed class Avoidance(IReadOnlyList<double> angles, int threshold)
{
    private const double Ahead = 60 * Degree, Abeam = 100 * Degree;

    /// <summary>
    /// The way that it is turning, as 1 or −1. It keeps to that until its way is clear, or it would dither in a corner.
    /// </summary>
    private int _evading;

    /// <returns>Null if the wanted stride is safe.</returns>
    public Stride? Overrule(Stride wanted, double sharpestTurn, IReadOnlyList<int> readings)
    {
        int Nearest(int side, double from, double to) =>
            readings.Where((_, sensor) => side * angles[sensor] >= from && side * angles[sensor] < to).DefaultIfEmpty().Max();

        var (left, right) = (Nearest(1, 0, Ahead), Nearest(-1, 0, Ahead));
        if (Math.Max(left, right) > threshold)
        {
            _evading = _evading != 0 ? _evading : left > right ? -1 : 1;
            return new(_evading * sharpestTurn, 0);
        }

        var staysStraight = _evading != 0 || Nearest(wanted.Turn > 0 ? 1 : -1, Ahead, Abeam) > threshold;
        _evading = 0;
        return staysStraight ? wanted with { Turn = 0 } : null;
    }
}
