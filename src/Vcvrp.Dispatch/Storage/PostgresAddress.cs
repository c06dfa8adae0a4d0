using System.Data.Common;
using Npgsql;
using Vcvrp.Dispatch.Storage.Libpq;

namespace Vcvrp.Dispatch.Storage;

public static class PostgresAddress
{
    // Nothing here may leave state in the session, which a pooler hands to another client. PostgresPools decides about preparing.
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
        foreach (var (key, value) in Defaults.Where(setting => !Gives(address, setting.Key)))
        {
            address[key] = value;
        }

        return address;
    }

    internal static bool LeavesPreparingOpen(string text) => !Gives(Parse(text), "Max Auto Prepare");

    internal static NpgsqlDataSource CreateSource(string text, int? preparedStatements = null, SessionDemand? demand = null)
    {
        var source = new NpgsqlDataSourceBuilder(Parse(text).ConnectionString);
        var address = source.ConnectionStringBuilder;
        address.MaxAutoPrepare = preparedStatements ?? address.MaxAutoPrepare;
        if (LibpqUri.IsOne(text))
        {
            LibpqTls.VerifyWhereNpgsqlWouldNot(source);
        }

        SessionDemand.Impose(source, [.. new[] { SoleHost.TakeTargetSession(address), demand }.OfType<SessionDemand>()]);
        return source.Build();
    }

    private static bool Gives(NpgsqlConnectionStringBuilder address, string key) =>
        new DbConnectionStringBuilder { ConnectionString = address.ConnectionString }.ContainsKey(key);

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
