using System.Text.Json;
using Vcvrp.Contracts;
using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Reading;
using VcvrpWorker.Messaging.Outbound;

namespace VcvrpWorker.Messaging.Inbound;

/// <summary>
/// Tells <c>vcvrp submit --wait</c> what became of its batch. It asks rather than subscribes, since a passing subscriber would
/// swallow the events that are waiting for the real one.
/// </summary>
internal sealed partial class EnquiryHandler(DispatchReader reader, EventWriter events, IBusSender sender, ILogger<EnquiryHandler> logger)
{
    /// <summary>Only the broker can give a queue such a name, so no enquiry can steer a plan into someone else's queue.</summary>
    private const string TemporaryQueuePrefix = "amq.gen-";

    public async Task AnswerAsync(BusMessage enquiry, CancellationToken cancellation)
    {
        if (enquiry is not { CorrelationId: { } correlationId, ReplyTo: { } queue }
            || !queue.StartsWith(TemporaryQueuePrefix, StringComparison.Ordinal))
        {
            return;
        }

        try
        {
            var answer = await reader.ResultAsync(correlationId, cancellation) switch
            {
                { Plan: { } plan } => Answer(
                    MessageKind.DispatchPlanReady, JsonSerializer.SerializeToUtf8Bytes(plan, ContractJson.Default.DispatchPlanReady)),
                { Rejection: { } rejection } =>
                    Answer(MessageKind.OrderBatchRejected,
                        JsonSerializer.SerializeToUtf8Bytes(rejection, ContractJson.Default.OrderBatchRejected)),
                _ => new BusMessage(ReadOnlyMemory<byte>.Empty),
            };
            await sender.SendAsync(queue, answer, cancellation);
        }
        catch (Exception fault)
        {
            LogUnanswered(fault); // The asker has gone, or will ask again.
        }
    }

    private BusMessage Answer(MessageKind kind, byte[] json) =>
        new BusMessage(events.Fit(kind, json)).WithHeader(BusMessage.KindHeader, kind.ToString());

    [LoggerMessage(LogLevel.Debug, "An enquiry went unanswered")]
    private partial void LogUnanswered(Exception fault);
}
