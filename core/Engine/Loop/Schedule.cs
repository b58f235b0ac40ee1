using PiHarness.Engine.Networks;

namespace PiHarness.Engine.Loop;

/// <summary>Hands trials to lanes. The eight lanes of a vector share a topology, and may differ in all else.</summary>
internal sealed class Schedule(IReadOnlyList<Job> jobs)
{
    private readonly List<Line> _lines =
        [.. Enumerable.Range(0, jobs.Count).GroupBy(job => jobs[job].Network?.Topology).Select(line => new Line(line.Key, [.. line], jobs))];

    private readonly Lock _turn = new();

    /// <summary>The next trial of a vector's line. An empty vector may move to another line when its own has run out.</summary>
    public (int Job, int Trial)? Take(ref Line? line, bool mayMove)
    {
        if (!mayMove && line is not { Waiting: > 0 })
        {
            return null;
        }

        lock (_turn)
        {
            line = mayMove && line is not { Waiting: > 0 } ? Join() : line;
            return line is { Waiting: > 0 } ? line.Take() : null;
        }
    }

    /// <summary>The line that most needs another vector, or null when no trial is waiting.</summary>
    private Line? Join()
    {
        Line? neediest = null;
        foreach (var line in _lines)
        {
            if (line.Waiting > 0 && (neediest is null || line.Waiting * (neediest.Vectors + 1) > neediest.Waiting * (line.Vectors + 1)))
            {
                neediest = line;
            }
        }

        neediest?.Vectors += 1;
        return neediest;
    }

    /// <summary>The waiting trials of all jobs with one topology.</summary>
    internal sealed class Line(Topology? topology, int[] members, IReadOnlyList<Job> jobs)
    {
        private int _member;
        private int _trial;

        public Topology? Topology => topology;

        public long Waiting { get; private set; } = members.Sum(job => (long)jobs[job].Trials);

        public int Vectors { get; set; }

        public (int Job, int Trial) Take()
        {
            while (_trial == jobs[members[_member]].Trials)
            {
                _member++;
                _trial = 0;
            }

            Waiting--;
            return (members[_member], _trial++);
        }
    }
}
