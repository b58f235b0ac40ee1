namespace PiHarness.Cluster;

/// <summary>A run's crews: one for each worker that the cluster lists as active.</summary>
internal sealed class Roster(Func<SiloAddress, Crew> newCrew, CancellationTokenSource stop)
{
    private readonly Dictionary<SiloAddress, Post> _posts = [];
    private readonly List<Task> _begun = [];

    public bool HasWorkers => _posts.Values.Any(post => post.Crew.IsWorking);

    /// <summary>Whether a worker has yet to answer its first greeting.</summary>
    public bool IsGreeting =>
        _posts.Values.Any(post => post is { IsFirst: true, Work.IsCompleted: false, Crew.IsWorking: false });

    public List<string> Refusals => [.. _posts.Values.Select(post => post.Crew.Refusal).OfType<string>()];

    /// <summary>Holds whatever a crew has thrown.</summary>
    public Task AllWork => Task.WhenAll(_begun);

    public void Match(List<SiloAddress> active)
    {
        foreach (var gone in _posts.Keys.Except(active).ToList())
        {
            _posts[gone].Crew.Contact.Close();
            _posts.Remove(gone);
            _posts.Values.ToList().ForEach(other => other.Crew.Contact.Shake());
        }

        // A worker that fell silent may come back.
        static bool IsVacant(Post? post) => post is null or { Work.IsCompleted: true, Crew.Refusal: null };
        foreach (var silo in active.Where(silo => IsVacant(_posts.GetValueOrDefault(silo))))
        {
            var crew = newCrew(silo);
            _posts[silo] = new(crew, crew.Work(stop), IsFirst: !_posts.ContainsKey(silo));
            _begun.Add(_posts[silo].Work);
        }
    }

    /// <summary>The workers get a moment to hand over their last checkpoints.</summary>
    public async Task Dismiss(TimeSpan patience)
    {
        await stop.CancelAsync();
        var working = _posts.Values.Where(post => post.Crew.IsWorking).Select(post => post.Work);
        await Task.WhenAny(Task.WhenAll(working), Task.Delay(patience));
        Match([]);
        await AllWork.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private sealed record Post(Crew Crew, Task Work, bool IsFirst);
}
