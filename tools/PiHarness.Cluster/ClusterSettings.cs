using System.Globalization;
using System.Net;

namespace PiHarness.Cluster;

/// <summary>How to reach a cluster. It is no record, since a record would print its password.</summary>
public sealed class ClusterSettings
{
    public const string PasswordVariable = "PIHARNESS_REDIS_PASSWORD";

    private const string Plain = "redis://", Encrypted = "rediss://";

    /// <param name="redis">HOST:PORT, after rediss:// if Redis itself speaks TLS.</param>
    /// <exception cref="InputException">The address is none, or is not safe without what is missing.</exception>
    public ClusterSettings(string redis, string? password, Credentials? credentials)
    {
        // What was typed is not repeated: it may hold a password.
        var place = new Place("--cluster");
        if (!Uri.TryCreate(redis.Contains("://", StringComparison.Ordinal) ? redis : Plain + redis, UriKind.Absolute, out var uri)
            || uri is not { Scheme: "redis" or "rediss", Port: > 0, UserInfo: "", PathAndQuery: "/", Fragment: "" })
        {
            throw place.Error($"give Redis as HOST:PORT, and its password in {PasswordVariable} or with --redis-password-file.");
        }

        (RedisHost, RedisPort, RedisSpeaksTls) = (uri.IdnHost, uri.Port, uri.Scheme == "rediss");
        (Password, Credentials) = (string.IsNullOrEmpty(password) ? null : password, credentials);
        if (RedisSpeaksTls && credentials is null)
        {
            throw place.Error($"{Encrypted} needs --tls-cert and --tls-ca.");
        }

        // A name is not looked up: it could lead elsewhere a moment later.
        if (!(IPAddress.TryParse(RedisHost, out var address) ? IPAddress.IsLoopback(address) : RedisHost == "localhost"))
        {
            RequireSecurity(place, RedisHost);
        }
    }

    /// <summary>Clusters of different names can share one Redis.</summary>
    public string Name { get; init; } = "piharness";

    internal string RedisHost { get; }

    internal int RedisPort { get; }

    internal bool RedisSpeaksTls { get; }

    internal string? Password { get; }

    internal Credentials? Credentials { get; }

    internal string Redis => string.Create(CultureInfo.InvariantCulture, $"Redis at {RedisHost}:{RedisPort}");

    /// <summary>The address for a worker to listen on: loopback, unless another is typed.</summary>
    /// <exception cref="InputException">It is no address, or is not safe without what is missing.</exception>
    public IPAddress Listening(string? typed)
    {
        var place = new Place($"--listen {typed}");
        var address = typed is null ? IPAddress.Loopback : IPAddress.TryParse(typed, out var parsed) ? parsed : null;
        if (address is null || address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any))
        {
            throw place.Error("give the one IP address under which the other machines reach this one.");
        }

        Allow(address, place);
        return address;
    }

    internal void Allow(IPAddress address, Place place)
    {
        if (!IPAddress.IsLoopback(address))
        {
            RequireSecurity(place, address.ToString());
        }
    }

    private void RequireSecurity(Place place, string address)
    {
        string?[] missing =
        [
            Credentials is null ? "give --tls-cert and --tls-ca" : null,
            Password is null ? $"set {PasswordVariable} or give --redis-password-file" : null,
        ];
        if (string.Join(", and ", missing.OfType<string>()) is not "" and var mend)
        {
            throw place.Error($"{address} is not loopback, so it needs mutual TLS and a Redis password: {mend}.");
        }
    }
}
