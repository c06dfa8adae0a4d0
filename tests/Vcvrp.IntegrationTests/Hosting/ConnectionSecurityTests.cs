using System.Net;
using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Hosting;

public sealed class ConnectionSecurityTests : IDisposable
{
    private readonly DataDirectory files = new();

    [Fact]
    public async Task Worker_OverVerifiedTlsWithAClientCertificate_Plans()
    {
        using var server = Certificate(IPAddress.Loopback);
        using var client = Certificate(IPAddress.Loopback);
        await using var stack = await Stack.CreateAsync();
        Encrypt(stack, server, trusted: server, client);

        await stack.StartHostedAsync();
        await stack.Client.PublishAsync(Batch("a", "V1"));

        Assert.Equal(["V1"], (await stack.Client.NextPlanAsync()).Units());
    }

    [Theory]
    [InlineData("another authority")]
    [InlineData("another name")]
    [InlineData("the system's authorities")]
    public async Task Worker_ServerCannotProveWhoItIs_ConnectsToNeither(string mismatch)
    {
        using var server = Certificate(mismatch == "another name" ? IPAddress.IPv6Loopback : IPAddress.Loopback);
        using var other = Certificate(IPAddress.Loopback);
        await using var stack = await Stack.CreateAsync();
        Encrypt(stack, server, mismatch switch { "another name" => server, "another authority" => other, _ => null }, client: null);

        var worker = await stack.StartHostedAsync(untilReady: false);
        await worker.LogsAsync("The consumers will be started again");
        using var response = await HealthProbe.Http.GetAsync(new Uri(worker.Health.Address, "/health/ready"));

        Assert.DoesNotContain("\"Healthy\"", await response.Content.ReadAsStringAsync(), StringComparison.Ordinal);
        Assert.Contains("certificate", worker.Log, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Worker_RefusedByBothServersAtTheMostDetailedLevel_LogsNoPassword()
    {
        await using var stack = await Stack.CreateAsync();
        stack.Settings[Stack.PostgresKey] += ";Username=nobody;Password=hunter2";
        var broker = new UriBuilder(stack.Settings[Stack.BrokerKey]!) { UserName = "nobody", Password = "hunter2" };
        stack.Settings[Stack.BrokerKey] = broker.Uri.AbsoluteUri;
        stack.Settings["Logging:LogLevel:Default"] = stack.Settings["Logging:LogLevel:MassTransit"] = "Trace";

        var worker = stack.StartProcess();
        await (await worker.HealthAsync()).BecomesUnreadyAsync();
        await worker.LogsAsync("ACCESS_REFUSED");
        await worker.LogsAsync("The database is unavailable");

        Assert.Equal(0, await worker.TerminateAsync());
        Assert.DoesNotContain("hunter2", worker.Output + worker.Error, StringComparison.Ordinal);
    }

    public void Dispose() => files.Dispose();

    private static X509Certificate2 Certificate(IPAddress name)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={Guid.NewGuid()}", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(name);
        request.CertificateExtensions.Add(names.Build());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }

    private static async Task<Stream> AcceptAsync(Stream plain, X509Certificate2 server, X509Certificate2? client)
    {
        var tls = new SslStream(plain);
        await tls.AuthenticateAsServerAsync(new SslServerAuthenticationOptions
        {
            ServerCertificate = server,
            ClientCertificateRequired = client is not null,
            RemoteCertificateValidationCallback = (_, presented, _, _) => presented?.GetCertHashString() == client?.GetCertHashString(),
        });
        return tls;
    }

    /// <summary>Puts each server behind a proxy that speaks only TLS.</summary>
    private void Encrypt(Stack stack, X509Certificate2 server, X509Certificate2? trusted, X509Certificate2? client)
    {
        stack.ProxyBroker(plain => AcceptAsync(plain, server, client));
        stack.ProxyDatabase(async plain =>
        {
            await plain.ReadExactlyAsync(new byte[8]); // PostgreSQL's SSLRequest.
            await plain.WriteAsync("S"u8.ToArray());
            return await AcceptAsync(plain, server, null);
        });
        var authority = trusted is null ? null : files.Write("ca.pem", Encoding.ASCII.GetBytes(trusted.ExportCertificatePem()));
        stack.Settings[Stack.BrokerKey] = new UriBuilder(stack.Settings[Stack.BrokerKey]!) { Scheme = "amqps" }.Uri.AbsoluteUri;
        stack.Settings[Stack.PostgresKey] += $";SSL Mode=VerifyFull;Root Certificate={authority}";
        stack.Settings["Vcvrp:Bus:CaCertificate"] = authority;
        stack.Settings["Vcvrp:Bus:ClientCertificate"] = client is null
            ? null
            : files.Write("client.pem",
                Encoding.ASCII.GetBytes($"{client.ExportCertificatePem()}\n{client.GetECDsaPrivateKey()!.ExportPkcs8PrivateKeyPem()}"));
    }
}
