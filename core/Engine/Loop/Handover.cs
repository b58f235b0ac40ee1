namespace PiHarness.Engine.Loop;

/// <summary>
/// Takes trials that have ended in one loop, and carries them on in another with other settings. Parameters are compiled into a
/// loop, so this is how one changes in mid-trial.
/// </summary>
/// <param name="measures">Those of the first loop, which the records keep.</param>
internal sealed class Handover(Bench bench, Simulation later, Func<Network, Network> changed, IReadOnlyList<string> measures)
{
    private const int MaxWaiting = 1024;

    private readonly List<(int Job, TrialRecord Record, ResumedTrial Trial)> _waiting = [];

    public bool IsFull => _waiting.Count >= MaxWaiting;

    public void Add(int job, TrialRecord record, Trial trial, IReadOnlyDictionary<string, double> state) =>
        _waiting.Add((job, record, new(trial with { Key = trial.Key.Derive("later") }, state)));

    /// <summary>Runs the waiting trials to their ends.</summary>
    public void Finish(IReadOnlyList<Job> jobs, Action<int, TrialRecord> take, TrialWatch? watch, CancellationToken cancellation)
    {
        List<string> own = [.. bench.Measures];
        foreach (var waiting in _waiting.GroupBy(each => each.Job, (_, same) => same.ToList()))
        {
            var source = jobs[waiting[0].Job];
            var job = new Job(source.Network is null ? null : later.Compile(changed(source.Network.Source)), waiting.Count,
                source.Key)
            {
                Resumed = waiting.ConvertAll(each => each.Trial),
            };
            var laterWatch = watch is null ? null : bench.Watch(job);
            later.Run(job, record => take(waiting[0].Job, Joined(waiting[record.Index].Record, record)), laterWatch,
                cancellation);
            watch?.Add(laterWatch!, trial => waiting[trial].Record.Index);
        }

        _waiting.Clear();

        TrialRecord Joined(TrialRecord first, TrialRecord second) => new(
            first.Index,
            first.Steps + second.Steps,
            [.. measures.Select((name, at) => own.IndexOf(name) is >= 0 and var index
                ? second.Measures[index]
                : first.Measures[at])],
            [.. first.Traces.Zip(second.Traces, (before, after) => before.Then(after))]);
    }
}
