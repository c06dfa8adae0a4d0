using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Reading;

internal static class StoredBatch
{
    /// <summary>The batch with its wave, its revision and its wave's site, so that it can be sent again.</summary>
    public static async Task<PlanRequest?> ReadAsync(UnitOfWork work, string batchId)
    {
        var stored = await (
            from row in work.Db.Batches
            where row.BatchId == batchId
            join wave in work.Db.Waves on row.WaveId equals wave.WaveId
            select new { row.Document, row.Revision, wave.WaveId, wave.SiteId, wave.SiteHash }).SingleOrDefaultAsync(work.Cancellation);
        return stored is null ? null : StoredJson.Read<PlanRequest>(stored.Document) with
        {
            Revision = stored.Revision,
            WaveId = stored.WaveId,
            SiteId = stored.SiteId,
            Site = stored is { SiteId: null, SiteHash: { } hash } && hash != WaveSite.Blank.Hash ? await work.SiteAsync(hash) : null,
        };
    }
}
