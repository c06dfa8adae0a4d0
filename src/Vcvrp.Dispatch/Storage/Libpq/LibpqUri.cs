using System.Text.RegularExpressions;

namespace Vcvrp.Dispatch.Storage.Libpq;

/// <summary>One setting of an address, percent-decoded.</summary>
/// <param name="Name">As written, or what libpq calls that part of the address.</param>
/// <param name="Value">Never empty.</param>
/// <param name="Label">What a message may call it: its name, unless that could be a piece of a password that was not encoded.</param>
/// <param name="FormValue">The value with each + read as a space, as form encoders mean it and libpq does not.</param>
internal sealed record UriParameter(string Name, string Value, string Label, string FormValue);

/// <summary>The grammar of libpq's addresses. <see cref="Uri"/> refuses lists of hosts, sockets and an address with no host.</summary>
internal static partial class LibpqUri
{
    public const string Encoding = "Percent-encode any @ : / ? & # or % in a name or a password.";

    public static bool IsOne(string text) =>
        text.StartsWith("postgres://", StringComparison.Ordinal) || text.StartsWith("postgresql://", StringComparison.Ordinal);

    /// <summary>In the order in which they apply: a later one replaces an earlier one of its name.</summary>
    /// <exception cref="FormatException" />
    public static List<UriParameter> Read(string text)
    {
        var parts = Parts().Match(text.TrimEnd()).Groups;
        var hosts = parts["hosts"].Value.Split(',').Select(host => HostAndPort().Match(host)).ToList();
        if (!parts[0].Success || !hosts.TrueForAll(host => host.Success) || text.Contains("%00", StringComparison.Ordinal))
        {
            throw new FormatException($"Write it as postgres://USER:SECRET@HOST:PORT/DATABASE?NAME=VALUE. {Encoding}");
        }

        var ports = hosts.Select(host => host.Groups["port"].Value).ToList();
        UriParameter[] parameters =
        [
            Part("user", parts["user"].Value),
            Part("password", parts["password"].Value),
            Part("host", string.Join(',', hosts.Select(host => host.Groups["host"].Value))),
            Part("port", ports.TrueForAll(port => port.Length == 0) ? "" : string.Join(',', ports)),
            Part("dbname", parts["dbname"].Value),
            .. Query(parts["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries)),
        ];
        return [.. parameters.Where(parameter => parameter.Value.Length > 0)];
    }

    private static IEnumerable<UriParameter> Query(string[] pairs) => pairs.Select((pair, index) =>
    {
        var words = pair.Split('=', 2);
        var name = FormDecoded(words[0]);
        var maybeSecret = pairs[..index].Any(earlier => PasswordName().IsMatch(earlier)) || pairs[index..].Any(rest => rest.Contains('@'));
        var label = maybeSecret || !Name().IsMatch(name) ? $"Parameter {index + 1} after the ?" : name;
        return words is [_, var value]
            ? new UriParameter(name, Uri.UnescapeDataString(value), label, FormDecoded(value))
            : throw new FormatException($"{label} has no value. Write it as NAME=VALUE. {Encoding}");
    });

    private static UriParameter Part(string name, string encoded) => new(name, Uri.UnescapeDataString(encoded), name, "");

    private static string FormDecoded(string encoded) => Uri.UnescapeDataString(encoded.Replace('+', ' '));

    // A password may hold a bare ?, but in HOST?NAME=a@b the @ belongs to the parameter.
    [GeneratedRegex("""
        ^postgres(ql)?://
        ((?!(\[[^\]]*\]|[^:@/?]*)(:\d+)?\?[^@]*=) (?<user>[^:@/]*) (:(?<password>[^@/]*))? @)?
        (?<hosts>[^/?\#@]*)
        (/+(?<dbname>[^?\#]*))?
        (\?(?<query>.*) | \#[^?@]*)?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Parts();

    [GeneratedRegex(@"^(\[(?<host>[^\]]+)\]|(?<host>[^:\[\]]*))(:(?<port>[0-9]*))?$", RegexOptions.ExplicitCapture)]
    private static partial Regex HostAndPort();

    [GeneratedRegex("^[^=]*(password|pwd|psw|secret)", RegexOptions.IgnoreCase)]
    private static partial Regex PasswordName();

    [GeneratedRegex("^[A-Za-z][A-Za-z0-9_ -]*$")]
    private static partial Regex Name();
}
