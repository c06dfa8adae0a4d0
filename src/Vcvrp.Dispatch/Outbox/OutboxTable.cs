using Microsoft.EntityFrameworkCore;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Outbox;

internal sealed class OutboxTable(Store store, UnboundChannels unbound)
{
    /// <summary>How long a claim keeps other relays off a row. If it lapses early, the worst is a repeat.</summary>
    public static readonly TimeSpan Lease = TimeSpan.FromSeconds(15);

    private const int LongestBackOffSeconds = 600;

    private const string ColumnsButBody =
        "message_id, kind, channel, lane, plan_id, correlation_id, trace_parent, waiting_since, refusals, created_at, due_at";

    private const string SqliteClaim = $$"""
        UPDATE outbox SET due_at = {0} WHERE message_id IN
            (SELECT message_id FROM outbox WHERE channel = {1} AND due_at <= {2} ORDER BY due_at LIMIT {3})
        RETURNING {{ColumnsButBody}},
            coalesce(body, (SELECT CAST(document AS BLOB) FROM plans WHERE plans.plan_id = outbox.plan_id)) AS body
        """;

    // Losing a claim in a crash of the database is harmless, so this commit does not wait for the disk.
    private const string PostgresClaim = $$"""
        UPDATE outbox SET due_at = {0} WHERE message_id = ANY (ARRAY
            (SELECT message_id FROM outbox WHERE channel = {1} AND due_at <= {2} ORDER BY due_at LIMIT {3} FOR UPDATE SKIP LOCKED))
        RETURNING {{ColumnsButBody}}, set_config('synchronous_commit', 'off', true),
            coalesce(body, (SELECT convert_to(document::text, 'UTF8') FROM plans WHERE plans.plan_id = outbox.plan_id)) AS body
        """;

    public async Task<IReadOnlyList<OutgoingMessage>> ClaimAsync(OutboxChannel channel, int limit, CancellationToken cancellation)
    {
        var rows = await store.RunAsync(
            work => work.Db.Outbox.FromSqlRaw(
                work.Db is PostgresContext ? PostgresClaim : SqliteClaim, work.Now + Lease, channel.ToString(), work.Now, limit)
                .AsNoTracking().ToListAsync(work.Cancellation),
            cancellation);
        return [.. rows.OrderBy(row => row.CreatedAt).Select(Message)];
    }

    public Task RemoveAsync(Guid[] sent, CancellationToken cancellation) => sent.Length == 0
        ? Task.CompletedTask
        : store.RunAsync(
            work => work.Db.Outbox.Where(row => sent.Contains(row.MessageId)).ExecuteDeleteAsync(work.Cancellation), cancellation);

    /// <summary>Gives up a claim. The rows go to the back of the line, so one that can never be sent blocks nothing.</summary>
    public Task ReleaseAsync(Guid[] unsent, CancellationToken cancellation) => unsent.Length == 0
        ? Task.CompletedTask
        : store.RunAsync(
            work => work.Db.Outbox.Where(row => unsent.Contains(row.MessageId))
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.DueAt, work.Now), work.Cancellation),
            cancellation);

    /// <summary>Puts each off for twice as long as the last time, since every try gives the other subscribers one more copy.</summary>
    public async Task BackOffAsync(IEnumerable<OutgoingMessage> refused, CancellationToken cancellation)
    {
        foreach (var alike in refused.GroupBy(message => message.Refusals + 1, message => message.Id))
        {
            var (ids, pause) = (alike.ToArray(), TimeSpan.FromSeconds(Math.Min(Math.Pow(2, alike.Key), LongestBackOffSeconds)));
            await store.RunAsync(
                work => work.Db.Outbox.Where(row => ids.Contains(row.MessageId)).ExecuteUpdateAsync(
                    set => set.SetProperty(row => row.DueAt, work.Now + pause).SetProperty(row => row.Refusals, alike.Key),
                    work.Cancellation),
                cancellation);
        }
    }

    /// <returns>How many it dropped.</returns>
    public Task<int> DropAsync(OutboxChannel channel, DateTime createdBy, CancellationToken cancellation) => store.RunAsync(
        work => work.Db.Outbox.Where(row => row.Channel == channel && row.CreatedAt <= createdBy).ExecuteDeleteAsync(work.Cancellation),
        cancellation);

    public Task<OutboxBacklog> BacklogAsync(CancellationToken cancellation) => store.RunAsync(
        async work =>
        {
            var channels = await work.Db.Outbox.GroupBy(row => row.Channel)
                .Select(rows => new { Channel = rows.Key, Count = rows.Count(), Oldest = rows.Min(row => row.CreatedAt) })
                .ToListAsync(work.Cancellation);
            var awaited = channels.FindAll(rows => !unbound[rows.Channel]);
            return new OutboxBacklog(
                awaited.Sum(rows => rows.Count),
                awaited.Select(rows => work.Now - rows.Oldest).DefaultIfEmpty().Max(),
                channels.Except(awaited).Sum(rows => rows.Count));
        },
        cancellation);

    private static OutgoingMessage Message(OutboxRow row) =>
        new(row.MessageId, row.Kind, row.Body!, new(row.CorrelationId, row.TraceParent))
        {
            Lane = row.Lane,
            CreatedAt = row.CreatedAt,
            Refusals = row.Refusals,
            WaitingSince = row.WaitingSince is { } since ? new DateTimeOffset(since, TimeSpan.Zero) : null,
        };
}
