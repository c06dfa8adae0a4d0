using Npgsql;

namespace Vcvrp.Dispatch.Storage.Libpq;

/// <summary>Npgsql takes target session attributes only to choose among several hosts. libpq also holds a single one to them.</summary>
internal static class SoleHost
{
    private const string IsPrimary = "NOT pg_is_in_recovery()";
    private const string IsWritable = "current_setting('transaction_read_only') = 'off'";

    public static void HoldToTargetSession(NpgsqlDataSourceBuilder source)
    {
        var address = source.ConnectionStringBuilder;
        if (address.Host!.Contains(',') || address.TargetSessionAttributes is not ("primary" or "read-write"))
        {
            return;
        }

        var wanted = address.TargetSessionAttributes;
        address.TargetSessionAttributes = null;
        source.UsePhysicalConnectionInitializer(
            connection => Demand(Question(connection).ExecuteScalar()),
            async connection => Demand(await Question(connection).ExecuteScalarAsync()));

        NpgsqlCommand Question(NpgsqlConnection connection) => new($"SELECT {(wanted == "primary" ? IsPrimary : IsWritable)}", connection);

        void Demand(object? answer)
        {
            if (answer is not true)
            {
                throw new NpgsqlException($"The server is not {wanted}, which the target session attributes ask for.");
            }
        }
    }
}
