using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Intake;

/// <summary>Commits a decision about one message together with its line in the log.</summary>
internal sealed class LogEntry(Submission submission, Arrival arrival)
{
    private readonly Guid id = Guid.CreateVersion7();
    private Receipt? attempted;

    /// <summary>The receipt of an earlier attempt whose commit went through although it threw.</summary>
    public async Task<Receipt?> CommittedBeforeAsync(UnitOfWork work) =>
        attempted is not null && await work.Db.Messages.AnyAsync(message => message.MessageId == id, work.Cancellation) ? attempted : null;

    public async Task<Receipt> CommitAsync(UnitOfWork work, Receipt receipt)
    {
        receipt = receipt with
        {
            WaveId = receipt.WaveId ?? await WaveIdAsync(work),
            Warnings = [.. arrival.Warnings, .. receipt.Warnings],
        };
        if (arrival.DryRun)
        {
            return receipt;
        }

        if (receipt.Outcome == Outcome.Deferred || arrival.MayStillWait(receipt.Patience, work.Now))
        {
            work.SendLater(submission.Kind, submission.Body, arrival.Origin, arrival.WaitingSince!.Value.UtcDateTime);
            receipt = receipt with { Outcome = Outcome.Deferred };
        }
        else
        {
            await RecordAsync(work, receipt);
        }

        attempted = receipt;
        await work.SaveAsync();
        return receipt;
    }

    /// <summary>The wave that the message names or, for a batch that names none, the one that it is in or would found.</summary>
    private async Task<string?> WaveIdAsync(UnitOfWork work)
    {
        if (submission is { Kind: MessageKind.OrderBatchReceived, WaveId: null, Subject: var batchId } && StorableText.IsKey(batchId))
        {
            return await work.Db.Batches.Where(row => row.BatchId == batchId).Select(row => row.WaveId)
                .SingleOrDefaultAsync(work.Cancellation) ?? batchId;
        }

        return StorableText.IsKey(submission.WaveId) ? submission.WaveId : null;
    }

    public async Task RecordAsync(UnitOfWork work, Receipt receipt)
    {
        var subject = StorableText.Clean(submission.Subject ?? "");
        work.Append(new MessageRow
        {
            MessageId = id,
            Kind = submission.Kind,
            Outcome = receipt.Outcome,
            Subject = subject,
            Revision = submission.Revision,
            WaveId = receipt.WaveId,
            Body = receipt.Outcome == Outcome.Repeated ? [] : receipt.LoggedBody ?? submission.Body,
            Errors = receipt.Errors.Count > 0 ? StoredJson.Write(StorableText.Errors(receipt.Errors)) : null,
            CorrelationId = arrival.Origin.CorrelationId,
            ReceivedAt = work.Now,
        });
        if (receipt.Outcome != Outcome.Rejected || submission.Kind != MessageKind.OrderBatchReceived)
        {
            return;
        }

        // The sender knows its batch by the id as sent, even one that could not be stored.
        var batchId = submission.Subject is { Length: <= 100_000 } asSent ? asSent : subject;
        work.SendRejection(
            new OrderBatchRejected { BatchId = batchId, Revision = submission.Revision ?? 1, Errors = receipt.Errors }, arrival.Origin);
        if (receipt.WaveId is { } waveId && await work.WaveAsync(waveId) is null)
        {
            work.Db.Waves.Add(new WaveRow { WaveId = waveId, State = WaveState.Rejected, UpdatedAt = work.Now });
        }
    }
}
