using Microsoft.EntityFrameworkCore;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Storage;

namespace Vcvrp.Dispatch.Reading;

/// <summary>Words all that has come to a wave, without reading a message's body.</summary>
internal static class WaveChanges
{
    public static async Task<List<Entry>> ReadAsync(UnitOfWork work, string waveId)
    {
        var log = work.Db.Messages.Where(message => message.Outcome == Outcome.Accepted
            || (message.Outcome == Outcome.Repeated && message.Kind == MessageKind.ReplanRequested));
        var batchIds = log.Where(message => message.WaveId == waveId && message.Kind == MessageKind.OrderBatchReceived)
            .Select(message => message.Subject);

        // A revision that moves its batch is logged under the other wave.
        var messages = (await log
            .Where(message => message.WaveId == waveId
                || (message.Kind == MessageKind.OrderBatchReceived && batchIds.Contains(message.Subject)))
            .OrderBy(message => message.ReceivedAt)
            .Select(message => new Logged(
                message.Kind, message.Outcome, message.Subject, message.Revision, message.WaveId, message.ReceivedAt))
            .ToListAsync(work.Cancellation)).ToLookup(message => message.Kind);
        List<Entry> entries =
        [
            .. await OfBatchesAsync(work, waveId, messages[MessageKind.OrderBatchReceived]),
            .. await OfDispatchesAsync(work, waveId, messages[MessageKind.TripDispatched]),
            .. messages[MessageKind.ReplanRequested].Select(OfReplan),
            .. await OfAmendmentsAsync(work, waveId),
        ];
        return [.. entries.OrderBy(entry => entry.Change.At)];
    }

    private static async Task<List<Entry>> OfBatchesAsync(UnitOfWork work, string waveId, IEnumerable<Logged> messages)
    {
        var cancellations = (await work.Db.Batches.Where(batch => batch.WaveId == waveId && batch.Cancelled)
            .Select(batch => new { batch.BatchId, batch.Revision }).ToListAsync(work.Cancellation))
            .Select(batch => (batch.BatchId, (int?)batch.Revision)).ToHashSet();
        var homes = new Dictionary<string, string?>();
        var entries = new List<Entry>();
        foreach (var message in messages)
        {
            var home = homes.GetValueOrDefault(message.Subject);
            homes[message.Subject] = message.WaveId;
            if (message.WaveId == waveId || home == waveId)
            {
                var what = message.WaveId != waveId ? $"moved to wave '{message.WaveId}'"
                    : cancellations.Contains((message.Subject, message.Revision)) ? "was cancelled"
                    : home == waveId ? $"was replaced by its revision {message.Revision}"
                    : home is null ? "came" : $"came from wave '{home}'";
                entries.Add(new(message.As(ChangeKind.Batch, $"Batch '{message.Subject}' {what}.")));
            }
        }

        return entries;
    }

    private static async Task<IEnumerable<Entry>> OfDispatchesAsync(UnitOfWork work, string waveId, IEnumerable<Logged> messages)
    {
        var gone = await work.Db.Dispatches.Where(trip => trip.WaveId == waveId).Select(trip => trip.TripId)
            .ToHashSetAsync(work.Cancellation);

        // A trip is dispatched a second time only after a recall.
        var standing = messages.Where(message => gone.Contains(message.Subject)).GroupBy(message => message.Subject)
            .Select(dispatches => dispatches.Last()).ToHashSet();
        return messages.Select(message => new Entry(
            message.As(ChangeKind.Dispatch, $"Trip {message.Subject} was dispatched.") with { Undone = !standing.Contains(message) }));
    }

    private static Entry OfReplan(Logged message) => message.Outcome == Outcome.Accepted
        ? new(message.As(ChangeKind.Replan, "A replan brought other options or a newer site."))
        : new(message.As(ChangeKind.Replan, "A replan was asked for.")) { MayHaveDoneNothing = true };

    private static async Task<List<Entry>> OfAmendmentsAsync(UnitOfWork work, string waveId) =>
        (await work.Db.Amendments.Where(row => row.WaveId == waveId).OrderBy(row => row.Ordinal)
            .Select(row => new { row.AmendmentId, row.AmendedAt, row.Changes, row.IsUndone, row.BaseVersion })
            .ToListAsync(work.Cancellation))
            .ConvertAll(row => new Entry(
                new(ChangeKind.Amendment, row.AmendmentId, Overviews.Utc(row.AmendedAt), string.Join(' ', row.Changes), row.IsUndone))
            {
                Version = row.BaseVersion + 1,
            });

    internal sealed record Entry(WaveChange Change)
    {
        /// <summary>The first to reflect it, where that is on record.</summary>
        public int? Version { get; init; }

        /// <summary>A replan with nothing new in it leads to a solve only after a stop, a failure or a change of map.</summary>
        public bool MayHaveDoneNothing { get; init; }
    }

    private sealed record Logged(MessageKind Kind, Outcome Outcome, string Subject, int? Revision, string? WaveId, DateTime ReceivedAt)
    {
        public WaveChange As(ChangeKind kind, string text) => new(kind, Subject, Overviews.Utc(ReceivedAt), text);
    }
}
