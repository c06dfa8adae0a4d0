using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Npgsql;

namespace Vcvrp.Dispatch.Storage.Libpq;

/// <summary>libpq has a list of hosts and a list of ports. Npgsql has one list of HOST:PORT.</summary>
internal static partial class LibpqHosts
{
    private const string DebianSockets = "/var/run/postgresql";

    private static string LocalServer =>
        OperatingSystem.IsWindows() ? "localhost" : Directory.Exists(DebianSockets) ? DebianSockets : "/tmp";

    public static bool IsSocket(string host) => host.StartsWith('@') || Path.IsPathRooted(host);

    /// <exception cref="FormatException" />
    public static void Apply(NpgsqlConnectionStringBuilder address, string hostList, string portList)
    {
        var (hosts, ports) = (hostList.Split(','), portList.Split(','));
        if (ports.Length != 1 && ports.Length != hosts.Length)
        {
            throw new FormatException($"port lists {ports.Length} ports for {hosts.Length} hosts. Give one for all, or one for each.");
        }

        var servers = hosts.Select((host, index) => Server(host.Trim(), ports[index % ports.Length])).ToList();
        (address.Host, address.Port) = servers is [var only] ? only : (string.Join(',', servers.Select(Written)), address.Port);
    }

    private static (string Host, int Port) Server(string host, string port)
    {
        if (host.Length == 0 || IsSocket(host))
        {
            return (host.Length == 0 ? LocalServer : host, Port(port));
        }

        // The parameter host also takes Npgsql's HOST:PORT.
        if (WithPort().Match(host) is { Success: true, Groups: var parts })
        {
            (host, port) = (parts["host"].Value, parts["port"].Value);
        }

        try
        {
            return (Ascii.IsValid(host) ? host.Trim('[', ']') : new IdnMapping().GetAscii(host.ToLowerInvariant()), Port(port));
        }
        catch (ArgumentException)
        {
            throw new FormatException("host cannot be used. Give a name, an IP address or the directory of a socket.");
        }
    }

    private static int Port(string text) => text.Length == 0 ? NpgsqlConnection.DefaultPort
        : ushort.TryParse(text, CultureInfo.InvariantCulture, out var port) && port > 0 ? port
        : throw new FormatException("port cannot be used. Give a number from 1 to 65535.");

    private static string Written((string Host, int Port) server) =>
        server.Host.Contains(':') && !IsSocket(server.Host) ? $"[{server.Host}]:{server.Port}" : $"{server.Host}:{server.Port}";

    [GeneratedRegex(@"^(?<host>\[.+\]|[^:]+):(?<port>[^:]*)$")]
    private static partial Regex WithPort();
}
