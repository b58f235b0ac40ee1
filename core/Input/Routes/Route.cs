namespace PiHarness.Input;

/// <summary>A path of at least one point, in metres, with y up.</summary>
/// <param name="T">Seconds, never going backwards; null if the file gives no times.</param>
public sealed record Route(string Name, double[] X, double[] Y, double[]? T)
{
    /// <summary>The first point of the way home, if that is marked.</summary>
    public int? Release { get; init; }

    /// <summary>The last point of the way out, if there is one before a release. It may be the release itself.</summary>
    public int? Turn { get; init; }

    /// <summary>The file's points that were dropped because they have no position.</summary>
    public int Missing { get; init; }

    /// <summary>Those that were dropped because the tracker doubted them.</summary>
    public int Doubtful { get; init; }

    /// <summary>All of it, unless it has a turn.</summary>
    public Route WayOut() => Turn is { } turn ? Part(..(turn + 1)) : this;

    /// <summary>All of it, unless it has a release.</summary>
    public Route WayHome() => Release is > 0 and int release ? Part(release..) : this;

    /// <summary>With its way out ending, and its way home beginning, at this point.</summary>
    public Route TurningAt(int point) => this with { Release = point, Turn = point > 0 ? point : null };

    public Route TurningAtFarthest() =>
        TurningAt(Enumerable.Range(0, X.Length).MaxBy(point => Maths.Length(X[point] - X[0], Y[point] - Y[0])));

    public Route Part(Range points) => new(Name, X[points], Y[points], T?[points]);

    public Route Reversed() => new(Name, [.. X.Reverse()], [.. Y.Reverse()], T?.Reverse().Select(time => T[^1] - time).ToArray());

    /// <summary>The same place at a later time is a pause, which a leaky model feels, so it stays.</summary>
    internal Route WithoutRepeats()
    {
        var kept = Enumerable.Range(0, X.Length)
            .Where(point => point == 0 || X[point] != X[point - 1] || Y[point] != Y[point - 1] || T?[point] != T?[point - 1]);
        double[] Pick(double[] values) => [.. kept.Select(point => values[point])];
        return new(Name, Pick(X), Pick(Y), T is null ? null : Pick(T));
    }
}
