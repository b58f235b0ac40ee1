using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Hosting;

namespace PiHarness.Cluster;

/// <summary>A process that joins a cluster, and runs whichever units it is sent until it is told to stop.</summary>
/// <param name="port">It listens on this and the next. Null for any two that are free.</param>
public sealed class Worker(ClusterSettings settings, IPAddress address, int? port, int threads, Action<string> log)
{
    private static readonly TimeSpan Parting = TimeSpan.FromSeconds(10);

    /// <returns>How many units it took on.</returns>
    /// <exception cref="ClusterException">It could not join, or has lost the cluster.</exception>
    public int Serve(IPluginRunner runner, CancellationToken stop) =>
        Task.Run(() => ServeAsync(runner, stop), CancellationToken.None).GetAwaiter().GetResult();

    private static async Task Watch(Membership membership, WorkerSlots slots, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            await membership.Active();
            if (slots.IsExpelled)
            {
                throw new ClusterException("the cluster took this worker for dead, since it did not answer for a while.");
            }

            slots.DropAbandoned();
            await Task.Delay(1000, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task<int> ServeAsync(IPluginRunner runner, CancellationToken stop)
    {
        var ports = FreePorts();
        await Membership.Knock(settings);
        var name = new IPEndPoint(address, ports.Silo).ToString();
        using var slots = new WorkerSlots($"{name} on {Environment.MachineName}", runner, threads, log);
        var (silo, patience) = (OrleansHosts.Silo(settings, address, ports, slots), TimeSpan.FromSeconds(1));
        try
        {
            await Join(silo, stop);
            log($"The worker {name} has joined, with {Wording.Count(threads, "thread")}.");
            try
            {
                await Watch(new(settings, silo.Services), slots, stop);
                patience = Parting;
                return slots.Started;
            }
            catch (ClusterException lost)
            {
                throw new ClusterException($"{lost.Message} Start the worker again.");
            }
            finally
            {
                await slots.Leave(Parting);
            }
        }
        finally
        {
            await OrleansHosts.Stop(silo, patience);
        }
    }

    private async Task Join(IHost silo, CancellationToken stop)
    {
        try
        {
            await silo.StartAsync(stop).WaitAsync(stop);
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            throw new ClusterException(
                $"the worker could not join the others that {settings.Redis} lists ({error.GetType().Name}). "
                + "Check that they can reach its two ports, and that all have certificates of one authority.");
        }
    }

    private (int Silo, int Gateway) FreePorts()
    {
        try
        {
            using TcpListener first = new(address, port ?? 0), second = new(address, port + 1 ?? 0);
            first.Start();
            second.Start();
            return (((IPEndPoint)first.LocalEndpoint).Port, ((IPEndPoint)second.LocalEndpoint).Port);
        }
        catch (SocketException error)
        {
            throw new Place("worker").Error($"cannot listen on {address}: {error.Message}. Check --listen and --port.");
        }
    }
}
