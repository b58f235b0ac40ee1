namespace PiHarness.Cluster;

/// <summary>A run's feeds: one for each worker that the cluster lists as active.</summary>
internal sealed class WorkerList(Func<SiloAddress, WorkerFeed> newFeed, CancellationTokenSource stop)
{
    private readonly Dictionary<SiloAddress, Post> _posts = [];
    private readonly List<Task> _begun = [];

    public bool HasWorkers => _posts.Values.Any(post => post.Feed.IsWorking);

    /// <summary>Whether a worker has yet to answer its first greeting.</summary>
    public bool IsGreeting =>
        _posts.Values.Any(post => post is { IsFirst: true, Work.IsCompleted: false, Feed.IsWorking: false });

    public List<string> Refusals => [.. _posts.Values.Select(post => post.Feed.Refusal).OfType<string>()];

    /// <summary>Holds whatever a feed has thrown.</summary>
    public Task AllWork => Task.WhenAll(_begun);

    public void Match(List<SiloAddress> active)
    {
        foreach (var gone in _posts.Keys.Except(active).ToList())
        {
            _posts[gone].Feed.Connection.Close();
            _posts.Remove(gone);
            _posts.Values.ToList().ForEach(other => other.Feed.Connection.Shake());
        }

        // A worker that fell silent may come back.
        static bool IsVacant(Post? post) => post is null or { Work.IsCompleted: true, Feed.Refusal: null };
        foreach (var silo in active.Where(silo => IsVacant(_posts.GetValueOrDefault(silo))))
        {
            var feed = newFeed(silo);
            _posts[silo] = new(feed, feed.Work(stop), IsFirst: !_posts.ContainsKey(silo));
            _begun.Add(_posts[silo].Work);
        }
    }

    /// <summary>The workers get a moment to hand over their last checkpoints.</summary>
    public async Task Dismiss(TimeSpan patience)
    {
        await stop.CancelAsync();
        var working = _posts.Values.Where(post => post.Feed.IsWorking).Select(post => post.Work);
        await Task.WhenAny(Task.WhenAll(working), Task.Delay(patience));
        Match([]);
        await AllWork.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private sealed record Post(WorkerFeed Feed, Task Work, bool IsFirst);
}
