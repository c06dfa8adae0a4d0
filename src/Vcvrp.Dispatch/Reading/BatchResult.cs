using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Storage;

namespace Vcvrp.Dispatch.Reading;

/// <summary>What a batch ended with: one of the two is set.</summary>
public sealed record BatchResult(DispatchPlanReady? Plan, OrderBatchRejected? Rejection)
{
    internal static async Task<BatchResult?> FindAsync(UnitOfWork work, string correlationId)
    {
        // Whoever asks is waiting, so the batch is recent, and the index on time makes one on correlation ids needless.
        var since = work.Now.AddDays(-1);
        var entry = await work.Db.Messages
            .Where(message => message.ReceivedAt > since && message.Kind == MessageKind.OrderBatchReceived
                && message.CorrelationId == correlationId)
            .OrderByDescending(message => message.ReceivedAt)
            .Select(
                message => new { message.Subject, message.Revision, message.WaveId, message.Outcome, message.Errors, message.ReceivedAt })
            .FirstOrDefaultAsync(work.Cancellation);
        if (entry is null)
        {
            return null;
        }

        var revision = entry.Revision ?? 1;
        if (entry.Outcome is Outcome.Rejected or Outcome.Ignored)
        {
            return Refused(entry.Errors is not null
                ? StoredJson.Read<IReadOnlyList<RequestError>>(entry.Errors)
                : [new("$.revision", "superseded", $"Revision {revision} was ignored: a higher one is stored. Send a higher one still.")]);
        }

        var wave = await work.WaveAsync(entry.WaveId!);
        if (wave?.State == WaveState.Failed)
        {
            return Refused([PlanningFailure.Error(wave)]);
        }

        // Under a steady stream a wave is never at rest, so a later plan that lists the batch will do.
        var plan = wave?.PlanId is { } planId && (wave.State == WaveState.Planned || wave.PlannedAt > entry.ReceivedAt)
            ? await work.PlanAsync(planId)
            : null;
        return plan is not null
            && (wave!.State == WaveState.Planned || plan.Batches.Any(batch => batch.BatchId == entry.Subject && batch.Revision >= revision))
            ? new(plan, null)
            : null;

        BatchResult Refused(IReadOnlyList<RequestError> errors) =>
            new(null, new() { BatchId = entry.Subject, Revision = revision, Errors = errors });
    }
}
