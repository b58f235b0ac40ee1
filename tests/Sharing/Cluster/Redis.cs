using System.Net;
using System.Net.Sockets;

namespace PiHarness.Sharing.Tests.Cluster;

/// <summary>A Redis of the test's own, on a free loopback port.</summary>
internal sealed class Redis : IDisposable
{
    private Redis(UserFolder user, string options)
    {
        using (var free = new TcpListener(IPAddress.Loopback, 0))
        {
            free.Start();
            Port = ((IPEndPoint)free.LocalEndpoint).Port;
        }

        string[] settings = options.Replace("PORT", $"{Port}").Split(' ');
        Server = new(user.Root, "redis-server", ["--bind", "127.0.0.1", "--save", "", .. settings]);
    }

    public int Port { get; }

    public ChildProcess Server { get; }

    public string Option => $"--cluster 127.0.0.1:{Port}";

    public static async Task<Redis> Start(UserFolder user, string options = "--port PORT")
    {
        var redis = new Redis(user, options);
        await redis.Server.Says("Ready to accept connections");
        return redis;
    }

    public void Dispose() => Server.Dispose();
}
