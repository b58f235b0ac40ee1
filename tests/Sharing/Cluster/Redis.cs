using System.Net;
using System.Net.Sockets;

namespace PiHarness.Sharing.Tests.Cluster;

/// <summary>A Redis of the test's own, on a free loopback port.</summary>
internal sealed class Redis : IDisposable
{
    public const string Program = "redis-server";

    private Redis(Desk desk, string options)
    {
        using (var free = new TcpListener(IPAddress.Loopback, 0))
        {
            free.Start();
            Port = ((IPEndPoint)free.LocalEndpoint).Port;
        }

        string[] settings = options.Replace("PORT", $"{Port}").Split(' ');
        Server = new(Program, ["--bind", "127.0.0.1", "--save", "", .. settings], desk.Folder.Root);
    }

    public int Port { get; }

    public Background Server { get; }

    public string Option => $"--cluster 127.0.0.1:{Port}";

    public static async Task<Redis> Start(Desk desk, string options = "--port PORT")
    {
        var redis = new Redis(desk, options);
        await redis.Server.Says("Ready to accept connections");
        return redis;
    }

    public void Dispose() => Server.Dispose();
}
