namespace PiHarness;

/// <summary>Words the message for a name that is not known.</summary>
public static class Spelling
{
    private const int MaxListed = 16;
    private const int LongestCompared = 100;

    /// <summary>Such as "unknown key 'trails'. Did you mean 'trials'?"</summary>
    public static string Unknown(string what, string name, IEnumerable<string> known)
    {
        var typed = name.Length > LongestCompared ? name[..LongestCompared] + "…" : name;
        var ranked = known.Distinct()
            .Select(candidate => (Name: candidate, Distance: Distance(typed, candidate)))
            .OrderBy(candidate => candidate.Distance).ThenBy(candidate => candidate.Name, StringComparer.Ordinal)
            .ToList();
        if (ranked.Count == 0)
        {
            return $"unknown {what} '{typed}'; there are none here.";
        }

        var nearest = ranked[0];
        if (nearest.Distance <= Math.Max(Math.Min(2, typed.Length / 2), typed.Length / 3))
        {
            return $"unknown {what} '{typed}'. Did you mean '{nearest.Name}'?";
        }

        var listed = string.Join(", ", ranked.Take(MaxListed).Select(candidate => candidate.Name));
        return $"unknown {what} '{typed}'. Nearest first, there are: {listed}{(ranked.Count > MaxListed ? ", …" : ".")}";
    }

    /// <summary>Edit distance without regard to case, in which swapping two neighbours counts once.</summary>
    private static int Distance(string typed, string candidate)
    {
        var (a, b) = (typed.ToUpperInvariant(), candidate.ToUpperInvariant());
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
