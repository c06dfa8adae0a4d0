using Vcvrp.Dispatch.Outbox;

namespace VcvrpWorker.Messaging.Outbound;

internal sealed class OutboxTransport(IBusSender sender, EventWriter events) : IOutboxTransport
{
    public bool IsDurable => sender.IsDurable;

    public Task SendAsync(OutgoingMessage message, CancellationToken cancellation)
    {
        var plain = new BusMessage(message.Body) { MessageId = message.Id.ToString(), CorrelationId = message.Origin.CorrelationId }
            .WithHeader(BusMessage.TraceHeader, message.Origin.TraceParent);
        if ((message.Lane is { } lane ? Topology.QueueOf(lane) : Topology.QueueOf(message.Kind)) is not { } queue)
        {
            return sender.PublishAsync(Topology.Exchanges[message.Kind], events.Write(message, plain), cancellation);
        }

        var work = plain.WithHeader(BusMessage.KindHeader, message.Kind.ToString())
            .WithHeader(BusMessage.WaitingSinceHeader, message.WaitingSince?.ToString("O"));
        return sender.SendAsync(queue, work, cancellation);
    }
}
