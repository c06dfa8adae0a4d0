using Vcvrp.Contracts;
using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Intake;
using VcvrpWorker.Messaging;
using VcvrpWorker.Messaging.Inbound;

namespace VcvrpWorker.Web.Api;

/// <summary>The inbound messages over HTTP. Each body goes the very way that it would from the bus.</summary>
internal static class MessageEndpoints
{
    public static void MapMessages(this IEndpointRouteBuilder api)
    {
        api.MapMessage<OrderBatchReceived>("/batches", MessageKind.OrderBatchReceived).ProducesProblem(StatusCodes.Status409Conflict)
            .WithName("submitBatch").WithSummary("Submits, revises or cancels a batch of orders.");
        api.MapMessage<SiteUpdated>("/sites", MessageKind.SiteUpdated).ProducesProblem(StatusCodes.Status409Conflict)
            .WithName("updateSite").WithSummary("Stores a revision of a site.");
        api.MapMessage<ReplanRequested>("/replans", MessageKind.ReplanRequested).ProducesProblem(StatusCodes.Status404NotFound)
            .WithName("replan").WithSummary("Plans a wave again against today's site, with new options if given.");
        api.MapMessage<TripDispatched>("/dispatches", MessageKind.TripDispatched).ProducesProblem(StatusCodes.Status404NotFound)
            .WithName("dispatchTrip").WithSummary("Records that a vehicle has left, which freezes its trip.");
        api.MapMessage<WaveAmended>("/amendments", MessageKind.WaveAmended)
            .ProducesProblem(StatusCodes.Status404NotFound).ProducesProblem(StatusCodes.Status409Conflict)
            .WithName("amendWave").WithSummary("Changes a wave's departure, site, fleet, units or trips.");
    }

    private static RouteHandlerBuilder MapMessage<TMessage>(this IEndpointRouteBuilder api, string path, MessageKind kind)
        where TMessage : notnull =>
        api.MapPost(path, async (HttpRequest request, bool? dryRun, MessageRouter router, CancellationToken cancellation) =>
        {
            var (origin, arrival) = (Writes.OriginOf(request), new Arrival { DryRun = dryRun == true });
            var message = new BusMessage(await Writes.ReadAllAsync(request.Body, cancellation)) { CorrelationId = origin.CorrelationId }
                .WithHeader(BusMessage.TraceHeader, origin.TraceParent);
            var receipt = (await router.RouteAsync(kind, message, arrival, cancellation)).Receipt;
            var versionIsCertain = kind == MessageKind.TripDispatched && receipt.Outcome == Outcome.Accepted;
            return Writes.Answer(receipt, versionIsCertain, arrival.DryRun);
        }).Takes<TMessage>("application/json").WithTags("Messages");
}
