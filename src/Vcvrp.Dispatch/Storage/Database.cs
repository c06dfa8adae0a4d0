using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Vcvrp.Dispatch.Storage;

/// <summary>Opens contexts on PostgreSQL or, where none is named, on a SQLite file.</summary>
internal sealed class Database : IDisposable
{
    private readonly Func<DispatchContext> open;
    private readonly Action close;

    public Database(DispatchSettings settings)
    {
        if (settings.Postgres is { } postgres)
        {
            var source = PostgresAddress.CreateSource(postgres);
            var options = new DbContextOptionsBuilder<PostgresContext>().UseNpgsql(source).EnableThreadSafetyChecks(false)
                .ConfigureWarnings(warnings => warnings.Ignore(RelationalEventId.MigrationsUserTransactionWarning)) // Schema locks it.
                .Options;
            open = new PooledDbContextFactory<PostgresContext>(options).CreateDbContext;
            close = source.Dispose;
            return;
        }

        SqliteFile = Path.GetFullPath(Path.Combine(settings.DataDirectory, "vcvrp.db"));
        var address = new SqliteConnectionStringBuilder { DataSource = SqliteFile }.ConnectionString;
        open = new PooledDbContextFactory<SqliteContext>(
            new DbContextOptionsBuilder<SqliteContext>().UseSqlite(address).Options).CreateDbContext;
        close = () =>
        {
            using var connection = new SqliteConnection(address);
            SqliteConnection.ClearPool(connection);
        };
    }

    /// <summary>Unset on PostgreSQL.</summary>
    public string? SqliteFile { get; }

    public DispatchContext Open() => open();

    public void Dispose() => close();
}
