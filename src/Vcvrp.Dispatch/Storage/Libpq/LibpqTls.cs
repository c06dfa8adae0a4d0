using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Npgsql;

namespace Vcvrp.Dispatch.Storage.Libpq;

/// <summary>libpq checks the server's certificate whenever it has an authority. Npgsql does so only in the two verify modes.</summary>
internal static class LibpqTls
{
    private const string SystemAuthorities = "system";

    private static string UsualAuthorityFile => OperatingSystem.IsWindows()
        ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "postgresql", "root.crt")
        : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".postgresql", "root.crt");

    /// <exception cref="FormatException" />
    public static void Complete(NpgsqlConnectionStringBuilder address)
    {
        address.SslMode = address switch
        {
            _ when address.Host!.Split(',').All(LibpqHosts.IsSocket) => SslMode.Disable,
            { SslMode: SslMode.Disable } => SslMode.Disable,

            // A public authority vouches for anybody's own name, so only the name tells the right server from another.
            { RootCertificate: SystemAuthorities } => SslMode.VerifyFull,
            { SslMode: SslMode.Require } when address.RootCertificate is not null || File.Exists(UsualAuthorityFile) => SslMode.VerifyCA,
            _ => address.SslMode,
        };
        if (address is { SslNegotiation: SslNegotiation.Direct, SslMode: SslMode.Disable or SslMode.Allow or SslMode.Prefer })
        {
            throw new FormatException("sslnegotiation=direct needs TLS. Give sslmode=require, verify-ca or verify-full.");
        }

        if (address.ChannelBinding == ChannelBinding.Require)
        {
            // Npgsql insists on it only within SCRAM, so an impostor could ask for the plain password, or for none.
            address.RequireAuth = "ScramSHA256";
        }

        CheckClientKey(address);
    }

    public static void VerifyWhereNpgsqlWouldNot(NpgsqlDataSourceBuilder source)
    {
        var address = source.ConnectionStringBuilder;
        if (address is { RootCertificate: SystemAuthorities, SslMode: SslMode.VerifyFull })
        {
            // In a verify mode, Npgsql would prefer a root.crt to the system's authorities.
            address.SslMode = SslMode.Require;
            Verify((_, _, _, errors) => errors == SslPolicyErrors.None);
        }
        else if (address is { RootCertificate: { } file, SslMode: SslMode.Allow or SslMode.Prefer })
        {
            Verify((_, presented, chain, _) => presented is X509Certificate2 leaf && chain is not null && LeadsTo(file, leaf, chain));
        }

        void Verify(RemoteCertificateValidationCallback check)
        {
            address.RootCertificate = null; // Npgsql refuses one beside a callback.
            source.UseSslClientAuthenticationOptionsCallback(tls => tls.RemoteCertificateValidationCallback = check);
        }
    }

    private static bool LeadsTo(string authorityFile, X509Certificate2 leaf, X509Chain chain)
    {
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.ImportFromPemFile(authorityFile);
        return chain.Build(leaf);
    }

    /// <summary>A key that is missing is left for the connection to name, since it may be mounted later.</summary>
    private static void CheckClientKey(NpgsqlConnectionStringBuilder address)
    {
        if (!File.Exists(address.SslCertificate) || !File.Exists(address.SslKey))
        {
            return;
        }

        try
        {
            // libpq passes over a password that the key does not need, where Npgsql would fail.
            var isEncrypted = File.ReadAllText(address.SslKey).Contains("ENCRYPTED PRIVATE KEY", StringComparison.Ordinal);
            address.SslPassword = isEncrypted ? address.SslPassword : null;
            using var certificate = isEncrypted
                ? X509Certificate2.CreateFromEncryptedPemFile(address.SslCertificate, address.SslPassword, address.SslKey)
                : X509Certificate2.CreateFromPemFile(address.SslCertificate, address.SslKey);
        }
        catch (Exception fault) when (fault is CryptographicException or ArgumentException or IOException or UnauthorizedAccessException)
        {
            throw new FormatException(
                "sslkey cannot be read as the key of sslcert. Give PEM files that the worker may read and, for an encrypted key, "
                + "its sslpassword and the form that `openssl pkcs8 -topk8` writes.");
        }
    }
}
