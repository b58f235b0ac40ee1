using System.Globalization;

namespace PiHarness.Host.Planning;

/// <summary>One of several shares of a run's units.</summary>
/// <param name="Number">From 1.</param>
public sealed record Shard(int Number, int Count)
{
    private const int MaxShards = 10_000;

    internal bool IsPossible => Number >= 1 && Number <= Count && Count <= MaxShards;

    public static Shard Parse(string typed)
    {
        static int Whole(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var n) ? n : 0;
        return typed.Split('/') is [var number, var count] && new Shard(Whole(number), Whole(count)) is { IsPossible: true } shard
            ? shard
            : throw new Place($"--shard {typed}").Error(
                $"write it as I/N, such as 1/4, with I from 1 to N, and at most {Wording.Count(MaxShards, "shard")}.");
    }

    public override string ToString() => FormattableString.Invariant($"{Number}/{Count}");

    /// <summary>Its own among all the units of a run.</summary>
    internal List<PlannedUnit> ShareOf(IEnumerable<PlannedUnit> units) => [.. Deal(units, Count)[Number]];

    /// <summary>
    /// Deals the units, the dearest first, each to the shard that has least so far. Nothing is timed, and the order in which
    /// scenarios were named does not count, so every machine deals alike.
    /// </summary>
    /// <returns>By the number of the shard.</returns>
    internal static ILookup<int, PlannedUnit> Deal(IEnumerable<PlannedUnit> units, int count)
    {
        var loads = new PriorityQueue<int, (double Cost, int Number)>(
            Enumerable.Range(1, count).Select(number => (number, (0.0, number))));
        int Lightest(PlannedUnit unit)
        {
            loads.TryDequeue(out var number, out var load);
            loads.Enqueue(number, (load.Cost + unit.Cost, number));
            return number;
        }

        return units.OrderByDescending(unit => unit.Cost)
            .ThenBy(unit => unit.Scenario.Name, StringComparer.Ordinal)
            .ToLookup(Lightest);
    }
}
