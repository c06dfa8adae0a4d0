using System.Diagnostics;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Amending;
using Vcvrp.Dispatch.Legs;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Telemetry;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Intake;

/// <summary>
/// The one way in, for the bus and for HTTP. Every method is durable on return, safe to repeat, and throws
/// <see cref="StoreUnavailableException"/> while the database is away.
/// </summary>
public sealed class DispatchDesk
{
    private readonly Store store;
    private readonly WaveRoads roads;
    private readonly DispatchMetrics metrics;

    internal DispatchDesk(Store store, WaveRoads roads, DispatchMetrics metrics) =>
        (this.store, this.roads, this.metrics) = (store, roads, metrics);

    /// <summary>A rejected batch is also announced by <see cref="OrderBatchRejected"/>.</summary>
    public Task<Receipt> SubmitBatchAsync(PlanRequest batch, Arrival? arrival = null, CancellationToken cancellation = default)
    {
        arrival ??= new();
        var submission = new Submission(
            MessageKind.OrderBatchReceived, batch.BatchId, batch.Revision ?? 1, batch.WaveId, BodyOf(batch, arrival));
        var errors = RequestValidator.Validate(batch);
        return TakeAsync(submission, arrival, errors, (work, clean) => new BatchIntake(work, batch, clean).TakeAsync(), cancellation);
    }

    /// <summary>Records and announces a batch that could not be read into a request.</summary>
    public Task<Receipt> RejectBatchAsync(
        BatchRevision batch, string? waveId, IReadOnlyList<RequestError> errors, Arrival arrival, CancellationToken cancellation = default)
    {
        var submission = new Submission(MessageKind.OrderBatchReceived, batch.BatchId, batch.Revision, waveId, arrival.Body ?? []);
        return TakeAsync(submission, arrival, errors,
            (_, _) => throw new ArgumentException("A rejection needs an error.", nameof(errors)), cancellation);
    }

    public Task<Receipt> UpdateSiteAsync(SiteUpdated update, Arrival? arrival = null, CancellationToken cancellation = default)
    {
        arrival ??= new();
        var submission = new Submission(MessageKind.SiteUpdated, update.SiteId, update.Revision ?? 1, null, BodyOf(update, arrival));
        var errors = RequestValidator.Validate(update);
        return TakeAsync(submission, arrival, errors, (work, clean) => SiteIntake.TakeAsync(work, update, clean), cancellation);
    }

    /// <summary>An unknown wave is rejected with the code <c>unknown-wave</c>.</summary>
    public Task<Receipt> ReplanAsync(ReplanRequested replan, Arrival? arrival = null, CancellationToken cancellation = default)
    {
        arrival ??= new();
        var submission = new Submission(MessageKind.ReplanRequested, replan.WaveId, null, replan.WaveId, BodyOf(replan, arrival));
        var errors = RequestValidator.Validate(replan);
        return TakeAsync(submission, arrival, errors, (work, clean) => ReplanIntake.TakeAsync(work, replan, clean), cancellation);
    }

    /// <summary>An unknown plan or trip is rejected with the code <c>unknown-plan</c> or <c>unknown-trip</c>.</summary>
    public Task<Receipt> DispatchTripAsync(TripDispatched departure, Arrival? arrival = null, CancellationToken cancellation = default)
    {
        arrival ??= new();
        var submission = new Submission(MessageKind.TripDispatched, departure.TripId, null, null, BodyOf(departure, arrival));
        return TakeAsync(submission, arrival, [], (work, clean) => DepartureIntake.TakeAsync(work, departure, clean), cancellation);
    }

    /// <summary>It applies whole or not at all. The receipt's <see cref="Receipt.Effect"/> says what it does.</summary>
    public Task<Receipt> AmendAsync(WaveAmended amendment, Arrival? arrival = null, CancellationToken cancellation = default)
    {
        arrival ??= new();
        var submission = new Submission(MessageKind.WaveAmended, amendment.AmendmentId, null, amendment.WaveId, BodyOf(amendment, arrival));
        var errors = RequestValidator.Validate(amendment);
        return TakeAsync(
            submission, arrival, errors, (work, clean) => new AmendmentIntake(work, roads, amendment, clean).TakeAsync(), cancellation);
    }

    private static byte[] BodyOf<T>(T document, Arrival arrival)
    {
        try
        {
            return arrival.Body ?? StoredJson.Bytes(document);
        }
        catch (ArgumentException)
        {
            return []; // It holds a number that JSON cannot, which validation reports.
        }
    }

    private async Task<Receipt> TakeAsync(
        Submission submission, Arrival arrival, IReadOnlyList<RequestError> errors, Func<UnitOfWork, Arrival, Task<Receipt>> decide,
        CancellationToken cancellation)
    {
        using var span = DispatchTracing.Start($"receive {submission.Kind}", ActivityKind.Consumer, arrival.Origin);
        var origin = arrival.Origin with { CorrelationId = arrival.Origin.CorrelationId is { } id ? StorableText.Clean(id) : null };
        arrival = arrival with { Origin = origin.UnderCurrentSpan(), Warnings = [.. arrival.Warnings.Select(StorableText.Sentence)] };
        var entry = new LogEntry(submission, arrival);

        // A dry run writes nothing, and the many that price a move must not hold up those who do.
        var receipt = await (arrival.DryRun
            ? store.RunAsync(DecideAsync, cancellation)
            : store.RunInTurnAsync(submission.WaveId ?? submission.Subject ?? "", DecideAsync, cancellation));
        span?.SetTag("vcvrp.wave_id", receipt.WaveId).SetTag("vcvrp.outcome", receipt.Outcome.ToString());
        if (!arrival.DryRun)
        {
            metrics.Received(submission.Kind, receipt.Outcome);
        }

        return receipt;

        async Task<Receipt> DecideAsync(UnitOfWork work) => await entry.CommittedBeforeAsync(work)
            ?? await entry.CommitAsync(work, errors.Count > 0 ? Receipt.Rejected(errors) : await decide(work, arrival));
    }
}
