using System.Data.Common;
using Npgsql;
using Vcvrp.Dispatch.Storage.Libpq;

namespace Vcvrp.Dispatch.Storage;

public static class PostgresAddress
{
    // Nothing here may leave state in the session, as prepared statements do: a pooler hands the session to another client.
    private static readonly (string Key, object Value)[] Defaults =
    [
        ("Application Name", "vcvrp"), ("Maximum Pool Size", 20), ("No Reset On Close", true), ("Timeout", 5),
        ("GSS Encryption Mode", "Disable"),
    ];

    /// <summary>Reads a connection string or a <c>postgres://</c> address, and fills in what suits a worker.</summary>
    /// <exception cref="FormatException">It cannot be used. The message never repeats it, since it may hold a password.</exception>
    public static NpgsqlConnectionStringBuilder Parse(string text)
    {
        var address = LibpqUri.IsOne(text) ? LibpqParameters.Translate(LibpqUri.Read(text)) : ReadConnectionString(text);
        var given = new DbConnectionStringBuilder { ConnectionString = address.ConnectionString };
        foreach (var (key, value) in Defaults.Where(setting => !given.ContainsKey(setting.Key)))
        {
            address[key] = value;
        }

        return address;
    }

    internal static NpgsqlDataSource CreateSource(string text)
    {
        var source = new NpgsqlDataSourceBuilder(Parse(text).ConnectionString);
        if (LibpqUri.IsOne(text))
        {
            LibpqTls.VerifyWhereNpgsqlWouldNot(source);
        }

        SoleHost.HoldToTargetSession(source);
        return source.Build();
    }

    private static NpgsqlConnectionStringBuilder ReadConnectionString(string text)
    {
        try
        {
            var address = new NpgsqlConnectionStringBuilder(text);
            ArgumentException.ThrowIfNullOrEmpty(address.Host);
            return address;
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            throw new FormatException(
                "Write it as Host=NAME;Database=NAME;Username=NAME;Password=SECRET or postgres://USER:SECRET@HOST/DATABASE.");
        }
    }
}
