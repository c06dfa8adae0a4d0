using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Storage;

/// <summary>The queries that every batch runs. Finding a plain LINQ query in EF's cache costs about as much as running it.</summary>
internal sealed class CompiledQueries
{
    // A compiled query serves one model, and each kind of database has its own.
    private static readonly ConditionalWeakTable<IModel, CompiledQueries> OfModels = [];

    public Func<DispatchContext, string, CancellationToken, Task<WaveRow?>> Wave { get; } = EF.CompileAsyncQuery(
        (DispatchContext db, string waveId, CancellationToken _) => db.Waves.SingleOrDefault(wave => wave.WaveId == waveId));

    public Func<DispatchContext, string, CancellationToken, Task<WaveRow?>> WaveWithBatches { get; } = EF.CompileAsyncQuery(
        (DispatchContext db, string waveId, CancellationToken _) =>
            db.Waves.Include(wave => wave.Batches).SingleOrDefault(wave => wave.WaveId == waveId));

    public Func<DispatchContext, string, string, CancellationToken, Task<WaveRow?>> HomeOfBatch { get; } = EF.CompileAsyncQuery(
        (DispatchContext db, string batchId, string otherwise, CancellationToken _) => db.Waves.Include(wave => wave.Batches)
            .SingleOrDefault(wave => wave.WaveId
                == (db.Batches.Where(batch => batch.BatchId == batchId).Select(batch => batch.WaveId).FirstOrDefault() ?? otherwise)));

    public static CompiledQueries Of(DispatchContext db) => OfModels.GetOrCreateValue(db.Model);
}
