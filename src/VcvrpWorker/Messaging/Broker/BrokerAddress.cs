using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using RabbitMQ.Client;

namespace VcvrpWorker.Messaging.Broker;

/// <summary>
/// How every connection to the broker is made, MassTransit's included, whose own TLS defaults forgive an untrusted chain.
/// </summary>
internal static class BrokerAddress
{
    /// <summary>The most that RabbitMQ can be set to take. A message over the client's limit would block its queue for ever.</summary>
    private const uint LargestMessage = 512 << 20;

    public static ConnectionFactory Apply(BusSettings settings, ConnectionFactory factory)
    {
        var address = settings.Broker!;
        factory.Port = address.Port > 0
            ? address.Port
            : address.Scheme == "amqps" ? AmqpTcpEndpoint.DefaultAmqpSslPort : Protocols.DefaultProtocol.DefaultPort;
        factory.RequestedHeartbeat = TimeSpan.FromSeconds(30);
        factory.Uri = address;

        // A bare slash is what people write for the default virtual host, although the URI scheme means the empty one by it.
        factory.VirtualHost = factory.VirtualHost.Length == 0 ? "/" : factory.VirtualHost;
        factory.AutomaticRecoveryEnabled = false;
        factory.RequestedConnectionTimeout = TimeSpan.FromSeconds(5);
        factory.MaxInboundMessageBodySize = LargestMessage;
        factory.Ssl = address.Scheme == "amqps" ? Tls(settings, factory.HostName) : new SslOption();
        return factory;
    }

    /// <summary>For people and logs.</summary>
    public static string WithoutSecrets(Uri address) => $"{address.Scheme}://{address.Authority}{address.AbsolutePath}";

    private static SslOption Tls(BusSettings settings, string host)
    {
        var tls = new SslOption(host, enabled: true) { AcceptablePolicyErrors = SslPolicyErrors.None };
        if (settings.ClientCertificate is { } certificate)
        {
            // By way of PKCS #12, since Windows cannot use a key that came from PEM.
            using var pem = X509Certificate2.CreateFromPemFile(certificate, settings.ClientKey);
            tls.Certs = [X509CertificateLoader.LoadPkcs12(pem.Export(X509ContentType.Pkcs12), password: null)];
        }

        if (settings.CaCertificate is { } authorities)
        {
            var roots = new X509Certificate2Collection();
            roots.ImportFromPemFile(authorities);
            tls.CertificateValidationCallback = (_, presented, chain, errors) =>
                (errors & ~SslPolicyErrors.RemoteCertificateChainErrors) == SslPolicyErrors.None
                && presented is X509Certificate2 leaf && chain is not null && LeadsTo(roots, leaf, chain);
        }

        return tls;
    }

    private static bool LeadsTo(X509Certificate2Collection roots, X509Certificate2 leaf, X509Chain chain)
    {
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.AddRange(roots);
        return chain.Build(leaf);
    }
}
