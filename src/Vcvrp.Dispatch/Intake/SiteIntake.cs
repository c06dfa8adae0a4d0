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
            return new(Outcome.Ignored, $"Revision {newest.Revision} is already stored.");
        }

        if (newest?.Revision == revision)
        {
            return newest.SiteHash == hash
                ? new(Outcome.Repeated, $"Revision {revision} is already stored.")
                : Receipt.Rejected(
                    "$.revision", "revision-conflict",
                    $"Revision {revision} is already stored with other content. Send the change with a higher revision.");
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
