using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;

namespace Vcvrp.Dispatch.Reading;

/// <summary>
/// What the page and the API show. Every method throws <see cref="StoreUnavailableException"/> while the database is away.
/// </summary>
public sealed class DispatchReader
{
    private readonly Store store;

    internal DispatchReader(Store store) => this.store = store;

    /// <summary>
    /// Most recently changed first. <paramref name="search"/> is any part of a wave, batch, order or unit id, in any case.
    /// </summary>
    public Task<Page<WaveOverview>> WavesAsync(string? search, int skip, int take, CancellationToken cancellation = default) =>
        store.RunAsync(
        async work =>
        {
            var waves = work.Db.Waves.AsNoTracking();
            if (!string.IsNullOrWhiteSpace(search))
            {
                var typed = StorableText.Clean(search.Trim());
                var capitals = typed.ToUpperInvariant();
                waves = waves.Where(wave => wave.WaveId.Contains(typed) || wave.Batches.Any(batch => batch.SearchText.Contains(capitals)));
            }

            var page = await waves.OrderByDescending(wave => wave.UpdatedAt).ThenBy(wave => wave.WaveId)
                .Skip(skip).Take(take).ToListAsync(work.Cancellation);
            return new Page<WaveOverview>(await Overviews.OfWavesAsync(work, page), await waves.CountAsync(work.Cancellation));
        },
        cancellation);

    public async Task<WaveOverview?> WaveAsync(string waveId, CancellationToken cancellation = default) => StorableText.IsKey(waveId)
        ? await store.RunAsync(
            async work => await work.WaveAsync(waveId) is { } wave ? (await Overviews.OfWavesAsync(work, [wave]))[0] : null, cancellation)
        : null;

    /// <summary>A wave's plans, newest first.</summary>
    public async Task<Page<PlanOverview>> VersionsAsync(string waveId, int skip, int take, CancellationToken cancellation = default) =>
        !StorableText.IsKey(waveId) ? new([], 0) : await store.RunAsync(
            async work =>
            {
                var plans = work.Db.Plans.Where(plan => plan.WaveId == waveId);
                var page = await Overviews.OfPlansAsync(work, plans.OrderByDescending(plan => plan.Version).Skip(skip).Take(take));
                return new Page<PlanOverview>(page, await plans.CountAsync(work.Cancellation));
            },
            cancellation);

    public Task<StoredPlan?> PlanAsync(Guid planId, CancellationToken cancellation = default) => store.RunAsync(
        async work =>
        {
            if (await work.Db.Plans.AsNoTracking().SingleOrDefaultAsync(plan => plan.PlanId == planId, work.Cancellation) is not { } row
                || await work.WaveAsync(row.WaveId) is not { } wave)
            {
                return null;
            }

            var plan = StoredJson.Read<DispatchPlanReady>(row.Document);
            var request = StoredJson.Read<PlanRequest>(row.Request) with { Site = await work.SiteAsync(row.SiteHash) };
            var left = await work.Db.Dispatches.Where(trip => trip.WaveId == row.WaveId)
                .Select(trip => trip.TripId).ToListAsync(work.Cancellation);
            return new StoredPlan(plan, request, [.. plan.Trips.Select(trip => trip.TripId).Intersect(left)], wave.PlanId!.Value);
        },
        cancellation);

    /// <summary>A wave's versions with what led to each, newest first. Unset if there is no such wave.</summary>
    public async Task<Page<HistoryEntry>?> HistoryAsync(string waveId, int skip, int take, CancellationToken cancellation = default) =>
        StorableText.IsKey(waveId) ? await store.RunAsync(work => WaveHistory.ReadAsync(work, waveId, skip, take), cancellation) : null;

    /// <summary>Unset if no version of the wave had the trip.</summary>
    public async Task<TripSuccessor?> TripAsync(string waveId, string tripId, CancellationToken cancellation = default) =>
        StorableText.IsKey(waveId) ? await store.RunAsync(work => TripSuccessor.FindAsync(work, waveId, tripId), cancellation) : null;

    /// <summary>The highest revision of a batch, in a form that can be edited and sent again.</summary>
    public async Task<PlanRequest?> BatchAsync(string batchId, CancellationToken cancellation = default) =>
        StorableText.IsKey(batchId) ? await store.RunAsync(work => StoredBatch.ReadAsync(work, batchId), cancellation) : null;

    /// <summary>What became of the batch that was sent with this correlation id. Unset while that is still open.</summary>
    public Task<BatchResult?> ResultAsync(string correlationId, CancellationToken cancellation = default) =>
        store.RunAsync(work => BatchResult.FindAsync(work, StorableText.Clean(correlationId)), cancellation);

    /// <summary>Every refusal of a batch, newest first, whether or not its event found a subscriber.</summary>
    public Task<Page<Rejection>> RejectionsAsync(int skip, int take, CancellationToken cancellation = default) => store.RunAsync(
        async work =>
        {
            var rejected = Overviews.RejectedBatches(work);
            return new Page<Rejection>(
                await Overviews.OfRejectionsAsync(work, rejected.Skip(skip).Take(take)), await rejected.CountAsync(work.Cancellation));
        },
        cancellation);

    /// <summary>The newest revision of each stored site, by id.</summary>
    public Task<Page<SiteOverview>> SitesAsync(int skip, int take, CancellationToken cancellation = default) => store.RunAsync(
        async work =>
        {
            var all = work.Db.Sites.AsNoTracking();
            var newest = all.Where(site => !all.Any(newer => newer.SiteId == site.SiteId && newer.Revision > site.Revision));
            var page = await newest.OrderBy(site => site.SiteId).Skip(skip).Take(take).ToListAsync(work.Cancellation);
            return new Page<SiteOverview>(
                page.ConvertAll(site => new SiteOverview(site.SiteId, site.Revision, Overviews.Utc(site.ReceivedAt))),
                await newest.CountAsync(work.Cancellation));
        },
        cancellation);

    public async Task<SiteUpdated?> SiteAsync(string siteId, CancellationToken cancellation = default) =>
        !StorableText.IsKey(siteId) ? null : await store.RunAsync(
            async work => await work.NewestSiteAsync(siteId) is { } row
                ? new SiteUpdated { SiteId = siteId, Revision = row.Revision, Site = await work.SiteAsync(row.SiteHash) }
                : null,
            cancellation);
}
