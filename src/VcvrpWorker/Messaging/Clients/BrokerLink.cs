using System.Text.Json;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using Vcvrp.Contracts;
using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;
using VcvrpWorker.Messaging.Broker;
using VcvrpWorker.Messaging.Inbound;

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
        var answer = await AskAsync(new BusMessage(ReadOnlyMemory<byte>.Empty) { CorrelationId = correlationId }, cancellation);
        return answer?.Header(BusMessage.KindHeader) switch
        {
            nameof(MessageKind.DispatchPlanReady) =>
                new(JsonSerializer.Deserialize(answer.Body.Span, ContractJson.Default.DispatchPlanReady), null),
            nameof(MessageKind.OrderBatchRejected) =>
                new(null, JsonSerializer.Deserialize(answer.Body.Span, ContractJson.Default.OrderBatchRejected)),
            _ => null,
        };
    }

    public async Task<Site?> SiteNamesAsync(string siteId, CancellationToken cancellation) =>
        await AskAsync(new BusMessage(ReadOnlyMemory<byte>.Empty).WithHeader(EnquiryHandler.SiteHeader, siteId), cancellation)
            is { Body.IsEmpty: false } answer
            ? JsonSerializer.Deserialize(answer.Body.Span, ContractJson.Default.Site)
            : null;

    /// <returns>Unset if no worker answers in time.</returns>
    private async Task<BusMessage?> AskAsync(BusMessage enquiry, CancellationToken cancellation)
    {
        var connection = await sender.ConnectAsync(cancellation);
        await using var channel = await connection.CreateChannelAsync(cancellationToken: cancellation);
        var queue = (await channel.QueueDeclareAsync(cancellationToken: cancellation)).QueueName;
        var answer = new TaskCompletionSource<BusMessage>(TaskCreationOptions.RunContinuationsAsynchronously);
        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += (_, delivery) =>
            Task.FromResult(answer.TrySetResult(AmqpMessages.Read(delivery.BasicProperties, delivery.Body.ToArray())));
        await channel.BasicConsumeAsync(queue, autoAck: true, consumer, cancellation);
        await sender.SendAsync(Topology.Enquiries, enquiry with { ReplyTo = queue }, cancellation);
        try
        {
            return await answer.Task.WaitAsync(AnswerTime, time, cancellation);
        }
        catch (TimeoutException)
        {
            return null;
        }
    }
}
