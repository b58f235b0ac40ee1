using System.Diagnostics;
using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using Microsoft.Extensions.DependencyInjection;
using StackExchange.Redis;

namespace PiHarness.Cluster;

/// <summary>Orleans' table of who is in the cluster. It lies in Redis, and is all that does.</summary>
internal sealed class Membership(ClusterSettings settings, IServiceProvider services)
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(10), Answer = TimeSpan.FromSeconds(3);

    private readonly IMembershipTable _table = services.GetRequiredService<IMembershipTable>();
    private long? _failingSince;
    private bool _isOpen;

    public static ConfigurationOptions OptionsFor(ClusterSettings settings)
    {
        var options = new ConfigurationOptions
        {
            EndPoints = { { settings.RedisHost, settings.RedisPort } },
            Password = settings.Password,
            ConnectRetry = 1,
            ReconnectRetryPolicy = new LinearRetry(500),
            Ssl = settings.RedisSpeaksTls,
        };
        if (settings is { RedisSpeaksTls: true, Credentials: { } credentials })
        {
            options.CertificateSelection += (_, _, _, _, _) => credentials.Own;
            options.CertificateValidation += (_, certificate, _, errors) =>
                !errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch)
                    && credentials.Trusts(certificate as X509Certificate2);
        }

        return options;
    }

    /// <summary>Orleans would try for minutes, and then blame something else.</summary>
    /// <exception cref="ClusterException">Redis does not answer, or does not let us in.</exception>
    public static async Task Knock(ClusterSettings settings)
    {
        try
        {
            await using var redis = await ConnectionMultiplexer.ConnectAsync(OptionsFor(settings));
            await redis.GetDatabase().PingAsync();
        }
        catch (Exception error) when (error is RedisException or TimeoutException)
        {
            var more = settings.RedisSpeaksTls ? ", and that its certificate is of the same authority" : "";
            string[] signs = ["NOAUTH", "WRONGPASS", nameof(ConnectionFailureType.AuthenticationFailure)];
            throw new ClusterException(signs.Any(error.ToString().Contains)
                ? $"{settings.Redis} did not let us in. Check {ClusterSettings.PasswordVariable} or --redis-password-file{more}."
                : $"{settings.Redis} does not answer. Start it, or check --cluster{more}.");
        }
    }

    /// <returns>Null while Redis is away for a moment.</returns>
    /// <exception cref="ClusterException">It stays away, or has come back without the table.</exception>
    public async Task<List<SiloAddress>?> Active()
    {
        var asked = Stopwatch.GetTimestamp();
        try
        {
            if (!_isOpen)
            {
                await _table.InitializeMembershipTableAsync(tryInitTableVersion: true).WaitAsync(Answer);
                _isOpen = true;
            }

            var table = await _table.ReadAllAsync().WaitAsync(Answer);
            _failingSince = null;
            var active = table.Members.Select(row => row.Item1).Where(member => member.Status == SiloStatus.Active);
            return [.. active.Select(member => member.SiloAddress)];
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            _failingSince ??= asked;
            return Stopwatch.GetElapsedTime(_failingSince.Value) < Grace
                ? null
                : throw new ClusterException($"{settings.Redis} was lost: it does not answer, or has forgotten the cluster.");
        }
    }
}
