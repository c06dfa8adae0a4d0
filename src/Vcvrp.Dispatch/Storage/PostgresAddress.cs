using System.Data.Common;
using System.Web;
using Npgsql;

namespace Vcvrp.Dispatch.Storage;

public static class PostgresAddress
{
    /// <summary>Reads a connection string or a <c>postgres://</c> address, and fills in what suits a worker.</summary>
    /// <exception cref="FormatException">It cannot be used. The message never repeats it, since it may hold a password.</exception>
    public static NpgsqlConnectionStringBuilder Parse(string text)
    {
        var address = Read(text);
        return address.Pooling && address.MaxPoolSize < 2
            ? throw new FormatException(
                $"Maximum Pool Size={address.MaxPoolSize} is too small, since a migration needs two connections. Give 2 or more.")
            : address;
    }

    private static NpgsqlConnectionStringBuilder Read(string text)
    {
        try
        {
            var isUri = text.StartsWith("postgres://", StringComparison.Ordinal)
                || text.StartsWith("postgresql://", StringComparison.Ordinal);
            var address = isUri ? FromUri(new Uri(text)) : new NpgsqlConnectionStringBuilder(text);
            ArgumentException.ThrowIfNullOrEmpty(address.Host);

            var given = new DbConnectionStringBuilder { ConnectionString = address.ConnectionString };
            (string Key, object Value)[] defaults =
            [
                ("Application Name", "vcvrp"), ("Maximum Pool Size", 20), ("Max Auto Prepare", 64), ("No Reset On Close", true),
                ("Timeout", 5), ("GSS Encryption Mode", "Disable"),
            ];
            foreach (var (key, value) in defaults.Where(setting => !given.ContainsKey(setting.Key)))
            {
                address[key] = value;
            }

            return address;
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            throw new FormatException(
                "Write it as Host=NAME;Database=NAME;Username=NAME;Password=SECRET or postgres://USER:SECRET@HOST/DATABASE.");
        }
    }

    private static NpgsqlConnectionStringBuilder FromUri(Uri uri)
    {
        var user = uri.UserInfo.Split(':', 2);
        var address = new NpgsqlConnectionStringBuilder
        {
            Host = uri.IdnHost,
            Port = uri.Port > 0 ? uri.Port : NpgsqlConnection.DefaultPort,
            Database = Uri.UnescapeDataString(uri.AbsolutePath.TrimStart('/')),
            Username = Uri.UnescapeDataString(user[0]),
            Password = user.Length > 1 ? Uri.UnescapeDataString(user[1]) : null,
        };
        var query = HttpUtility.ParseQueryString(uri.Query);
        foreach (var key in query.AllKeys.OfType<string>())
        {
            address[key == "sslrootcert" ? "Root Certificate" : key] =
                key == "sslmode" ? query[key]?.Replace("-", "", StringComparison.Ordinal) : query[key];
        }

        return address;
    }
}
