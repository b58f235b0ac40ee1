using PiHarness.Engine.Networks;

namespace PiHarness.Engine.Loop;

/// <summary>
/// Hands trials to lanes. The eight lanes of a vector share a topology, and may differ in all else. Where jobs meet the
/// same few trials, those that have proved long go first, so that few lanes stand idle at the end.
/// </summary>
internal sealed class Schedule
{
    private const int MaxTrialsRanked = 64;

    private readonly List<TrialQueue> _queues;
    private readonly Lock _turn = new();

    /// <summary>By trial: the most steps that it has taken so far, or 0.</summary>
    private readonly long[] _lengths;

    public Schedule(IReadOnlyList<Job> jobs)
    {
        var alike = jobs is [{ Trials: <= MaxTrialsRanked } first, _, ..]
            && jobs.All(job => (job.Trials, job.Key) == (first.Trials, first.Key));
        _lengths = new long[alike ? jobs[0].Trials : 0];
        _queues =
        [
            .. Enumerable.Range(0, jobs.Count)
                .GroupBy(job => jobs[job].Network?.Topology)
                .Select(queue => new TrialQueue(queue.Key, [.. queue], jobs, _lengths)),
        ];
    }

    /// <summary>The next trial of a vector's queue. An empty vector may move to another queue when its own has run out.</summary>
    public (int Job, int Trial)? Take(ref TrialQueue? queue, bool mayMove)
    {
        if (!mayMove && queue is not { Waiting: > 0 })
        {
            return null;
        }

        lock (_turn)
        {
            queue = mayMove && queue is not { Waiting: > 0 } ? Join() : queue;
            return queue is { Waiting: > 0 } ? queue.Take() : null;
        }
    }

    /// <summary>Threads may race here: the order of trials changes no result.</summary>
    public void Note(TrialRecord finished)
    {
        if (_lengths.Length > 0)
        {
            _lengths[finished.Index] = Math.Max(_lengths[finished.Index], finished.Steps);
        }
    }

    /// <summary>The queue that most needs another vector, or null when no trial is waiting.</summary>
    private TrialQueue? Join()
    {
        TrialQueue? neediest = null;
        foreach (var queue in _queues)
        {
            if (queue.Waiting > 0
                && (neediest is null || queue.Waiting * (neediest.Vectors + 1) > neediest.Waiting * (queue.Vectors + 1)))
            {
                neediest = queue;
            }
        }

        neediest?.Vectors += 1;
        return neediest;
    }

    /// <summary>The waiting trials of all jobs with one topology.</summary>
    internal sealed class TrialQueue(Topology? topology, int[] members, IReadOnlyList<Job> jobs, long[] lengths)
    {
        /// <summary>By trial, where trials are ranked: how many members have been given it.</summary>
        private readonly int[] _given = new int[lengths.Length];
        private int _member;
        private int _trial;

        public Topology? Topology => topology;

        public long Waiting { get; private set; } = members.Sum(job => (long)jobs[job].Trials);

        public int Vectors { get; set; }

        public (int Job, int Trial) Take()
        {
            Waiting--;
            return lengths.Length > 0 ? TakeLongest() : TakeNext();
        }

        private (int Job, int Trial) TakeNext()
        {
            while (_trial == jobs[members[_member]].Trials)
            {
                _member++;
                _trial = 0;
            }

            return (members[_member], _trial++);
        }

        /// <summary>Trials that no job has finished count as longest, and are taken in turn.</summary>
        private (int Job, int Trial) TakeLongest()
        {
            var (best, longest) = (0, -1L);
            for (var trial = 0; trial < lengths.Length; trial++)
            {
                var length = lengths[trial] > 0 ? lengths[trial] : long.MaxValue - _given[trial];
                (best, longest) = _given[trial] < members.Length && length > longest ? (trial, length) : (best, longest);
            }

            return (members[_given[best]++], best);
        }
    }
}
