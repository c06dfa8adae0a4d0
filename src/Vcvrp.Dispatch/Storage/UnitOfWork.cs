using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Storage.Saving;
using Vcvrp.Roads;

namespace Vcvrp.Dispatch.Storage;

/// <summary>One attempt at a piece of work. Its changes and the messages that announce them are saved together or not at all.</summary>
internal sealed class UnitOfWork(
    DispatchContext db, SiteDocuments sites, OutboxSignal signal, DispatchSettings settings, RoadSettings roads, DateTime now,
    bool isRetry, CancellationToken cancellation)
{
    /// <summary>More mean very many units, and then each statement gets the time limit of a command to itself.</summary>
    private const int MostStatementsAtOnce = 2;

    private readonly List<object> newRows = [];
    private readonly List<Statement> statements = [];

    public DispatchContext Db => db;

    public DispatchSettings Settings => settings;

    /// <summary>Empty where the settings give none.</summary>
    public string MapVersion => roads.MapVersion ?? "";

    public DateTime Now => now;

    public bool IsRetry => isRetry;

    public CancellationToken Cancellation => cancellation;

    /// <summary>In one statement, so that the wave and its batches are of the same moment.</summary>
    public Task<WaveRow?> WaveWithBatchesAsync(string waveId) => CompiledQueries.Of(db).WaveWithBatches(db, waveId, cancellation);

    /// <summary>The wave that holds a batch or, if none does, the one named <paramref name="otherwise"/>. With its batches.</summary>
    public Task<WaveRow?> HomeOfBatchAsync(string batchId, string otherwise) =>
        CompiledQueries.Of(db).HomeOfBatch(db, batchId, otherwise, cancellation);

    public Task<WaveRow?> WaveAsync(string waveId) => CompiledQueries.Of(db).Wave(db, waveId, cancellation);

    /// <summary>The wave as an earlier unit of work read it, with no query. If it has changed since, the save is a lost race.</summary>
    public WaveRow AssumeUnchanged(WaveRow wave) => db.Waves.Attach(wave.WithoutBatches()).Entity;

    public Task<SiteRow?> NewestSiteAsync(string siteId) =>
        db.Sites.AsNoTracking().Where(site => site.SiteId == siteId).OrderByDescending(site => site.Revision)
            .FirstOrDefaultAsync(cancellation);

    public ValueTask<Site> SiteAsync(string hash) => sites.ReadAsync(this, hash);

    public Task KeepSiteAsync(string hash, Site site) => sites.KeepAsync(this, hash, site);

    public Task<DispatchPlanReady?> PlanAsync(Guid planId) => ReadAsync(db.Plans.Where(plan => plan.PlanId == planId));

    public Task<DispatchPlanReady?> PlanAsync(string waveId, int version) =>
        ReadAsync(db.Plans.Where(plan => plan.WaveId == waveId && plan.Version == version));

    public void Send(OutboxRow message) => Append(message);

    /// <summary>Inserts a row on saving. Nothing looks for it before then, so EF need not track it.</summary>
    public void Append(object row) => newRows.Add(row);

    /// <summary>Runs after the tracked changes are written, in their transaction.</summary>
    public void ExecuteOnSave(string sql, params object[] parameters) => statements.Add(new(sql, parameters));

    /// <summary>
    /// For a decision that rests on rows which it does not write, so that no stamp guards it. Of all workers, one at a time is
    /// between this and its save. Disposing of the result gives up the turn if there was no save.
    /// </summary>
    public async Task<IAsyncDisposable> LockUntilSavedAsync(string name)
    {
        // In SQLite a transaction takes the one write lock as it begins.
        var transaction = await db.Database.BeginTransactionAsync(cancellation);
        if (db is PostgresContext)
        {
            // The time limit frees the others from a worker that falls silent.
            await db.Database.ExecuteSqlAsync(
                $"SELECT set_config('idle_in_transaction_session_timeout', '20s', true), pg_advisory_xact_lock(hashtext({name}))",
                cancellation);
        }

        return transaction;
    }

    public async Task SaveAsync()
    {
        var direct = db is PostgresContext postgres && statements.Count <= MostStatementsAtOnce
            ? PostgresSave.Of(postgres, newRows, statements)
            : null;

        // EF's own transaction takes fewer round trips, so it serves wherever it can.
        await using var transaction = db.Database.CurrentTransaction
            ?? (direct?.NeedsTransaction ?? statements.Count > 0 ? await db.Database.BeginTransactionAsync(cancellation) : null);
        await (direct?.WriteAsync(cancellation) ?? WriteThroughEfAsync());
        await (transaction?.CommitAsync(cancellation) ?? Task.CompletedTask);
        foreach (var message in newRows.OfType<OutboxRow>())
        {
            signal.Raise(message.Channel, message.DueAt - now);
        }
    }

    private async Task WriteThroughEfAsync()
    {
        db.AddRange(newRows);
        db.Database.AutoSavepointsEnabled = false;
        await db.SaveChangesAsync(cancellation);
        foreach (var (sql, parameters) in statements)
        {
            await db.Database.ExecuteSqlRawAsync(sql, parameters, cancellation);
        }
    }

    private async Task<DispatchPlanReady?> ReadAsync(IQueryable<PlanRow> plans) =>
        await plans.Select(plan => plan.Document).SingleOrDefaultAsync(cancellation) is { } document
            ? StoredJson.Read<DispatchPlanReady>(document)
            : null;
}
