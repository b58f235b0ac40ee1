using static System.FormattableString;

namespace PiHarness.Input;

/// <summary>
/// One animal's points as they are read, in the file's own units. It drops and counts those that are of no use.
/// </summary>
/// <param name="isInSeconds">If not, its clock counts frames.</param>
/// <param name="capacity">How many points will come, if that is known.</param>
internal sealed class PointList(string name, bool isInSeconds, RouteCollector file, int capacity)
{
    private readonly bool hasTimes = isInSeconds || file.Options.Fps is not null;
    private double[] x = [], y = [], times = [];
    private (double Clock, int Line) last = (double.NegativeInfinity, 0);
    private double clockShift;
    private int? release, turn;

    public string Name => name;

    public bool IsInSeconds => isInSeconds;

    public int Count { get; private set; }

    public int Missing { get; private set; }

    public int Doubtful { get; private set; }

    /// <summary>The points that follow are the way home.</summary>
    public void BeginWayHome() => release = Count;

    /// <param name="likelihood">NaN if the file gives none.</param>
    public void Add(double east, double north, double clock, int line, double likelihood = double.NaN)
    {
        file.CountPoint(line);
        if (!double.IsFinite(east) || !double.IsFinite(north))
        {
            Missing++;
        }
        else if (likelihood < file.MinLikelihood)
        {
            Doubtful++;
        }
        else
        {
            Advance(clock, line);
            Resize(Count < x.Length ? x.Length : Math.Max(Count + 1, Math.Max(capacity, 2 * Count)));
            var time = (clock + clockShift) / (isInSeconds ? 1 : file.Options.Fps ?? 1);
            if (hasTimes)
            {
                times[Count] = time;
            }

            turn ??= time >= file.Options.Release ? Count : null;
            (x[Count], y[Count]) = (east, north);
            Count++;
        }
    }

    /// <summary>Hands its arrays over, since a copy of a million points would double the memory.</summary>
    public Route ToRoute(double xFactor, double yFactor)
    {
        Resize(Count);
        for (var point = 0; point < Count; point++)
        {
            // Adding zero turns the −0 of a flipped axis into 0.
            (x[point], y[point]) = (x[point] * xFactor, y[point] * yFactor + 0);
        }

        var route = new Route(name, x, y, hasTimes ? times : null) { Missing = Missing, Doubtful = Doubtful };
        return file.Options.ReleasesAtFarthest ? route.TurningAtFarthest()
            : turn is { } timed ? route.TurningAt(timed)
            : release < Count && file.Options.Release is null
                ? route with { Release = release, Turn = release > 0 ? release - 1 : null }
            : route;
    }

    private void Resize(int length)
    {
        Array.Resize(ref x, length);
        Array.Resize(ref y, length);
        Array.Resize(ref times, hasTimes ? length : 0);
    }

    private void Advance(double clock, int line)
    {
        var place = file.Place with { Line = line };
        if (!double.IsFinite(clock))
        {
            throw place.Error($"this point has no {(isInSeconds ? "time" : "frame number")}. Fill it in, or remove the row.");
        }

        // The way home may have been recorded with a clock of its own.
        if (clock < last.Clock && release == Count)
        {
            clockShift = last.Clock - clock;
        }
        else if (clock < last.Clock)
        {
            string Said(double value) => isInSeconds ? Invariant($"{value} s") : Invariant($"frame {value}");
            var before = line > 0 ? Invariant($"{Said(last.Clock)} on line {last.Line}") : Said(last.Clock);
            throw place.Error($"time goes backwards, from {before} to {Said(clock)}. "
                + "Sort the rows by time or, if a new route starts here, give it its own name in a column 'route'.");
        }

        last = (clock, line);
    }
}
