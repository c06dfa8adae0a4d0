using Vcvrp.Contracts;
using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;
using VcvrpWorker.Messaging.Inbound;

namespace VcvrpWorker.Messaging.Clients;

/// <summary>Takes messages to the desk itself. A worker on the same store finds the work in the outbox.</summary>
internal sealed class StoreLink(MessageRouter router, DispatchReader reader) : IWorkerLink
{
    public async Task<Receipt?> SendAsync(MessageKind kind, BusMessage message, CancellationToken cancellation) =>
        (await router.RouteAsync(kind, message, new Arrival(), cancellation)).Receipt;

    public Task<BatchResult?> ResultAsync(string correlationId, CancellationToken cancellation) =>
        reader.ResultAsync(correlationId, cancellation);

    public async Task<Site?> SiteNamesAsync(string siteId, CancellationToken cancellation) =>
        (await reader.SiteAsync(siteId, cancellation))?.Site;
}
