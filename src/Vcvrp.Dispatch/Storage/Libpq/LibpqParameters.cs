using System.Globalization;
using Npgsql;

namespace Vcvrp.Dispatch.Storage.Libpq;

/// <summary>Says libpq's parameters in Npgsql's words, and refuses by name what Npgsql cannot do. No message repeats a value.</summary>
internal sealed class LibpqParameters
{
    private const int LongestTimeoutSeconds = 1024;
    private const int UsualKeepAliveIdleSeconds = 7200;
    private const string OnTheServer = "Set it on the server instead.";
    private const string NoRevocationLists = "Remove it, and add Check%20Certificate%20Revocation=true to ask the authority online.";

    private static readonly (string Name, string Keyword)[] Texts =
    [
        ("user", "Username"), ("password", "Password"), ("dbname", "Database"), ("passfile", "Passfile"),
        ("fallback_application_name", "Application Name"), ("application_name", "Application Name"), ("krbsrvname", "Krbsrvname"),
        ("sslrootcert", "Root Certificate"), ("sslcert", "SSL Certificate"), ("sslkey", "SSL Key"), ("sslpassword", "SSL Password"),
    ];

    private static readonly (string Name, string Keyword, string[] Values)[] Choices =
    [
        ("sslmode", "SSL Mode", ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"]),
        ("sslnegotiation", "SSL Negotiation", ["postgres", "direct"]),
        ("channel_binding", "Channel Binding", ["disable", "prefer", "require"]),
        ("gssencmode", "GSS Encryption Mode", ["disable", "prefer", "require"]),
    ];

    /// <summary>Each is taken only with a value that asks for what Npgsql does anyway.</summary>
    private static readonly (string Name, string[] Harmless, string Remedy)[] Unsupported =
    [
        ("client_encoding", ["UTF8", "UTF-8", "unicode", "auto"], "Remove it: the worker speaks UTF8, and the server converts."),
        ("service", [], "Write the service's parameters into the address."),
        ("sslcrl", [], NoRevocationLists), ("sslcrldir", [], NoRevocationLists),
        ("ssl_min_protocol_version", [], OnTheServer), ("ssl_max_protocol_version", [], OnTheServer),
        ("sslsni", ["1"], "Remove it: the host's name is always sent."),
        ("sslcertmode", ["allow"], "Remove it: a certificate is sent if there is one and the server asks for it."),
        ("sslcompression", ["0", "1"], "Remove it."), ("sslkeylogfile", [], "Remove it."),
        ("keepalives_count", ["0"], "Remove it, and use keepalives_idle and keepalives_interval."),
        ("tcp_user_timeout", ["0"], "Remove it, and limit each statement with Command%20Timeout=SECONDS."),
        ("requirepeer", [], "Remove it, and keep the socket in a directory that only the server may write to."),
        ("replication", ["0", "false", "off", "no"], "Remove it: the worker needs an ordinary connection."),
        ("gsslib", [], "Remove it."), ("gssdelegation", ["0"], "Remove it."),
        ("min_protocol_version", ["3.0"], "Remove it."), ("max_protocol_version", ["3.0", "3.2", "latest"], "Remove it."),
        .. ((string[])["oauth_issuer", "oauth_client_id", "oauth_client_secret", "oauth_scope", "scram_client_key", "scram_server_key"])
            .Select(name => (name, Array.Empty<string>(), "Log in with a password or with sslcert.")),
    ];

    private static readonly string[] AuthenticationMethods = ["Password", "MD5", "GSS", "SSPI", "ScramSHA256", "None"];

    private readonly Dictionary<string, UriParameter> unread = new(StringComparer.OrdinalIgnoreCase);
    private readonly NpgsqlConnectionStringBuilder address = [];

    private LibpqParameters(IEnumerable<UriParameter> parameters)
    {
        foreach (var parameter in FromEnvironment().Concat(parameters))
        {
            var meant = (parameter.Name, parameter.Value) switch
            {
                ("ssl", "true") or ("requiressl", "1") => parameter with { Name = "sslmode", Value = "require" },
                ("requiressl", "0") => parameter with { Name = "sslmode", Value = "prefer" },
                _ => parameter,
            };
            unread[meant.Name] = meant;
        }
    }

    /// <exception cref="FormatException" />
    public static NpgsqlConnectionStringBuilder Translate(IEnumerable<UriParameter> parameters)
    {
        var reader = new LibpqParameters(parameters);
        reader.RefuseUnsupported();
        reader.ReadServers();
        reader.ReadTextsAndChoices();
        reader.ReadTimes();
        reader.ReadAuthenticationMethods();
        reader.ReadNpgsqlKeywords();
        LibpqTls.Complete(reader.address);
        return reader.address;
    }

    /// <summary>Those of libpq's variables that protect a connection. The address overrides them.</summary>
    private static IEnumerable<UriParameter> FromEnvironment() =>
        from name in (string[])["sslmode", "sslrootcert", "channel_binding"]
        let value = Environment.GetEnvironmentVariable($"PG{name.Replace("_", "", StringComparison.Ordinal).ToUpperInvariant()}")
        where !string.IsNullOrEmpty(value)
        select new UriParameter(name, value, name, value);

    private static FormatException Refusal(string name, string remedy) => new($"{name} cannot be used as it is. {remedy}");

    private static string Plain(string word) => word.Replace("-", "", StringComparison.Ordinal);

    private static string? Among(IEnumerable<string> values, string given) =>
        values.FirstOrDefault(value => Plain(value).Equals(Plain(given), StringComparison.OrdinalIgnoreCase));

    private void RefuseUnsupported()
    {
        foreach (var (name, harmless, remedy) in Unsupported)
        {
            if (Text(name) is { } value && Among(harmless, value) is null)
            {
                throw new FormatException($"{name} cannot be honoured by the worker's driver. {remedy}");
            }
        }
    }

    private void ReadServers()
    {
        var (names, numbers) = (Text("host"), Text("hostaddr"));
        if (names is not null && numbers is not null)
        {
            throw Refusal("hostaddr", "Give either a host or hostaddr, or name the address in the machine's hosts file.");
        }

        LibpqHosts.Apply(address, names ?? numbers ?? "", Text("port") ?? "");
        address.TargetSessionAttributes = Choice("target_session_attrs", ["any", "read-write", "primary"], ", since the worker writes");
        if (Choice("load_balance_hosts", ["disable", "random"]) is "random")
        {
            address.LoadBalanceHosts = true;
        }
    }

    private void ReadTextsAndChoices()
    {
        foreach (var (name, keyword) in Texts)
        {
            if (Text(name) is { } text)
            {
                address[keyword] = text;
            }
        }

        foreach (var (name, keyword, values) in Choices)
        {
            if (Choice(name, values) is { } choice)
            {
                address[keyword] = Plain(choice);
            }
        }

        // No setting's name begins with a plus, so "-c+" can only come from an encoder that writes spaces so.
        if (unread.Remove("options", out var options))
        {
            address.Options = options.Value.Contains("-c+", StringComparison.Ordinal) ? options.FormValue : options.Value;
        }
    }

    private void ReadTimes()
    {
        if (Whole("connect_timeout") is { } seconds)
        {
            address.Timeout = seconds <= 0 ? 0 : Math.Clamp(seconds, 2, LongestTimeoutSeconds);
        }

        var (wanted, idle, interval) = (Whole("keepalives"), Whole("keepalives_idle"), Whole("keepalives_interval"));
        if (wanted != 0 && (wanted ?? idle ?? interval) is not null)
        {
            // Npgsql takes no interval without an idle time.
            address.TcpKeepAlive = true;
            address.TcpKeepAliveTime = idle > 0 ? idle.Value : interval > 0 ? UsualKeepAliveIdleSeconds : 0;
            address.TcpKeepAliveInterval = Math.Max(0, interval ?? 0);
        }
    }

    private void ReadAuthenticationMethods()
    {
        try
        {
            address.RequireAuth = Text("require_auth")?.Split(',') is { } methods
                ? string.Join(',', methods.Select(method => (method.StartsWith('!') ? "!" : "")
                    + (Among(AuthenticationMethods, method.TrimStart('!')) ?? "unknown")))
                : null;
        }
        catch (ArgumentException)
        {
            throw Refusal("require_auth", "List some of password, md5, gss, sspi, scram-sha-256 and none, either all with a ! or none.");
        }
    }

    /// <summary>Whatever libpq does not know may be one of Npgsql's own keywords, such as MaxPoolSize.</summary>
    private void ReadNpgsqlKeywords()
    {
        foreach (var parameter in unread.Values)
        {
            if (!address.ContainsKey(parameter.Name))
            {
                throw new FormatException(
                    $"{parameter.Label} is no parameter of libpq or Npgsql. Correct or remove it. {LibpqUri.Encoding}");
            }

            try
            {
                address[parameter.Name] = parameter.FormValue;
            }
            catch (ArgumentException)
            {
                throw Refusal(parameter.Name, "Give a value that Npgsql takes for that keyword.");
            }
        }
    }

    private string? Text(string name) => unread.Remove(name, out var parameter) ? parameter.Value : null;

    private int? Whole(string name) => Text(name) is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number
        : throw Refusal(name, "Give a whole number.");

    private string? Choice(string name, string[] values, string reason = "") => Text(name) is not { } text ? null
        : Among(values, text) ?? throw Refusal(name, $"Give one of {string.Join(", ", values)}{reason}.");
}
