using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Planning;

internal static class PlanningFailure
{
    /// <summary>Marks the wave failed, and tells the senders who are still waiting for a plan that none is coming.</summary>
    public static async Task RecordAsync(UnitOfWork work, WaveRow wave, string reason)
    {
        work.Settle(wave, reason);
        var planned = wave.PlanId is { } planId ? (await work.PlanAsync(planId))?.Batches : null;
        var batches = await work.Db.Batches.Where(batch => batch.WaveId == wave.WaveId)
            .Select(batch => new BatchRevision(batch.BatchId, batch.Revision)).ToListAsync(work.Cancellation);
        foreach (var batch in batches.Except(planned ?? []))
        {
            work.SendRejection(
                new OrderBatchRejected { BatchId = batch.BatchId, Revision = batch.Revision, Errors = [Error(wave)] }, wave.Origin);
        }
    }

    public static RequestError Error(WaveRow wave) => new(
        "$",
        "planning-failed",
        $"Wave '{wave.WaveId}' could not be planned. The batch stays in it: send it again to retry, or revise or cancel it. "
        + $"{wave.Failure}");
}
