using System.Runtime.CompilerServices;
using Vcvrp.Dispatch;
using VcvrpWorker.Messaging.Broker;

namespace VcvrpWorker.Messaging.Clients;

/// <summary>A parked message. One of no known <paramref name="Kind"/> has nowhere to go, and stays.</summary>
internal sealed record ParkedMessage(MessageKind? Kind, string? MessageId, int Bytes, string Reason);

internal sealed class ParkedMessages(BrokerSender sender)
{
    /// <summary>Goes once through what is parked now. A message leaves only after its queue has confirmed the copy.</summary>
    public async IAsyncEnumerable<ParkedMessage> SendAgainAsync(bool dryRun, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var connection = await sender.ConnectAsync(cancellation);
        await using var channel = await connection.CreateChannelAsync(cancellationToken: cancellation);
        for (var left = await channel.MessageCountAsync(Topology.Parked, cancellation); left > 0; left--)
        {
            if (await channel.BasicGetAsync(Topology.Parked, autoAck: false, cancellation) is not { } got)
            {
                break;
            }

            // One that the broker itself dead-lettered has its history in the broker's headers rather than ours.
            var message = AmqpMessages.Read(got.BasicProperties, got.Body);
            var kind = Topology.KindOf(message, message.Header("x-first-death-exchange"), message.Header("x-first-death-queue"));
            var reason = message.Header(BusMessage.ReasonHeader)
                ?? $"Dead-lettered by the broker: {message.Header("x-first-death-reason")}.";
            if (kind is { } known && !dryRun)
            {
                var fresh = message.WithHeader(BusMessage.KindHeader, known.ToString())
                    .WithHeader(BusMessage.ReasonHeader, null).WithHeader(BusMessage.ParkedAtHeader, null);
                await sender.SendAsync(Topology.QueueOf(known)!, fresh, cancellation);
                await channel.BasicAckAsync(got.DeliveryTag, multiple: false, cancellation);
            }

            yield return new(kind, message.MessageId, got.Body.Length, reason);
        }

        await channel.CloseAsync(RabbitMQ.Client.Constants.ReplySuccess, "Done", abort: false, cancellation);
    }
}
