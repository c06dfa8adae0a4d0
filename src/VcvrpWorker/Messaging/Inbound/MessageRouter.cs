using System.Globalization;
using Vcvrp.Contracts;
using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Files;

namespace VcvrpWorker.Messaging.Inbound;

/// <summary>Reads a body of a known kind and takes it to the desk.</summary>
internal sealed class MessageRouter(DispatchDesk desk)
{
    /// <returns>The receipt, and whether a rejection reaches the sender as an event, which only that of a readable batch does.</returns>
    public async Task<(Receipt Receipt, bool Announced)> RouteAsync(
        MessageKind kind, BusMessage message, Arrival arrival, CancellationToken cancellation)
    {
        var inbound = InboundDocument.Of(message);
        arrival = arrival with { Body = inbound.Content.ToArray(), Origin = inbound.Origin };
        return kind switch
        {
            MessageKind.OrderBatchReceived => await TakeAsync<PlanRequest>(desk.SubmitBatchAsync),
            MessageKind.SiteUpdated => await TakeAsync<SiteUpdated>(desk.UpdateSiteAsync),
            MessageKind.ReplanRequested => await TakeAsync<ReplanRequested>(desk.ReplanAsync),
            MessageKind.TripDispatched => await TakeAsync<TripDispatched>(desk.DispatchTripAsync),
            MessageKind.WaveAmended => await TakeAsync<WaveAmended>(desk.AmendAsync),
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "Not an inbound message."),
        };

        async Task<(Receipt, bool)> TakeAsync<T>(Func<T, Arrival, CancellationToken, Task<Receipt>> take) where T : class
        {
            var isBatch = kind == MessageKind.OrderBatchReceived;
            var read = JsonDocuments.Read<T>(inbound.Content);
            if (read.Succeeded)
            {
                return (await take(read.Value, arrival with { Warnings = read.Warnings }, cancellation), isBatch);
            }

            // The reader gives up after many faults, and what it did not get to may not be JSON.
            if (JsonFields.Of(inbound.Content) is not { } fields)
            {
                using var unreadable = JsonDocuments.Parse(message.Body, out var error);
                return Refused(error is null ? read.Errors : [error]);
            }

            return isBatch && !read.Unreadable
                ? (await desk.RejectBatchAsync(BatchOf(fields), fields.Text("waveId"), read.Errors, arrival, cancellation), true)
                : Refused(read.Errors);
        }
    }

    /// <summary>As much as can be made out of a batch that cannot be read whole.</summary>
    private static BatchRevision BatchOf(JsonFields fields) => new(
        fields.Text("batchId") ?? "", int.TryParse(fields.Text("revision"), CultureInfo.InvariantCulture, out var revision) ? revision : 1);

    private static (Receipt, bool) Refused(IReadOnlyList<RequestError> errors) => (Receipt.Rejected(errors), false);
}
