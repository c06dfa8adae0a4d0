using Microsoft.EntityFrameworkCore;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Trucks;
using Vcvrp.Roads;

namespace Vcvrp.Dispatch.Upkeep;

/// <summary>
/// Deletes waves whole once they have lain untouched. A wave that is owed a plan or an event stays, as does a site's newest revision
/// and what the routing server said of today's map.
/// </summary>
internal sealed class Retention(Store store, DispatchSettings settings, RoadSettings roads)
{
    private const int RowsAtATime = 200;

    /// <returns>How many waves it deleted.</returns>
    public async Task<int> SweepAsync(CancellationToken cancellation)
    {
        if (settings.RetentionDays is not { } days)
        {
            return 0;
        }

        var waves = await DeleteAsync((db, cutoff) => db.Waves
            .Where(wave => wave.UpdatedAt < cutoff && (wave.State == WaveState.Planned || wave.State == WaveState.Rejected))
            .Where(wave => !db.Plans.Any(plan => plan.WaveId == wave.WaveId && db.Outbox.Any(message => message.PlanId == plan.PlanId)))
            .OrderBy(wave => wave.UpdatedAt).Take(RowsAtATime)
            // Said again outside the subquery, so that it is checked again if a batch gets to the row first.
            .Where(wave => wave.UpdatedAt < cutoff));
        await store.RunAsync(TruckBookings.OutdateWarningsOfDeletedWavesAsync, cancellation);
        await DeleteAsync((db, cutoff) => db.Sites
            .Where(site => site.ReceivedAt < cutoff
                && db.Sites.Any(newer => newer.SiteId == site.SiteId && newer.Revision > site.Revision)));
        await DeleteAsync((db, cutoff) => db.Messages
            .Where(message => message.ReceivedAt < cutoff && !db.Waves.Any(wave => wave.WaveId == message.WaveId))
            .Where(message => message.Kind != MessageKind.SiteUpdated
                || !db.Sites.Any(site => site.SiteId == message.Subject && site.Revision == message.Revision))
            .OrderBy(message => message.ReceivedAt).Take(RowsAtATime));
        await DeleteAsync((db, _) => db.SiteDocuments
            .Where(document => !db.Sites.Any(site => site.SiteHash == document.SiteHash))
            .Where(document => !db.Waves.Any(wave => wave.SiteHash == document.SiteHash))
            .Where(document => !db.Amendments.Any(amendment => amendment.SiteHash == document.SiteHash))
            .Where(document => !db.Plans.Any(plan => plan.SiteHash == document.SiteHash)));
        if (roads.Url is not null)
        {
            await DeleteOfOtherMapsAsync<LegTileRow>();
            await DeleteOfOtherMapsAsync<SnapRow>();
            await DeleteOfOtherMapsAsync<LegShapeRow>();
        }

        return waves;

        Task<int> DeleteOfOtherMapsAsync<T>() where T : MapAnswerRow => DeleteAsync((db, cutoff) => db.Set<T>()
            .Where(row => row.FetchedAt < cutoff && row.MapVersion != (roads.MapVersion ?? ""))
            .OrderBy(row => row.FetchedAt).Take(RowsAtATime));

        async Task<int> DeleteAsync<T>(Func<DispatchContext, DateTime, IQueryable<T>> expired)
        {
            var total = 0;
            while (await store.RunAsync(
                work => expired(work.Db, work.Now.AddDays(-days)).ExecuteDeleteAsync(work.Cancellation), cancellation) is > 0 and var count)
            {
                total += count;
            }

            return total;
        }
    }
}
