using static System.FormattableString;

namespace PiHarness.Input;

/// <summary>One animal's points as they are read, in the file's own units. It drops and counts those that are of no use.</summary>
/// <param name="isInSeconds">If not, its clock counts frames.</param>
internal sealed class PointList(string name, bool isInSeconds, RouteCollector file, int capacity)
{
    private readonly List<double> x = new(capacity), y = new(capacity);
    private readonly List<double>? times = isInSeconds || file.Options.Fps is not null ? new(capacity) : null;
    private (double Clock, int Line) last = (double.NegativeInfinity, 0);
    private double clockShift;
    private int? release;

    public string Name => name;

    public bool IsInSeconds => isInSeconds;

    public int Count => x.Count;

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
            x.Add(east);
            y.Add(north);
            times?.Add((clock + clockShift) / (isInSeconds ? 1 : file.Options.Fps ?? 1));
        }
    }

    /// <summary>Adding zero turns the −0 of a flipped axis into 0.</summary>
    public Route ToRoute(double xFactor, double yFactor) => new(
        name, [.. x.Select(value => value * xFactor)], [.. y.Select(value => value * yFactor + 0)], times?.ToArray())
    {
        Release = release < Count ? release : null,
        Missing = Missing,
        Doubtful = Doubtful,
    };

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
            throw place.Error($"time goes backwards, from {Said(last.Clock)}{(line > 0 ? Invariant($" on line {last.Line}") : "")} "
                + $"to {Said(clock)}. "
                + "Sort the rows by time or, if a new route starts here, give it its own name in a column 'route'.");
        }

        last = (clock, line);
    }
}
