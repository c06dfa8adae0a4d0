using System.Diagnostics;
using Vcvrp.Dispatch;
using Vcvrp.Files;

namespace VcvrpWorker.Messaging.Inbound;

/// <summary>
/// A message's own JSON, out of MassTransit's envelope if it came in one. Shape decides that, never the content type. A plain message
/// is looked at only as far as its id, and one that is not JSON is left whole for the reader to report.
/// </summary>
internal sealed record InboundDocument(ReadOnlyMemory<byte> Content, Origin Origin)
{
    private static readonly string[] OwnFields = ["batchId", "siteId", "waveId", "planId"];
    private static readonly string[] TraceHeaders = [BusMessage.TraceHeader, BusMessage.MassTransitTraceHeader];

    public static InboundDocument Of(BusMessage message)
    {
        var isTooLarge = JsonDocuments.TooLarge(message.Body.Length) is not null;
        var json = isTooLarge ? message.Body : JsonDocuments.Prepare(message.Body);
        var envelope = !isTooLarge && JsonFields.Of(json, unlessItHas: OwnFields) is { } root && root.Object("message") is not null
            ? root
            : null;
        var headers = envelope?.Object("headers") is { } given ? JsonFields.Of(given) : null;
        var trace = TraceHeaders.SelectMany(name => new[] { message.Header(name), headers?.Text(name) })
            .FirstOrDefault(value => ActivityContext.TryParse(value, traceState: null, out _));
        return new(envelope?.Object("message") ?? json, new Origin(envelope?.Text("correlationId") ?? message.CorrelationId, trace));
    }
}
