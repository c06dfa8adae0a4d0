using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;

namespace Vcvrp.Dispatch.Storage;

/// <summary>Brings the tables up to date on first use rather than at start, so a worker can start before its database.</summary>
internal sealed class Schema(Database database, DispatchSettings settings) : IStoreSchema, IDisposable
{
    private readonly SemaphoreSlim oneAtATime = new(1);
    private volatile bool current;

    public async ValueTask EnsureCurrentAsync(CancellationToken cancellation)
    {
        if (current)
        {
            return;
        }

        await oneAtATime.WaitAsync(cancellation);
        try
        {
            if (!current)
            {
                // Not cancellable: a health probe that gives up must not undo a migration that is half done.
                await UpdateAsync(settings.Migrate, CancellationToken.None);
                await PrepareAsync();
                current = true;
            }
        }
        finally
        {
            oneAtATime.Release();
        }
    }

    public Task<IReadOnlyList<string>> MigrateAsync(CancellationToken cancellation = default) => UpdateAsync(migrate: true, cancellation);

    public async Task CheckAsync(CancellationToken cancellation = default)
    {
        await EnsureCurrentAsync(cancellation);
        try
        {
            await using var db = database.Open();
            await db.Waves.AnyAsync(cancellation);
        }
        catch (Exception fault) when (StoreFaults.IsOutage(fault))
        {
            throw new StoreUnavailableException(fault);
        }
    }

    public string PostgresScript()
    {
        using var db = new PostgresContext.DesignTimeFactory().CreateDbContext([]);
        return db.GetService<IMigrator>().GenerateScript(options: MigrationsSqlGenerationOptions.Idempotent);
    }

    public void Dispose() => oneAtATime.Dispose();

    private async Task PrepareAsync()
    {
        try
        {
            await database.PrepareWhereSafeAsync();
        }
        catch (Exception fault) when (StoreFaults.IsOutage(fault))
        {
            throw new StoreUnavailableException(fault);
        }
    }

    private async Task<IReadOnlyList<string>> UpdateAsync(bool migrate, CancellationToken cancellation)
    {
        try
        {
            await using var db = database.Open();
            if (!(await db.Database.GetPendingMigrationsAsync(cancellation)).Any())
            {
                return [];
            }

            if (!migrate)
            {
                throw new StoreUnavailableException("The database lacks migrations. Run `vcvrp migrate`.");
            }

            return database.SqliteFile is { } file
                ? await MigrateSqliteAsync(db, file, cancellation)
                : await MigratePostgresAsync(db, cancellation);
        }
        catch (Exception fault) when (StoreFaults.IsOutage(fault) || StoreFaults.IsLostRace(fault))
        {
            throw new StoreUnavailableException(fault);
        }
    }

    private static async Task<IReadOnlyList<string>> MigratePostgresAsync(DispatchContext db, CancellationToken cancellation)
    {
        var creator = db.GetService<IRelationalDatabaseCreator>();
        if (!await creator.ExistsAsync(cancellation))
        {
            await creator.CreateAsync(cancellation);
        }

        // EF's own lock is on the history table, which two first starts would race to create.
        // Lock and work share one transaction: behind a pooler, those who wait for the lock may hold every other connection.
        await using var transaction = await db.Database.BeginTransactionAsync(cancellation);
        await db.Database.ExecuteSqlRawAsync("SELECT pg_advisory_xact_lock(hashtext('vcvrp migrations'))", cancellation);
        await db.Database.ExecuteSqlRawAsync(db.GetService<IHistoryRepository>().GetCreateIfNotExistsScript(), cancellation);
        var applied = await ApplyAsync(db, cancellation);
        await transaction.CommitAsync(cancellation);
        return applied;
    }

    private static async Task<IReadOnlyList<string>> MigrateSqliteAsync(DispatchContext db, string file, CancellationToken cancellation)
    {
        // EF's own lock is a row, which a killed process leaves behind for ever. A file lock ends with its process.
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        await using var held = new FileStream(file + ".lock", FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS __EFMigrationsLock", cancellation);
        return await ApplyAsync(db, cancellation);
    }

    private static async Task<IReadOnlyList<string>> ApplyAsync(DispatchContext db, CancellationToken cancellation)
    {
        var pending = (await db.Database.GetPendingMigrationsAsync(cancellation)).ToList();

        // A migration may go through years of stored documents.
        db.Database.SetCommandTimeout(TimeSpan.FromHours(1));
        await db.Database.MigrateAsync(cancellation);
        return pending;
    }
}
