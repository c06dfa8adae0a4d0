using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Intake;

internal static class SiteIntake
{
    public static async Task<Receipt> TakeAsync(UnitOfWork work, SiteUpdated update, Arrival arrival)
    {
        var revision = update.Revision ?? 1;
        var hash = StoredJson.Hash(update.Site);
        var newest = await work.NewestSiteAsync(update.SiteId);
        if (newest?.Revision > revision)
        {
            return Receipt.Superseded(newest.Revision);
        }

        if (newest?.Revision == revision)
        {
            return newest.SiteHash == hash
                ? new(Outcome.Repeated, $"Revision {revision} is already stored.")
                : Receipt.RevisionConflict(revision);
        }

        await work.KeepSiteAsync(hash, update.Site);
        work.Db.Sites.Add(new SiteRow
        {
            SiteId = update.SiteId,
            Revision = revision,
            SiteHash = hash,
            Warnings = [.. arrival.Warnings],
            ReceivedAt = work.Now,
        });
        await RepeatLaterReplansAsync(work, new(update.SiteId, hash, update.Site, [.. arrival.Warnings]), arrival);
        return new(Outcome.Accepted, $"Revision {revision} holds from now on.");
    }

    /// <summary>If the site was put off, replans that were sent after it have run against the old one.</summary>
    private static async Task RepeatLaterReplansAsync(UnitOfWork work, WaveSite site, Arrival arrival)
    {
        if (arrival.WaitingSince?.UtcDateTime is not { } since)
        {
            return;
        }

        var overtakers = await work.Db.Waves.Include(wave => wave.Batches)
            .Where(wave => wave.SiteId == site.SiteId && wave.ReplanAskedAt > since).ToListAsync(work.Cancellation);
        foreach (var wave in overtakers)
        {
            await ReplanIntake.AgainstAsync(work, wave, site, arrival.Origin);
        }
    }
}
