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
    private static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(500), Parting = TimeSpan.FromSeconds(5);

    private readonly Dictionary<SiloAddress, (Crew Crew, Task Work)> _crews = [];
    private readonly List<Task> _begun = [];

    /// <exception cref="ClusterException">Redis is lost, or no worker came.</exception>
    /// <exception cref="InputException">The only workers differ from this machine.</exception>
    public void Work(Backlog backlog, CancellationToken cancellation) =>
        Task.Run(() => WorkAsync(backlog, cancellation), CancellationToken.None).GetAwaiter().GetResult();

    private async Task WorkAsync(Backlog backlog, CancellationToken cancellation)
    {
        await Membership.Knock(settings);
        var client = OrleansHosts.Client(settings);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        try
        {
            await Watch(client, backlog, stop);
        }
        catch (ClusterException trouble)
        {
            throw new ClusterException(
                $"{trouble.Message} Every finished unit is kept. To do the rest, repeat the command with --resume.");
        }
        finally
        {
            // The workers get a moment to hand over their last checkpoints.
            await stop.CancelAsync();
            await Task.WhenAny(Task.WhenAll(_crews.Values.Where(each => each.Crew.IsWorking).Select(each => each.Work)), Task.Delay(Parting, CancellationToken.None));
            _crews.Values.ToList().ForEach(each => each.Crew.Contact.Close());
            _crews.Clear();
            await Task.WhenAll(_begun).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await OrleansHosts.Stop(client, TimeSpan.FromSeconds(1));
        }

        await Task.WhenAll(_begun);
        cancellation.ThrowIfCancellationRequested();
    }

    private async Task Watch(IHost client, Backlog backlog, CancellationTokenSource stop)
    {
        var (membership, fingerprint) = (new Membership(settings, client.Services), Fingerprint.Of(catalog));
        var (connecting, idle, hasSaidSo) = ((Task?)null, Stopwatch.StartNew(), false);
        await membership.Open();
        while (!backlog.Done.IsCompleted && !stop.IsCancellationRequested)
        {
            if (await membership.Read() is { } members)
            {
                var active = members.Where(member => member.Status == SiloStatus.Active).Select(member => member.SiloAddress).ToList();
                active.ForEach(silo => settings.Allow(silo.Endpoint.Address, new($"the worker {silo.Endpoint}")));
                Dismiss([.. _crews.Keys.Except(active)]);
                connecting ??= active.Count > 0 ? client.StartAsync(stop.Token) : null;
                await Task.WhenAny(connecting ?? Task.CompletedTask, Task.Delay(Beat));
                foreach (var silo in active.Where(silo => connecting is { IsCompletedSuccessfully: true } && NeedsCrew(silo)))
                {
                    var crew = new Crew(new(client.Services.GetRequiredService<IGrainFactory>(), silo), backlog, run, fingerprint);
                    _crews[silo] = (crew, crew.Work(stop));
                    _begun.Add(_crews[silo].Work);
                }

                await Task.WhenAny(backlog.Done, Task.Delay(Beat, stop.Token));
                if (backlog.Done.IsCompleted || _crews.Values.Any(each => each.Crew.IsWorking))
                {
                    (idle, hasSaidSo) = (Stopwatch.StartNew(), false);
                }
                else if (idle.Elapsed > patience)
                {
                    throw NoWorker(active.Count);
                }
                else if (!hasSaidSo && idle.Elapsed > 6 * Beat)
                {
                    hasSaidSo = true;
                    backlog.Note($"Waiting up to {Wording.Duration(patience)} for a worker, with {Wording.Count(backlog.Left, "unit")} to do.");
                }
            }
            else
            {
                await Task.WhenAny(backlog.Done, Task.Delay(Beat, stop.Token));
            }
        }
    }

    /// <summary>A worker that fell silent may come back.</summary>
    private bool NeedsCrew(SiloAddress silo) =>
        !_crews.TryGetValue(silo, out var known) || (known.Work.IsCompleted && known.Crew.Refusal is null);

    private void Dismiss(List<SiloAddress> gone)
    {
        foreach (var silo in gone)
        {
            _crews.Remove(silo, out var known);
            known.Crew.Contact.Close();
            _crews.Values.ToList().ForEach(other => other.Crew.Contact.Shake());
        }
    }

    private Exception NoWorker(int listed)
    {
        var refusals = string.Join(' ', _crews.Values.Select(each => each.Crew.Refusal).OfType<string>());
        var waited = Wording.Duration(patience);
        return refusals != ""
            ? new Place("--cluster").Error($"no worker can be used. {refusals} Give all the same build and the same --plugins.")
            : new ClusterException(listed == 0
                ? $"no worker has come to {settings.Redis} in {waited}. Start one with 'piharness worker', or raise --wait."
                : $"{settings.Redis} lists {Wording.Count(listed, "worker")}, and none has answered in {waited}. A worker may be "
                    + "dead or out of reach, and turns away whoever lacks a certificate of its authority (--tls-cert).");
    }
}
