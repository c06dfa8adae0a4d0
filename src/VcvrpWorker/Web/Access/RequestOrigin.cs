using System.Net;

namespace VcvrpWorker.Web.Access;

/// <summary>Where a request really comes from.</summary>
internal static class RequestOrigin
{
    // X-Original-* is what ASP.NET Core leaves when it has taken the caller's address from X-Forwarded-For.
    private static readonly string[] ProxyHeaders = ["Forwarded", "Via", "X-Real-IP", "X-Forwarded-", "X-Original-"];

    /// <summary>Why the caller does not count as someone at this machine, or null if it does.</summary>
    public static string? WhyNotLocal(HttpContext context)
    {
        var request = context.Request;
        if (!IsLoopback(context.Connection.RemoteIpAddress))
        {
            return "The request came from another machine.";
        }

        if (request.Headers.Keys.FirstOrDefault(IsProxyHeader) is { } header)
        {
            return $"The request came through a proxy, as its {header} header shows.";
        }

        // Any site can point a name of its own at 127.0.0.1, and the browser then lets it read the answers.
        var host = request.Host.Host;
        var local = host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (IPAddress.TryParse(host, out var ip) && IsLoopback(ip));
        return local ? null : $"The request is for the host '{host}', not for localhost or 127.0.0.1.";
    }

    /// <summary>Whether a browser sent this for a page that is not ours. Another port of this machine is not ours either.</summary>
    public static bool IsAnotherSite(HttpRequest request)
    {
        if (request.Headers["Sec-Fetch-Site"] is [{ } site])
        {
            return site is not ("same-origin" or "none");
        }

        // Browsers send no Sec-Fetch headers over plain HTTP beyond loopback, but they always name the origin of a write.
        return request.Headers.Origin.Count > 0 && !HasOwnOrigin(request);
    }

    /// <summary>Whether the user followed a link, as opposed to a page loading or framing something.</summary>
    public static bool IsNavigation(HttpRequest request) =>
        request.Headers["Sec-Fetch-Mode"] == "navigate" && request.Headers["Sec-Fetch-Dest"] == "document";

    private static bool HasOwnOrigin(HttpRequest request) =>
        Uri.TryCreate(request.Headers.Origin, UriKind.Absolute, out var origin)
        && origin.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase);

    private static bool IsProxyHeader(string name) => ProxyHeaders.Any(start => name.StartsWith(start, StringComparison.OrdinalIgnoreCase));

    private static bool IsLoopback(IPAddress? address) =>
        address is not null && IPAddress.IsLoopback(address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address);
}
