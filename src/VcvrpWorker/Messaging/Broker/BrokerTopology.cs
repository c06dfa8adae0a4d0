using RabbitMQ.Client;

namespace VcvrpWorker.Messaging.Broker;

/// <summary>The topology as RabbitMQ has it: durable fanout exchanges, and quorum queues that dead-letter into the parked one.</summary>
internal static class BrokerTopology
{
    /// <summary>The broker's own net, for a message that ends workers before they can even move it to the suspects.</summary>
    private const int DeliveryLimit = 20;

    public static Dictionary<string, object?> ArgumentsOf(string queue)
    {
        // Parked messages go back unacknowledged whenever someone looks at them, and RabbitMQ 4 drops them after 20 looks by default.
        var arguments = new Dictionary<string, object?>
        {
            ["x-queue-type"] = "quorum",
            ["x-delivery-limit"] = queue == Topology.Parked ? int.MaxValue : DeliveryLimit,
        };
        if (queue != Topology.Parked)
        {
            arguments["x-dead-letter-exchange"] = Topology.Parked;
            arguments["x-dead-letter-strategy"] = "at-least-once";
            arguments["x-overflow"] = "reject-publish";
        }

        if (queue == Topology.Control)
        {
            arguments["x-single-active-consumer"] = true;
        }

        return arguments;
    }

    public static IEnumerable<string> ExchangesInto(string queue) =>
        Topology.Exchanges.Where(entry => Topology.QueueOf(entry.Key) == queue).Select(entry => entry.Value);

    /// <summary>Each queue is fed through an exchange of its own name, as MassTransit has it.</summary>
    public static async Task DeclareAsync(IChannel channel, CancellationToken cancellation)
    {
        string[] queues = [Topology.Parked, .. Topology.WorkQueues];
        foreach (var exchange in Topology.Exchanges.Values.Concat(queues))
        {
            await channel.ExchangeDeclareAsync(exchange, ExchangeType.Fanout, durable: true, cancellationToken: cancellation);
        }

        foreach (var queue in queues)
        {
            await channel.QueueDeclareAsync(
                queue, durable: true, exclusive: false, autoDelete: false, ArgumentsOf(queue), cancellationToken: cancellation);
            await channel.QueueBindAsync(queue, queue, "", cancellationToken: cancellation);
            foreach (var exchange in ExchangesInto(queue))
            {
                await channel.ExchangeBindAsync(queue, exchange, "", cancellationToken: cancellation);
            }
        }
    }
}
