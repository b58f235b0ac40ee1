using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using Orleans.Serialization;

namespace PiHarness.Cluster;

/// <summary>Sets Orleans up: a worker is a silo, and a run is a client. Neither logs, nor reads any configuration.</summary>
internal static class OrleansHosts
{
    private const int LargestMessage = 1 << 30;

    /// <summary>Three probes that go unanswered make a worker dead.</summary>
    private static readonly TimeSpan Probe = TimeSpan.FromSeconds(3);

    public static IHost Silo(ClusterSettings settings, IPAddress address, (int Silo, int Gateway) ports, WorkerSlots slots)
    {
        var builder = NewBuilder(settings);
        builder.Services.AddSingleton(slots).AddSingleton<IFatalErrorHandler>(new Expulsion(slots));
        builder.UseOrleans(silo =>
        {
            silo.ConfigureEndpoints(address, ports.Silo, ports.Gateway, listenOnAnyHostAddress: false)
                .UseRedisClustering(redis => redis.ConfigurationOptions = Membership.OptionsFor(settings))
                .Configure<SiloMessagingOptions>(messages => messages.MaxMessageBodySize = LargestMessage)
                .Configure<ClusterMembershipOptions>(members =>
                {
                    members.ProbeTimeout = Probe;
                    members.NumMissedProbesLimit = 3;
                    members.IAmAliveTablePublishTimeout = 2 * Probe;
                    members.TableRefreshTimeout = 2 * Probe;
                    members.MaxJoinAttemptTime = TimeSpan.FromMinutes(1);
                    members.DefunctSiloExpiration = TimeSpan.FromHours(1);
                });
            if (settings.Credentials is { } credentials)
            {
                silo.UseTls(credentials.Configure);
            }
        });
        return builder.Build();
    }

    /// <summary>Once started, it tries to connect until it is stopped.</summary>
    public static IHost Client(ClusterSettings settings, Action failed)
    {
        var builder = NewBuilder(settings);
        builder.UseOrleansClient(client =>
        {
            client.UseRedisClustering(redis => redis.ConfigurationOptions = Membership.OptionsFor(settings))
                .Configure<GatewayOptions>(gateways => gateways.GatewayListRefreshPeriod = TimeSpan.FromSeconds(2))
                .Configure<ClientMessagingOptions>(messages =>
                    (messages.MaxMessageBodySize, messages.ResponseTimeout) = (LargestMessage, WorkerConnection.LongestCall))
                .UseConnectionRetryFilter(async (_, cancellation) =>
                {
                    failed();
                    await Task.Delay(500, cancellation);
                    return true;
                });
            if (settings.Credentials is { } credentials)
            {
                client.UseTls(credentials.Configure);
            }
        });
        return builder.Build();
    }

    /// <summary>Without Redis, Orleans may never finish saying goodbye.</summary>
    public static async Task Stop(IHost host, TimeSpan patience)
    {
        using var limit = new CancellationTokenSource(patience);
        var stopping = Task.Run(async () =>
        {
            using (host)
            {
                await host.StopAsync(limit.Token);
            }
        });
        await Task.WhenAny(stopping, Task.Delay(patience));
    }

    private static HostApplicationBuilder NewBuilder(ClusterSettings settings)
    {
        var builder = Microsoft.Extensions.Hosting.Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddSingleton<IHostLifetime, NoSignals>()
            .AddSerializer(serializer => serializer.AddAssembly(typeof(IWorkerGrain).Assembly))
            .Configure<ClusterOptions>(cluster => (cluster.ServiceId, cluster.ClusterId) = ("piharness", settings.Name));
        return builder;
    }

    /// <summary>The command line handles Ctrl-C itself.</summary>
    private sealed class NoSignals : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }

    /// <summary>Orleans' own handler ends the process with a stack trace.</summary>
    private sealed class Expulsion(WorkerSlots slots) : IFatalErrorHandler
    {
        public bool IsUnexpected(Exception exception) => exception is not (OperationCanceledException or ThreadAbortException);

        public void OnFatalException(object? sender = null, string? context = null, Exception? exception = null) =>
            slots.IsExpelled = true;
    }
}
