using PiHarness.Host.Runs;

namespace PiHarness.Cluster;

/// <summary>Feeds one worker. Each of its threads takes the next unit from the backlog, as a local thread does.</summary>
/// <param name="run">Tells this run's slots from another's.</param>
internal sealed class Crew(Contact contact, Backlog backlog, string run, Dictionary<string, string> fingerprint)
{
    private static readonly TimeSpan Idle = TimeSpan.FromMilliseconds(200);

    private int _finished;
    private volatile bool _hasLeft;

    public Contact Contact => contact;

    public bool IsWorking { get; private set; }

    /// <summary>Why the worker is not used, if it differs from this machine.</summary>
    public string? Refusal { get; private set; }

    public async Task Work(CancellationTokenSource stop)
    {
        if (await contact.Ask(grain => grain.Greet()) is not { Threads: > 0 } worker)
        {
            return;
        }

        if (Fingerprint.Difference(fingerprint, worker.Fingerprint) is { } difference)
        {
            await contact.Tell(grain => grain.Refuse(difference));
            backlog.Note(Refusal = $"The worker {worker.Name} is refused: {difference}.");
            return;
        }

        backlog.Note($"The worker {worker.Name} takes part, with {Wording.Count(worker.Threads, "thread")}.");
        IsWorking = true;
        await Task.WhenAll(Enumerable.Range(0, worker.Threads).Select(thread => Task.Run(async () =>
        {
            try
            {
                await Feed(FormattableString.Invariant($"{run}/{thread}"), worker.Name, stop.Token);
            }
            catch
            {
                await stop.CancelAsync();
                throw;
            }
        })));
        IsWorking = false;
        var fate = _hasLeft ? "has left after" : contact.IsGone && !stop.IsCancellationRequested ? "was lost after" : "did";
        backlog.Note($"The worker {worker.Name} {fate} {Wording.Count(_finished, "unit")}.");
    }

    private async Task Feed(string slot, string worker, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested && !contact.IsGone && !_hasLeft)
        {
            if (backlog.Take() is not { } assignment)
            {
                await Task.Delay(Idle, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                continue;
            }

            switch (await Follow(assignment, new(slot, Guid.NewGuid()), stop))
            {
                case { Stage: Stage.Done, Result: { } result }:
                    Interlocked.Increment(ref _finished);
                    assignment.Finish(result);
                    break;
                case { Stage: Stage.Failed } failed:
                    assignment.Fail(failed.Words);
                    break;
                case null when !stop.IsCancellationRequested:
                    assignment.Fail($"the worker {worker} was lost while it ran {assignment.Name}");
                    break;
                case var dropped:
                    _hasLeft |= dropped?.Stage == Stage.Left;
                    assignment.GiveBack();
                    break;
            }
        }
    }

    /// <returns>How the try ended, or null if the worker is gone.</returns>
    private async Task<Progress?> Follow(Assignment assignment, Ticket ticket, CancellationToken stop)
    {
        var (key, parcel, position, start, seconds) = assignment.ToOrder();
        var order = new SentOrder(assignment.Name, key, parcel, position, start, seconds);
        var progress = await contact.Ask(grain => grain.Start(ticket, order));
        while (true)
        {
            if (progress?.Checkpoint is { } checkpoint)
            {
                assignment.Keep(checkpoint);
            }

            if (progress is not { Stage: Stage.Running, Checkpoints: var seen })
            {
                return progress;
            }

            if (progress.Words != "")
            {
                assignment.Report(progress.Words);
            }

            if (stop.IsCancellationRequested)
            {
                await contact.Tell(grain => grain.Halt(ticket));
            }

            progress = await contact.Ask(grain => grain.Poll(ticket, seen));
        }
    }
}
