using Npgsql;

namespace Vcvrp.Dispatch.Storage.Libpq;

/// <summary>Npgsql takes target session attributes only to choose among several hosts. libpq also holds a single one to them.</summary>
internal static class SoleHost
{
    private const string IsPrimary = "NOT pg_is_in_recovery()";
    private const string IsWritable = "current_setting('transaction_read_only') = 'off'";

    /// <summary>Takes the attributes out of an address with one host, and gives the demand that stands for them.</summary>
    public static SessionDemand? TakeTargetSession(NpgsqlConnectionStringBuilder address)
    {
        if (address.Host!.Contains(',') || address.TargetSessionAttributes is not ("primary" or "read-write"))
        {
            return null;
        }

        var wanted = address.TargetSessionAttributes;
        address.TargetSessionAttributes = null;
        return new(
            _ => wanted == "primary" ? IsPrimary : IsWritable,
            () => new($"The server is not {wanted}, which the target session attributes ask for."));
    }
}
