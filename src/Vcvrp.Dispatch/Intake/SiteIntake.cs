using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;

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
        return new(Outcome.Accepted, $"Revision {revision} holds from now on.");
    }
}
