using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using PiHarness.Host.Execution;

namespace PiHarness.Cluster;

/// <summary>Runs units on whichever workers are in the cluster. It keeps nothing itself: the queue does.</summary>
/// <param name="run">The same for a run and for its resumption, and for no other.</param>
/// <param name="patience">How long to wait while there is no worker to use.</param>
public sealed class Coordinator(ClusterSettings settings, PluginList plugins, string run, TimeSpan patience) : IWorkforce
{
    private static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(300), Parting = TimeSpan.FromSeconds(5);

    /// <summary>How long to wait before saying so. Where every worker is refused, this is all the wait there is.</summary>
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(10);

    private volatile bool _hasFailedToConnect;

    /// <exception cref="ClusterException">Redis is lost, or no worker came.</exception>
    /// <exception cref="InputException">The only workers differ from this machine.</exception>
    public void Work(PendingUnits queue, CancellationToken cancellation) =>
        Task.Run(() => WorkAsync(queue, cancellation), CancellationToken.None).GetAwaiter().GetResult();

    private async Task WorkAsync(PendingUnits queue, CancellationToken cancellation)
    {
        await Membership.Knock(settings);
        var client = OrleansHosts.Client(settings, () => _hasFailedToConnect = true);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var grains = client.Services.GetRequiredService<IGrainFactory>();
        IWorkerGrain NewGrain(SiloAddress silo) => grains.GetGrain<IWorkerGrain>($"{silo.ToParsableString()} {Guid.NewGuid()}");
        var workers = new WorkerList(silo => new(new(() => NewGrain(silo), silo), queue, run, plugins), stop);
        try
        {
            await Watch(client, workers, queue, stop.Token);
        }
        catch (ClusterException trouble)
        {
            throw new ClusterException(
                $"{trouble.Message} Every finished unit is kept. To do the rest, repeat the command with --resume.");
        }
        finally
        {
            await workers.Dismiss(Parting);
            await OrleansHosts.Stop(client, TimeSpan.FromSeconds(1));
        }

        await workers.AllWork;
        cancellation.ThrowIfCancellationRequested();
    }

    private async Task Watch(IHost client, WorkerList workers, PendingUnits queue, CancellationToken stop)
    {
        var membership = new Membership(settings, client.Services);
        var (connecting, idle, hasSaidSo) = ((Task?)null, Stopwatch.StartNew(), false);
        for (; !queue.Done.IsCompleted && !stop.IsCancellationRequested; await Pause())
        {
            if (await membership.Active() is not { } active)
            {
                continue;
            }

            active.ForEach(silo => settings.Allow(silo.Endpoint.Address, new($"the worker {silo.Endpoint}")));
            connecting ??= active.Count > 0 ? client.StartAsync(stop) : null;
            var isConnected = connecting is { IsCompletedSuccessfully: true };
            workers.Match(isConnected ? active : []);

            // However slow this machine is, each worker is tried once.
            var isTrying = workers.IsGreeting || (!isConnected && connecting is { IsFaulted: false } && !_hasFailedToConnect);
            var areAllRefused = active.Count > 0 && workers.Refusals.Count == active.Count;
            if (workers.HasWorkers)
            {
                (idle, hasSaidSo) = (Stopwatch.StartNew(), false);
            }
            else if (!isTrying && (idle.Elapsed > patience || (idle.Elapsed > Moment && areAllRefused)))
            {
                throw NoWorker(active.Count, workers.Refusals);
            }
            else if (idle.Elapsed > Moment && !hasSaidSo)
            {
                hasSaidSo = true;
                var left = Wording.Count(queue.Left, "unit");
                queue.Note($"Waiting up to {Wording.Duration(patience)} for a worker, with {left} to do.");
            }
        }

        Task Pause() => Task.WhenAny(queue.Done, Task.Delay(Beat, stop));
    }

    private Exception NoWorker(int listed, List<string> refusals)
    {
        var waited = Wording.Duration(patience);
        return refusals.Count > 0
            ? new Place("--cluster").Error($"no worker can be used. {refusals[0]} Give all the same build and --plugins.")
            : new ClusterException(listed == 0
                ? $"no worker has come to {settings.Redis} in {waited}. Start one with 'piharness worker', or raise --wait."
                : $"{settings.Redis} lists {Wording.Count(listed, "worker")}, and none has answered in {waited}. A worker may be "
                    + "dead or out of reach, and turns away whoever lacks a certificate of its authority (--tls-cert).");
    }
}
