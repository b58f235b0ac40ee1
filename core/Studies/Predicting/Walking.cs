using System.Text.RegularExpressions;

namespace PiHarness.Studies.Predicting;

/// <summary>Which part of a track a model walks, and by which clock.</summary>
/// <param name="IsInRealTime">If not, times are rescaled so that the mean speed while moving is 1 m/s.</param>
/// <param name="IsReversed">Whether the routes were recorded on the way home.</param>
public sealed partial record Walking(bool IsInRealTime, bool IsReversed = false)
{
    /// <summary>The journey's parameter.</summary>
    public const string RealTimeKey = "task.realTime";

    /// <summary>A route's mean speed while it moves. NaN if it has no times, or does not move.</summary>
    public static double SpeedOf(Route route)
    {
        var moving = Enumerable.Range(1, route.X.Length - 1)
            .Where(end => route.Distance(end - 1, end) > 0 && route.T?[end] > route.T?[end - 1]);
        return moving.Sum(end => route.Distance(end - 1, end)) / moving.Sum(end => route.T![end] - route.T[end - 1]);
    }

    /// <param name="notes">Gets what was left out or rescaled.</param>
    /// <exception cref="InputException">Real time is asked for, and a route has none.</exception>
    public List<Route> RoutesOf(IReadOnlyList<Route> tracks, List<string> notes)
    {
        if (tracks.Any(track => track.Turn is not null))
        {
            notes.Add(IsReversed ? "Only the way home is walked, from its end." : "Only the way out is walked.");
        }

        List<Route> routes = [.. tracks.Select(track => IsReversed ? track.WayHome().Reversed() : track.WayOut())];
        if (IsInRealTime && routes.Find(route => route.T is null) is { } untimed)
        {
            throw new Place("--real-time").Error(
                $"the route {Excerpt.Of(untimed.Name)} has no times. Give it a column 't', or the frame rate with --fps.");
        }

        var speeds = routes.Select(SpeedOf).Where(double.IsFinite).ToList();
        if (IsInRealTime)
        {
            notes.Add("The routes are walked in their own seconds. The models are made for about 1 m/s, and one that turns its "
                + "memory into a distance, or is released, takes the way home to be walked at that speed.");
        }
        else if (speeds.Exists(speed => Math.Abs(speed - 1) > 1e-6))
        {
            string[] range = [Wording.Quantity(speeds.Min()), Wording.Quantity(speeds.Max())];
            notes.Add($"Times are rescaled, pauses included, so that the mean walking speed is 1 m/s and not "
                + $"{string.Join(" to ", range.Distinct())} m/s. A model's second then stands for a metre walked. "
                + "--real-time keeps the real seconds.");
        }

        return routes;
    }

    /// <summary>
    /// What a fitted parameter is truly in. At 1 m/s a model cannot tell a second from a metre, and may declare either.
    /// </summary>
    public string UnitOf(string declared) => (IsInRealTime, declared) switch
    {
        (false, "s") => "m",
        (false, "1/s") => "1/m",
        (false, _) when Seconds().IsMatch(declared) => $"{declared} at 1 m/s",
        (true, "m" or "1/m") => $"{declared} at 1 m/s",
        _ => declared,
    };

    /// <summary>Why a unit is not the declared one.</summary>
    public string Explain(string parameter, string declared) => IsInRealTime
        ? $"'{parameter}' is declared in {declared}, for 1 m/s. If it stands for a time, as a leak does, read its metres as "
            + "seconds."
        : $"'{parameter}' is declared in {declared}. The routes are walked at 1 m/s, so its seconds are metres walked.";

    [GeneratedRegex(@"\b(m?s|Hz)\b")]
    private static partial Regex Seconds();
}
