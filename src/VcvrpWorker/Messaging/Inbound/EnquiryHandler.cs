using System.Text.Json;
using Vcvrp.Contracts;
using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Files;
using VcvrpWorker.Messaging.Outbound;

namespace VcvrpWorker.Messaging.Inbound;

/// <summary>
/// Tells <c>vcvrp submit</c> the names in a stored site, and what became of its batch. It asks rather than subscribes, since a passing
/// subscriber would swallow the events that are waiting for the real one.
/// </summary>
internal sealed partial class EnquiryHandler(DispatchReader reader, EventWriter events, IBusSender sender, ILogger<EnquiryHandler> logger)
{
    /// <summary>Names the site that an enquiry is about. Any other enquiry is about the batch of its correlation id.</summary>
    public const string SiteHeader = "vcvrp-site";

    /// <summary>Only the broker can give a queue such a name, so no enquiry can steer a plan into someone else's queue.</summary>
    private const string TemporaryQueuePrefix = "amq.gen-";

    public async Task AnswerAsync(BusMessage enquiry, CancellationToken cancellation)
    {
        if (enquiry.ReplyTo is not { } queue || !queue.StartsWith(TemporaryQueuePrefix, StringComparison.Ordinal))
        {
            return;
        }

        try
        {
            var answer = enquiry.Header(SiteHeader) is { } siteId ? await SiteNamesAsync(siteId, cancellation)
                : enquiry.CorrelationId is { } correlationId ? await ResultAsync(correlationId, cancellation)
                : null;
            await sender.SendAsync(queue, answer ?? new BusMessage(ReadOnlyMemory<byte>.Empty), cancellation);
        }
        catch (Exception fault)
        {
            LogUnanswered(fault); // The asker has gone, or will ask again.
        }
    }

    private async Task<BusMessage?> SiteNamesAsync(string siteId, CancellationToken cancellation) =>
        await reader.SiteAsync(siteId, cancellation) is { } stored
            ? new(JsonSerializer.SerializeToUtf8Bytes(KnownIds.NamesOf(stored.Site), ContractJson.Default.Site!))
            : null;

    private async Task<BusMessage?> ResultAsync(string correlationId, CancellationToken cancellation) =>
        await reader.ResultAsync(correlationId, cancellation) switch
        {
            { Plan: { } plan } =>
                Answer(MessageKind.DispatchPlanReady, JsonSerializer.SerializeToUtf8Bytes(plan, ContractJson.Default.DispatchPlanReady)),
            { Rejection: { } rejection } => Answer(
                MessageKind.OrderBatchRejected, JsonSerializer.SerializeToUtf8Bytes(rejection, ContractJson.Default.OrderBatchRejected)),
            _ => null,
        };

    private BusMessage Answer(MessageKind kind, byte[] json) =>
        new BusMessage(events.Fit(kind, json)).WithHeader(BusMessage.KindHeader, kind.ToString());

    [LoggerMessage(LogLevel.Debug, "An enquiry went unanswered")]
    private partial void LogUnanswered(Exception fault);
}
