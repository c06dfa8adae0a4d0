using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Reading;

/// <summary>Which logged messages to read. What is set must all hold.</summary>
public sealed record LogSelection
{
    /// <summary>Includes the batch's rejected messages: naming it is how one is tried again.</summary>
    public string? BatchId { get; init; }

    public string? WaveId { get; init; }

    public DateTimeOffset? From { get; init; }

    /// <summary>Exclusive.</summary>
    public DateTimeOffset? To { get; init; }

    public bool IncludeRejected { get; init; }
}

public sealed record LoggedMessage(
    MessageKind Kind, string Subject, int? Revision, DateTimeOffset ReceivedAt, string? CorrelationId, byte[] Body);

public sealed class MessageLog
{
    private readonly Store store;

    internal MessageLog(Store store) => this.store = store;

    /// <summary>
    /// Sites first, then oldest first. Of a batch or a site only the highest selected revision comes: what the lower ones said no
    /// longer holds, and without them the result does not depend on the order in which consumers get to the messages.
    /// The exception is a batch that has shared a wave with carried units, which may have taken their site from a lower revision.
    /// </summary>
    public async IAsyncEnumerable<LoggedMessage> ReadAsync(
        LogSelection selection, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        var selected = await store.RunAsync(
            work => Select(work.Db.Messages, selection).OrderBy(message => message.ReceivedAt)
                .Select(row => new { row.MessageId, row.Kind, row.Subject, row.Revision, row.Outcome, row.WaveId })
                .ToListAsync(work.Cancellation),
            cancellation);
        var highest = selected.Where(message => message.Outcome == Outcome.Accepted).GroupBy(message => (message.Kind, message.Subject))
            .ToDictionary(revisions => revisions.Key, revisions => revisions.Max(message => message.Revision));
        var lastRejected = selected.Where(message => message.Outcome == Outcome.Rejected)
            .GroupBy(message => (message.Kind, message.Subject))
            .Select(rejections => rejections.Last().MessageId).ToHashSet();
        var batches = selected.FindAll(message => message is { Kind: MessageKind.OrderBatchReceived, Outcome: Outcome.Accepted });
        var receivers = batches.Where(batch => CarriedBatch.IsOne(batch.Subject)).Select(batch => batch.WaveId).ToHashSet();
        var whole = batches.Where(batch => receivers.Contains(batch.WaveId)).Select(batch => (batch.Kind, batch.Subject)).ToHashSet();
        var wanted = selected.Where(message =>
        {
            var top = highest.GetValueOrDefault((message.Kind, message.Subject));
            return message.Outcome == Outcome.Accepted
                ? message.Revision == top || whole.Contains((message.Kind, message.Subject))
                : lastRejected.Contains(message.MessageId) && !(message.Revision <= top);
        });

        foreach (var id in wanted.OrderBy(message => message.Kind != MessageKind.SiteUpdated).Select(message => message.MessageId))
        {
            if (await store.RunAsync(work => work.Db.Messages.FindAsync([id], work.Cancellation).AsTask(), cancellation) is { } row)
            {
                yield return new(row.Kind, row.Subject, row.Revision, Overviews.Utc(row.ReceivedAt), row.CorrelationId, row.Body);
            }
        }
    }

    private static IQueryable<MessageRow> Select(IQueryable<MessageRow> messages, LogSelection selection)
    {
        var (batchId, waveId, from, to) = (selection.BatchId, selection.WaveId, selection.From?.UtcDateTime, selection.To?.UtcDateTime);
        var withRejected = selection.IncludeRejected || batchId is not null;
        return messages
            .Where(message => message.Outcome == Outcome.Accepted || (withRejected && message.Outcome == Outcome.Rejected))
            .Where(message => batchId == null || (message.Kind == MessageKind.OrderBatchReceived && message.Subject == batchId))
            .Where(message => waveId == null || message.WaveId == waveId)
            .Where(message => (from == null || message.ReceivedAt >= from) && (to == null || message.ReceivedAt < to));
    }
}
