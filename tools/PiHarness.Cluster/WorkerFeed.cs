using PiHarness.Host.Execution;

namespace PiHarness.Cluster;

/// <summary>Feeds one worker. Each of its threads takes the next unit from the queue, as a local thread does.</summary>
/// <param name="run">Tells this run's slots from another's.</param>
internal sealed class WorkerFeed(WorkerConnection connection, PendingUnits queue, string run, PluginList plugins)
{
    private static readonly TimeSpan Idle = TimeSpan.FromMilliseconds(200);

    private int _finished;
    private volatile bool _hasLeft;

    public WorkerConnection Connection => connection;

    public bool IsWorking { get; private set; }

    /// <summary>Why the worker is not used, if it differs from this machine.</summary>
    public string? Refusal { get; private set; }

    public async Task Work(CancellationTokenSource stop)
    {
        if (await connection.Ask(grain => grain.Greet()) is not { Threads: > 0 } worker)
        {
            if (connection.Cause is { } cause)
            {
                queue.Note($"A worker does not answer: {cause}");
            }

            return;
        }

        if (Fingerprint.Difference(Fingerprint.Of(plugins), worker.Fingerprint) is { } difference)
        {
            await connection.Tell(grain => grain.Refuse(difference));
            queue.Note(Refusal = $"The worker {worker.Name} is refused: {difference}.");
            return;
        }

        queue.Note($"The worker {worker.Name} takes part, with {Wording.Count(worker.Threads, "thread")}.");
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
        var fate = _hasLeft ? "has left after" : connection.IsGone && !stop.IsCancellationRequested ? "was lost after" : "did";
        queue.Note($"The worker {worker.Name} {fate} {Wording.Count(_finished, "unit")}.");
    }

    private async Task Feed(string slot, string worker, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested && !connection.IsGone && !_hasLeft)
        {
            if (queue.Take() is not { } assignment)
            {
                await Task.Delay(Idle, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                continue;
            }

            switch (await Follow(assignment, new(slot, Guid.NewGuid()), stop))
            {
                case { State: AttemptState.Done, Result: { } result }:
                    Interlocked.Increment(ref _finished);
                    Accept(assignment, DataJson.Read<UnitResult>(result), worker);
                    break;
                case { State: AttemptState.Failed } failed:
                    assignment.Fail(failed.Words);
                    break;
                case null when !stop.IsCancellationRequested:
                    assignment.Fail(connection.Cause is { } cause
                        ? $"the calls to the worker {worker} failed while it ran {assignment.Name}: {cause}"
                        : $"the worker {worker} was lost while it ran {assignment.Name}");
                    break;
                case var dropped:
                    _hasLeft |= dropped?.State == AttemptState.Left;
                    assignment.GiveBack();
                    break;
            }
        }
    }

    /// <summary>Only a result shows which files a model in Python has read on the worker.</summary>
    private void Accept(Assignment assignment, UnitResult result, string worker)
    {
        if (plugins.ChangesTo(result.Reads) is [var change, ..])
        {
            assignment.Fail($"{change.Now.Subject()} differs on the worker {worker}. Give all machines the same.");
        }
        else
        {
            assignment.Finish(result);
        }
    }

    /// <returns>How the try ended, or null if the worker is gone.</returns>
    private async Task<Progress?> Follow(Assignment assignment, Ticket ticket, CancellationToken stop)
    {
        var order = new SentOrder(assignment.Name, DataJson.Write(new Order(assignment.Unit, assignment.Checkpointing)));
        var progress = await connection.Ask(grain => grain.Start(ticket, order));
        while (true)
        {
            if (progress?.Checkpoint is { } checkpoint)
            {
                assignment.Save(DataJson.Read<Checkpoint>(checkpoint));
            }

            if (progress is not { State: AttemptState.Running, Checkpoints: var seen })
            {
                return progress;
            }

            if (progress.Words != "")
            {
                assignment.Report(progress.Words);
            }

            if (stop.IsCancellationRequested)
            {
                await connection.Tell(grain => grain.Halt(ticket));
            }

            progress = await connection.Ask(grain => grain.Poll(ticket, seen));
        }
    }
}
