using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;

namespace Vcvrp.Dispatch.Storage;

/// <summary>
/// Prepared statements save PostgreSQL much of its work, but they stay in the session, which a pooler hands to another client. So
/// they are used only on connections that prove to have their session to themselves. One pool serves at a time.
/// </summary>
internal sealed class PostgresPools : IDisposable
{
    private const int PreparedStatements = 64;

    private readonly Pool plain;
    private readonly Pool? preparing;
    private volatile Pool current;

    public PostgresPools(string address)
    {
        current = plain = new(PostgresAddress.CreateSource(address));
        preparing = PostgresAddress.LeavesPreparingOpen(address)
            ? new(PostgresAddress.CreateSource(address, PreparedStatements, new SessionDemand(HasOwnSession, FallBack)))
            : null;
    }

    public DispatchContext Open() => current.Contexts.CreateDbContext();

    public async Task PrepareWhereSafeAsync()
    {
        if (preparing is null)
        {
            return;
        }

        await using var connection = await plain.Source.OpenConnectionAsync();
        await using var question = SessionDemand.Ask(HasOwnSession, connection);
        if (await question.ExecuteScalarAsync() is true)
        {
            current = preparing;
            plain.Source.Clear();
        }
    }

    public void Dispose()
    {
        plain.Source.Dispose();
        preparing?.Source.Dispose();
    }

    /// <summary>A pooler greets its client with a process id of its own making, since it has no one server process to name.</summary>
    private static string HasOwnSession(NpgsqlConnection connection) => $"pg_backend_pid() = {connection.ProcessID}";

    /// <summary>The refused connection counts as an outage, so its work is tried again, on the plain pool.</summary>
    private NpgsqlException FallBack()
    {
        current = plain;
        preparing!.Source.Clear();
        return new("The address has come to lead to a pooler, so statements are no longer prepared.");
    }

    private sealed class Pool(NpgsqlDataSource source)
    {
        public NpgsqlDataSource Source => source;

        public PooledDbContextFactory<PostgresContext> Contexts { get; } = new(
            new DbContextOptionsBuilder<PostgresContext>().UseNpgsql(source).EnableThreadSafetyChecks(false)
                .ConfigureWarnings(warnings => warnings.Ignore(RelationalEventId.MigrationsUserTransactionWarning)) // Schema locks it.
                .Options);
    }
}
