using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;
using Vcvrp.Contracts;
using Vcvrp.Dispatch;

namespace VcvrpWorker.Messaging.Inbound;

/// <summary>A message's own JSON, out of MassTransit's envelope if it came in one. Shape decides that, never the content type.</summary>
internal sealed record InboundDocument(JsonElement Content, Origin Origin)
{
    private static readonly string[] OwnFields = ["batchId", "siteId", "waveId", "planId"];

    public static InboundDocument Of(JsonElement root, BusMessage message)
    {
        var inner = Field(root, "message");
        var isEnvelope = inner.ValueKind == JsonValueKind.Object
            && OwnFields.All(name => Field(root, name).ValueKind == JsonValueKind.Undefined);
        var envelope = isEnvelope ? root : default;
        var headers = Field(envelope, "headers");
        var trace = new[] { BusMessage.TraceHeader, BusMessage.MassTransitTraceHeader }
            .SelectMany(name => new[] { message.Header(name), Text(headers, name) })
            .FirstOrDefault(value => ActivityContext.TryParse(value, traceState: null, out _));
        return new(isEnvelope ? inner : root, new Origin(Text(envelope, "correlationId") ?? message.CorrelationId, trace));
    }

    public byte[] Bytes() => JsonMarshal.GetRawUtf8Value(Content).ToArray();

    /// <summary>As much as can be made out of a batch that cannot be read whole.</summary>
    public BatchRevision Batch() =>
        new(Text("batchId") ?? "", int.TryParse(Text("revision"), CultureInfo.InvariantCulture, out var revision) ? revision : 1);

    public string? Text(string name) => Text(Content, name);

    private static string? Text(JsonElement parent, string name)
    {
        var field = Field(parent, name);
        return field.ValueKind is JsonValueKind.String or JsonValueKind.Number ? Decoded(field.ToString) : null;
    }

    private static JsonElement Field(JsonElement parent, string name) => parent.ValueKind == JsonValueKind.Object
        ? parent.EnumerateObject()
            .FirstOrDefault(field => Letters(Decoded(() => field.Name)).Equals(Letters(name), StringComparison.OrdinalIgnoreCase)).Value
        : default;

    private static string Letters(string? name) => string.Concat((name ?? "").Where(char.IsLetterOrDigit));

    private static string? Decoded(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            return null; // Not Unicode. The reader reports that by path.
        }
    }
}
