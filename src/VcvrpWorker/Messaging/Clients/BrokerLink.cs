using System.Text.Json;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using Vcvrp.Contracts;
using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;
using VcvrpWorker.Messaging.Broker;

namespace VcvrpWorker.Messaging.Clients;

internal sealed class BrokerLink(BrokerSender sender, TimeProvider time) : IWorkerLink
{
    private static readonly TimeSpan AnswerTime = TimeSpan.FromSeconds(10);

    /// <summary>Straight to the workers' queue: whoever else listens to the contract's exchanges does not want a replay.</summary>
    public async Task<Receipt?> SendAsync(MessageKind kind, BusMessage message, CancellationToken cancellation)
    {
        await sender.SendAsync(Topology.QueueOf(kind)!, message.WithHeader(BusMessage.KindHeader, kind.ToString()), cancellation);
        return null;
    }

    public async Task<BatchResult?> ResultAsync(string correlationId, CancellationToken cancellation)
    {
        var connection = await sender.ConnectAsync(cancellation);
        await using var channel = await connection.CreateChannelAsync(cancellationToken: cancellation);
        var queue = (await channel.QueueDeclareAsync(cancellationToken: cancellation)).QueueName;
        var answer = new TaskCompletionSource<BusMessage>(TaskCreationOptions.RunContinuationsAsynchronously);
        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += (_, delivery) =>
            Task.FromResult(answer.TrySetResult(AmqpMessages.Read(delivery.BasicProperties, delivery.Body.ToArray())));
        await channel.BasicConsumeAsync(queue, autoAck: true, consumer, cancellation);
        await sender.SendAsync(Topology.Enquiries,
            new BusMessage(ReadOnlyMemory<byte>.Empty) { CorrelationId = correlationId, ReplyTo = queue }, cancellation);
        try
        {
            var message = await answer.Task.WaitAsync(AnswerTime, time, cancellation);
            return message.Header(BusMessage.KindHeader) switch
            {
                nameof(MessageKind.DispatchPlanReady) =>
                    new(JsonSerializer.Deserialize(message.Body.Span, ContractJson.Default.DispatchPlanReady), null),
                nameof(MessageKind.OrderBatchRejected) =>
                    new(null, JsonSerializer.Deserialize(message.Body.Span, ContractJson.Default.OrderBatchRejected)),
                _ => null,
            };
        }
        catch (TimeoutException)
        {
            return null;
        }
    }
}
