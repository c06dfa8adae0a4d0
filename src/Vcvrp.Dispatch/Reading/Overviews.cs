using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Reading;

/// <summary>Summaries of many waves or plans in a fixed number of queries, none of which reads a whole document.</summary>
internal static class Overviews
{
    public static async Task<List<WaveOverview>> OfWavesAsync(UnitOfWork work, List<WaveRow> waves)
    {
        var waveIds = waves.ConvertAll(wave => wave.WaveId);
        var planIds = waves.Select(wave => wave.PlanId).OfType<Guid>().ToList();
        var plans = (await OfPlansAsync(work, work.Db.Plans.Where(plan => planIds.Contains(plan.PlanId))))
            .ToDictionary(plan => plan.WaveId);
        var batches = (await work.Db.Batches.Where(batch => waveIds.Contains(batch.WaveId)).OrderBy(batch => batch.ReceivedAt)
            .Select(batch => new { batch.WaveId, batch.BatchId, batch.Revision, batch.Cancelled, batch.ReceivedAt })
            .ToListAsync(work.Cancellation))
            .ToLookup(
                batch => batch.WaveId, batch => new BatchOverview(batch.BatchId, batch.Revision, batch.Cancelled, Utc(batch.ReceivedAt)));
        var standing = RejectedBatches(work).Where(message => waveIds.Contains(message.WaveId!))
            .Where(message => !work.Db.Batches.Any(batch => batch.BatchId == message.Subject && batch.ReceivedAt > message.ReceivedAt));
        var rejections = (await OfRejectionsAsync(work, standing))
            .DistinctBy(rejection => (rejection.WaveId, rejection.BatchId)).ToLookup(rejection => rejection.WaveId);
        var amendments = await AmendmentOverviews.OfAsync(work, waves);

        return waves.ConvertAll(wave => new WaveOverview
        {
            WaveId = wave.WaveId,
            State = wave.State,
            Failure = wave.Failure,
            WaitingFor = wave.WaitingFor,
            SiteId = wave.SiteId,
            UpdatedAt = Utc(wave.UpdatedAt),
            DispatchedTrips = wave.DispatchedTrips,
            Batches = [.. batches[wave.WaveId]],
            NewestPlan = plans.GetValueOrDefault(wave.WaveId),
            Amendments = amendments.GetValueOrDefault(wave.WaveId),
            Rejections = [.. rejections[wave.WaveId]],
        });
    }

    public static async Task<List<PlanOverview>> OfPlansAsync(UnitOfWork work, IQueryable<PlanRow> plans) =>
        (await plans.Select(plan => new { plan.PlanId, plan.WaveId, plan.Version, plan.CreatedAt, plan.Summary })
            .ToListAsync(work.Cancellation))
            .ConvertAll(plan => new PlanOverview(
                plan.PlanId, plan.WaveId, plan.Version, Utc(plan.CreatedAt), StoredJson.Read<PlanSummary>(plan.Summary)));

    /// <summary>Newest first.</summary>
    public static IQueryable<MessageRow> RejectedBatches(UnitOfWork work) => work.Db.Messages
        .Where(message => message.Kind == MessageKind.OrderBatchReceived && message.Outcome == Outcome.Rejected)
        .OrderByDescending(message => message.ReceivedAt);

    public static async Task<List<Rejection>> OfRejectionsAsync(UnitOfWork work, IQueryable<MessageRow> messages) =>
        (await messages.Select(message => new { message.WaveId, message.Subject, message.Revision, message.ReceivedAt, message.Errors })
            .ToListAsync(work.Cancellation))
            .ConvertAll(message => new Rejection(
                message.Subject, message.Revision ?? 1, Utc(message.ReceivedAt),
                StoredJson.Read<IReadOnlyList<RequestError>>(message.Errors!))
            {
                WaveId = message.WaveId,
            });

    /// <summary>Times are stored in UTC, but SQLite gives them back without saying so.</summary>
    public static DateTimeOffset Utc(DateTime stored) => new(stored.Ticks, TimeSpan.Zero);
}
