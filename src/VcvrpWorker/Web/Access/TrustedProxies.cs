using System.Net;
using Microsoft.AspNetCore.HttpOverrides;
using VcvrpWorker.Hosting;
using IPNetwork = System.Net.IPNetwork;

namespace VcvrpWorker.Web.Access;

/// <summary>Takes a caller's address from <c>X-Forwarded-For</c>, as far back as <c>Vcvrp__TrustedProxies</c> reach.</summary>
internal static class TrustedProxies
{
    private const string Key = "Vcvrp:TrustedProxies";

    /// <exception cref="SettingException" />
    public static void UseTrustedProxies(this WebApplication app)
    {
        if (Read(app.Configuration) is { } options)
        {
            app.UseForwardedHeaders(options);
        }
    }

    /// <summary>Unset where none is named, since the framework would take empty lists to mean that everyone is trusted.</summary>
    public static ForwardedHeadersOptions? Read(IConfiguration configuration)
    {
        var proxies = (configuration[Key] ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (proxies.Length == 0)
        {
            return null;
        }

        var options = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.XForwardedFor, ForwardLimit = null };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (var proxy in proxies)
        {
            if (IPNetwork.TryParse(proxy, out var network))
            {
                options.KnownIPNetworks.Add(network);
            }
            else
            {
                options.KnownProxies.Add(IPAddress.TryParse(proxy, out var address)
                    ? address
                    : throw new SettingException(Key, $"'{proxy}' cannot be used. Give addresses or networks, such as 10.0.0.0/8."));
            }
        }

        return options;
    }
}
