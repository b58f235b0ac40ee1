using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using PiHarness.Cluster;
using PiHarness.Input;

namespace PiHarness.Sharing.Tests.Cluster;

public sealed class SecurityTests : IDisposable
{
    private const string Password = "correct-horse-battery";
    private const string Member = "--tls-cert lab.pem --tls-key lab.key --tls-ca lab-ca.pem";

    private readonly UserFolder _user = NewSuite();

    public SecurityTests()
    {
        Array.ForEach(["lab", "stranger"], Issue);
        _user.Write("password", Password + "\r\n");
    }

    public void Dispose() => _user.Dispose();

    [FactIf(Available.Redis)]
    public async Task With_tls_only_a_client_with_the_labs_certificate_is_served_and_no_secret_is_written_anywhere()
    {
        using var redis = await Redis.Start(_user, $"--port PORT --requirepass {Password}");
        using var worker = _user.Start($"worker {redis.Option} {Member}", password: Password);
        await worker.Says("has joined");
        Outcome Run(string more) => _user.Type($"run lab/walking {redis.Option} --seed 1 --no-cache {more}");

        // The stranger trusts the lab's authority, so that it is the worker who says no.
        _user.Write("both.pem", _user.Read("lab-ca.pem") + "\n" + _user.Read("stranger-ca.pem"));
        const string Stranger = "--tls-cert stranger.pem --tls-key stranger.key --tls-ca both.pem";
        var served = Run($"--redis-password-file password {Member} --out out").ExitsWith(0);
        Outcome[] turnedAway =
            [Run("--redis-password-file password --wait 1"), Run($"--redis-password-file password --wait 1 {Stranger}")];
        Outcome[] locked = [Run(Member), Run($"{Member} --redis-password-file scenarios/lab/walked.csv")];

        Assert.All(turnedAway, run => Assert.Contains("lists 1 worker, and none has answered", run.ExitsWith(3).Errors));
        Assert.All(locked, run => Assert.Contains("did not let us in", run.ExitsWith(3).Errors));
        Assert.Equal(1, (await worker.Signal("TERM")).ExitsWith(0).Json.Number("units"));
        var written = Directory.GetFiles(_user["out"], "*", SearchOption.AllDirectories).Select(File.ReadAllText)
            .Concat(turnedAway.Concat(locked).Append(served).Select(run => run.Output + run.Errors)).Append(worker.Log);
        string[] secrets = [Password, _user.Read("lab.key").Split('\n')[2]];
        Assert.DoesNotContain(written, text => secrets.Any(text.Contains));
    }

    [FactIf(Available.Redis)]
    public async Task Redis_itself_may_speak_tls()
    {
        using var redis = await Redis.Start(
            _user, "--port 0 --tls-port PORT --tls-cert-file lab.pem --tls-key-file lab.key --tls-ca-cert-file lab-ca.pem");
        string Errors(string who) =>
            _user.Type($"run lab/walking --cluster rediss://127.0.0.1:{redis.Port} --wait 1 {who}").Errors;

        Assert.Contains("no worker has come", Errors(Member));
        Assert.Contains("of the same authority", Errors(Member.Replace("lab", "stranger")));
    }

    /// <summary>Settings open no socket, so these addresses, which are reserved for examples, are never reached for.</summary>
    [Theory]
    [InlineData(false, false, "give --tls-cert and --tls-ca, and set PIHARNESS_REDIS_PASSWORD")]
    [InlineData(true, false, ": set PIHARNESS_REDIS_PASSWORD")]
    [InlineData(false, true, ": give --tls-cert and --tls-ca.")]
    [InlineData(true, true, null)]
    public void Any_address_but_loopback_needs_both_tls_and_a_password(bool hasTls, bool hasPassword, string? mend)
    {
        var credentials =
            hasTls ? new Credentials(_user["lab.pem"], _user["lab.key"], _user["lab-ca.pem"]) : null;
        ClusterSettings Settings(string redis) => new(redis, hasPassword ? Password : "", credentials);
        Action[] uses =
        [
            () => Settings("192.0.2.1:1"), () => Settings("localhost.example:1"), () => Settings("[2001:db8::1]:1"),
            () => Settings("127.0.0.1:1").Listening("192.0.2.1"),
        ];

        Assert.All(uses.Select(Record.Exception), error => Assert.Contains(mend ?? "allowed", error?.Message ?? "allowed"));
        Assert.All(
            ["localhost:1", "[::1]:1", "redis://127.0.0.1:1"],
            redis => Assert.Equal(IPAddress.Loopback, Settings(redis).Listening(null)));
        Assert.Throws<InputException>(() => Settings("127.0.0.1:1").Listening("0.0.0.0"));
    }

    [Theory]
    [InlineData("127.0.0.1")]
    [InlineData($"127.0.0.1:1,password={Password}")]
    [InlineData($"redis://:{Password}@127.0.0.1:1")]
    public void An_address_of_redis_that_holds_more_or_less_is_refused_and_not_repeated(string typed) =>
        Assert.DoesNotContain(Password, Assert.Throws<InputException>(() => new ClusterSettings(typed, null, null)).Message);

    [Theory]
    [InlineData("lab.pem", "stranger.key", "lab-ca.pem", "lab.pem: this needs a certificate in PEM form, and its")]
    [InlineData("lab.pem", "lab.key", "stranger-ca.pem", "has not signed it")]
    [InlineData("lab.pem", "lab.key", "password", "password: there is no certificate in PEM form here")]
    [InlineData("none.pem", "lab.key", "lab-ca.pem", "none.pem: there is no such file")]
    public void Certificates_that_cannot_work_are_named(string certificate, string key, string authority, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(
            () => new Credentials(_user[certificate], _user[key], _user[authority])).Message);

    [Theory]
    [InlineData("worker", "give --cluster HOST:PORT")]
    [InlineData("run lab --tls-cert lab.pem", "--tls-cert: this needs --cluster")]
    public void The_options_of_a_cluster_need_one(string command, string words) => _user.Type(command).IsRefused(words);

    private void Issue(string name)
    {
        using ECDsa authorityKey = ECDsa.Create(ECCurve.NamedCurves.nistP256), key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var (from, until) = (DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        var root = new CertificateRequest($"CN={name} authority", authorityKey, HashAlgorithmName.SHA256);
        root.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        using var authority = root.CreateSelfSigned(from, until);
        var (request, names) =
            (new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256), new SubjectAlternativeNameBuilder());
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using var member = request.Create(authority, from, until, [1]);
        _user.Write($"{name}-ca.pem", authority.ExportCertificatePem());
        _user.Write($"{name}.pem", member.ExportCertificatePem());
        _user.Write($"{name}.key", key.ExportPkcs8PrivateKeyPem());
    }
}
