using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Vcvrp.Dispatch.Storage;

/// <summary>Opens contexts on PostgreSQL or, where none is named, on a SQLite file.</summary>
internal sealed class Database : IDisposable
{
    private readonly Func<DispatchContext> open;
    private readonly Action close;
    private readonly PostgresPools? pools;

    public Database(DispatchSettings settings)
    {
        if (settings.Postgres is { } postgres)
        {
            pools = new(postgres);
            (open, close) = (pools.Open, pools.Dispose);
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

    /// <summary>For when the database exists and its tables are as they will stay.</summary>
    public Task PrepareWhereSafeAsync() => pools?.PrepareWhereSafeAsync() ?? Task.CompletedTask;

    public void Dispose() => close();
}
