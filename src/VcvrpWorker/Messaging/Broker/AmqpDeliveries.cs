using RabbitMQ.Client;
using VcvrpWorker.Messaging.Inbound;

namespace VcvrpWorker.Messaging.Broker;

internal static class AmqpDeliveries
{
    private static readonly TimeSpan PauseAfterFault = TimeSpan.FromSeconds(1);

    public static Delivery Read(string queue, string exchange, bool redelivered, IReadOnlyBasicProperties properties, byte[] body)
    {
        var message = AmqpMessages.Read(properties, body);
        var interruptions = redelivered && long.TryParse(message.Header(AmqpMessages.DeliveryCountHeader), out var count) ? count : 0;
        return new(queue, Topology.KindOf(message, exchange, queue), message, interruptions);
    }

    /// <summary>
    /// Returns a delivery whose handler threw to the head of its queue. The pause keeps it from spinning whatever the broker counts,
    /// and it is a reject because from RabbitMQ 4.3 a nack does not count as a failed delivery.
    /// </summary>
    public static async Task RejectAsync(IChannel channel, ulong deliveryTag, CancellationToken cancellation)
    {
        await Task.Delay(PauseAfterFault, cancellation);
        await channel.BasicRejectAsync(deliveryTag, requeue: true, cancellation);
    }
}
