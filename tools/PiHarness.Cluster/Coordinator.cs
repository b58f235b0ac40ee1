using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using PiHarness.Host.Plugins;
using PiHarness.Host.Runs;

namespace PiHarness.Cluster;

/// <summary>Runs units on whichever workers are in the cluster. It keeps nothing itself: the backlog does.</summary>
/// <param name="run">The same for a run and for its resumption, and for no other.</param>
/// <param name="patience">How long to wait while there is no worker to use.</param>
public sealed class Coordinator(ClusterSettings settings, PluginCatalog catalog, string run, TimeSpan patience) : IWorkforce
{
    private static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(300), Parting = TimeSpan.FromSeconds(5);

    /// <summary>How long to wait before saying so. Where every worker is refused, this is all the wait there is.</summary>
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(10);

    private volatile bool _hasFailedToConnect;

    /// <exception cref="ClusterException">Redis is lost, or no worker came.</exception>
    /// <exception cref="InputException">The only workers differ from this machine.</exception>
    public void Work(Backlog backlog, CancellationToken cancellation) =>
        Task.Run(() => WorkAsync(backlog, cancellation), CancellationToken.None).GetAwaiter().GetResult();

    private async Task WorkAsync(Backlog backlog, CancellationToken cancellation)
    {
        await Membership.Knock(settings);
        var (client, fingerprint) = (OrleansHosts.Client(settings, () => _hasFailedToConnect = true), Fingerprint.Of(catalog));
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var roster = new Roster(
            silo => new(new(client.Services.GetRequiredService<IGrainFactory>(), silo), backlog, run, fingerprint), stop);
        try
        {
            await Watch(client, roster, backlog, stop.Token);
        }
        catch (ClusterException trouble)
        {
            throw new ClusterException(
                $"{trouble.Message} Every finished unit is kept. To do the rest, repeat the command with --resume.");
        }
        finally
        {
            await roster.Dismiss(Parting);
            await OrleansHosts.Stop(client, TimeSpan.FromSeconds(1));
        }

        await roster.AllWork;
        cancellation.ThrowIfCancellationRequested();
    }

    private async Task Watch(IHost client, Roster roster, Backlog backlog, CancellationToken stop)
    {
        var membership = new Membership(settings, client.Services);
        var (connecting, idle, hasSaidSo) = ((Task?)null, Stopwatch.StartNew(), false);
        for (; !backlog.Done.IsCompleted && !stop.IsCancellationRequested; await Pause())
        {
            if (await membership.Active() is not { } active)
            {
                continue;
            }

            active.ForEach(silo => settings.Allow(silo.Endpoint.Address, new($"the worker {silo.Endpoint}")));
            connecting ??= active.Count > 0 ? client.StartAsync(stop) : null;
            var isConnected = connecting is { IsCompletedSuccessfully: true };
            roster.Match(isConnected ? active : []);

            // However slow this machine is, each worker is tried once.
            var isTrying = roster.IsGreeting || (!isConnected && connecting is { IsFaulted: false } && !_hasFailedToConnect);
            var areAllRefused = active.Count > 0 && roster.Refusals.Count == active.Count;
            if (roster.HasWorkers)
            {
                (idle, hasSaidSo) = (Stopwatch.StartNew(), false);
            }
            else if (!isTrying && (idle.Elapsed > patience || (idle.Elapsed > Moment && areAllRefused)))
            {
                throw NoWorker(active.Count, roster.Refusals);
            }
            else if (idle.Elapsed > Moment && !hasSaidSo)
            {
                hasSaidSo = true;
                var left = Wording.Count(backlog.Left, "unit");
                backlog.Note($"Waiting up to {Wording.Duration(patience)} for a worker, with {left} to do.");
            }
        }

        Task Pause() => Task.WhenAny(backlog.Done, Task.Delay(Beat, stop));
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
