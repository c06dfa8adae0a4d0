using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Npgsql;
using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Hosting;

/// <summary>
/// A primary that speaks only TLS over TCP, with a certificate for <c>localhost</c>, and a standby without TLS. The user
/// <c>postgres</c> is trusted, <c>scram</c> has a password, and <c>holder</c> needs a certificate.
/// </summary>
public sealed class TlsPostgres : IAsyncLifetime, IDisposable
{
    private readonly DataDirectory files = new();
    private readonly OwnServers primary = new();
    private readonly OwnServers standby = new();
    private int primaryPort;
    private int standbyPort;

    /// <summary>Fills in {files}, {primary} and {standby}: the folder of certificates, and the servers' ports.</summary>
    public string Expand(string text) => new StringBuilder(text)
        .Replace("{files}", files.PathOf("")).Replace("{primary}", $"{primaryPort}").Replace("{standby}", $"{standbyPort}").ToString();

    public async Task InitializeAsync()
    {
        using X509Certificate2 authority = Issue("right", null), other = Issue("wrong", null);
        using X509Certificate2 server = Issue("localhost", authority), client = Issue("holder", authority);
        var encryption = new PbeParameters(PbeEncryptionAlgorithm.Aes256Cbc, HashAlgorithmName.SHA256, 1000);
        Write("right.pem", authority.ExportCertificatePem());
        Write("wrong.pem", other.ExportCertificatePem());
        Write("wrong-home/.postgresql/root.crt", other.ExportCertificatePem());
        Write("client.pem", client.ExportCertificatePem());
        Write("plain.key", client.GetRSAPrivateKey()!.ExportPkcs8PrivateKeyPem());
        Write("locked.key", client.GetRSAPrivateKey()!.ExportEncryptedPkcs8PrivateKeyPem("hunter2", encryption));

        primary.GivePostgres("server.crt", server.ExportCertificatePem());
        primary.GivePostgres("server.key", server.GetRSAPrivateKey()!.ExportPkcs8PrivateKeyPem());
        primary.GivePostgres("clients.crt", authority.ExportCertificatePem());
        primary.GivePostgres("postgresql.auto.conf", "ssl = on", "ssl_ca_file = 'clients.crt'", "unix_socket_directories = '/tmp'");
        primary.GivePostgres(
            "pg_hba.conf", "hostssl all postgres all trust", "hostssl all holder all cert",
            "hostssl all scram all scram-sha-256", "local all scram scram-sha-256");
        standby.GivePostgres("standby.signal");
        await Task.WhenAll(primary.RunAsync("start", "postgres"), standby.RunAsync("start", "postgres"));

        var address = await primary.PostgresAsync();
        primaryPort = new NpgsqlConnectionStringBuilder(address).Port;
        standbyPort = new NpgsqlConnectionStringBuilder(await standby.PostgresAsync()).Port;
        await using var source = NpgsqlDataSource.Create($"{address};GSS Encryption Mode=Disable");
        await using var users = source.CreateCommand("CREATE USER holder; CREATE USER scram PASSWORD 'p@ss/w+rd'");
        await users.ExecuteNonQueryAsync();
    }

    public Task DisposeAsync() => Task.WhenAll(primary.DisposeAsync().AsTask(), standby.DisposeAsync().AsTask());

    public void Dispose() => files.Dispose();

    /// <param name="name">The subject's.</param>
    /// <param name="issuer">Unset makes an authority.</param>
    private static X509Certificate2 Issue(string name, X509Certificate2? issuer)
    {
        using var key = RSA.Create(2048);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(issuer is null, false, 0, critical: true));
        if (issuer is null)
        {
            return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        }

        using var issued = request.Create(issuer, issuer.NotBefore, issuer.NotAfter, Guid.NewGuid().ToByteArray());
        return issued.CopyWithPrivateKey(key);
    }

    /// <summary>For the owner alone, as libpq demands of a key.</summary>
    private void Write(string name, string pem)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(files.PathOf(name))!);
        var path = files.Write(name, Encoding.ASCII.GetBytes(pem));
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        }
    }
}
