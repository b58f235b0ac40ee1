using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace PiHarness.Cluster;

/// <summary>This machine's certificate, and the authority that must have signed every other machine's.</summary>
public sealed class Credentials
{
    private readonly X509Certificate2Collection _authority = [];

    /// <summary>All three are PEM files. The key may lie in the certificate's.</summary>
    /// <exception cref="InputException">A file is not what it should be.</exception>
    public Credentials(string certificate, string? key, string authority)
    {
        static string Text(string path) => TextFile.Read(path, Limits.Megabyte);
        Reading(authority, "this is no certificate in PEM form.", () => _authority.ImportFromPem(Text(authority)));
        if (_authority.Count == 0)
        {
            throw new Place(authority).Error("there is no certificate in PEM form here. Give that of the lab's authority.");
        }

        X509Certificate2? own = null;
        Reading(certificate, "this needs a certificate in PEM form, and its unencrypted key here or in --tls-key.", () =>
        {
            // Windows cannot use a key that lives only in memory.
            using var read = X509Certificate2.CreateFromPem(Text(certificate), Text(key ?? certificate));
            own = X509CertificateLoader.LoadPkcs12(read.Export(X509ContentType.Pkcs12), null);
        });
        Own = Trusts(own)
            ? own!
            : throw new Place(certificate).Error(
                $"this certificate has expired, or {authority} has not signed it. Get a new one.");
        var uses = Own.Extensions.OfType<X509EnhancedKeyUsageExtension>().FirstOrDefault()?.EnhancedKeyUsages;
        const string ServerAuth = "1.3.6.1.5.5.7.3.1", ClientAuth = "1.3.6.1.5.5.7.3.2";
        if (uses is not null && (uses[ServerAuth] is null || uses[ClientAuth] is null))
        {
            throw new Place(certificate).Error("this certificate must allow both serverAuth and clientAuth. Get a new one.");
        }
    }

    internal X509Certificate2 Own { get; }

    /// <summary>Workers come and go under any address, so the signature counts and the name does not.</summary>
    internal bool Trusts(X509Certificate2? certificate)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.AddRange(_authority);
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        return certificate is not null && chain.Build(certificate);
    }

    internal void Configure(TlsOptions tls)
    {
        tls.LocalCertificate = Own;
        tls.ClientCertificateMode = tls.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;
        tls.RemoteCertificateValidation = (certificate, _, _) => Trusts(certificate);
        tls.OnAuthenticateAsClient = (_, handshake) => handshake.TargetHost = "piharness";
    }

    /// <summary>The library's own message is left out, in case it quotes the key.</summary>
    private static void Reading(string path, string complaint, Action read)
    {
        try
        {
            read();
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new Place(path).Error(complaint);
        }
    }
}
