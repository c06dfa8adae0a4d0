using System.Buffers;
using System.Text.Json;
using Vcvrp.Contracts;
using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Outbox;

namespace VcvrpWorker.Messaging.Outbound;

/// <summary>Gives a stored event its form on the wire. The event's own JSON is the same in both formats.</summary>
internal sealed class EventWriter(BusSettings settings, IBusSender sender, TimeProvider time)
{
    private const int RoomForEnvelope = 4096;

    private int Room => Math.Min(settings.MaxEventBytes, sender.MaxMessageBytes) - RoomForEnvelope;

    public BusMessage Write(OutgoingMessage message, BusMessage plain)
    {
        var json = Fit(message.Kind, message.Body);
        var type = $"urn:message:{typeof(DispatchPlanReady).Namespace}:{message.Kind}";
        var traced = plain.WithHeader(BusMessage.MassTransitTraceHeader, message.Origin.TraceParent);
        return settings.Format == EventFormat.Raw
            ? traced.WithHeader("MT-MessageType", type) with { Body = json, ContentType = "application/json" }
            : traced with { Body = Envelope(message, type, json), ContentType = "application/vnd.masstransit+json" };
    }

    /// <summary>The event, cut down if the broker would refuse it.</summary>
    public byte[] Fit(MessageKind kind, byte[] json) =>
        json.Length <= Room ? json : kind == MessageKind.DispatchPlanReady ? WithoutTrips(json) : WithFewerErrors(json);

    private byte[] WithoutTrips(byte[] json)
    {
        var whole = JsonSerializer.Deserialize(json, ContractJson.Default.DispatchPlanReady)!;
        var url = $"{settings.PublicUrl?.AbsoluteUri.TrimEnd('/')}/api/plans/{whole.PlanId}";
        var note = $"This plan is too large for the broker, so parts of it are left out. Fetch it whole from {url}.";
        var brief = whole with { Trips = [], TripsOmitted = true, PlanUrl = url, Warnings = [note, .. whole.Warnings] };
        var briefer = brief with { Unassigned = [], AlreadyDispatched = null, Changes = null, Warnings = [note] };
        DispatchPlanReady[] forms = [brief, briefer, briefer with { Batches = [] }];
        return FirstThatFits(forms.Select(form => JsonSerializer.SerializeToUtf8Bytes(form, ContractJson.Default.DispatchPlanReady)));
    }

    private byte[] WithFewerErrors(byte[] json)
    {
        var whole = JsonSerializer.Deserialize(json, ContractJson.Default.OrderBatchRejected)!;
        var more = new RequestError(
            "$", "too-many-errors", $"Not all of the {whole.Errors.Count} faults fit in a message. Mend these and send the batch again.");
        int[] counts = [100, 10, 1, 0];
        return FirstThatFits(counts.Select(count => JsonSerializer.SerializeToUtf8Bytes(
            whole with { Errors = [.. whole.Errors.Take(count), more] }, ContractJson.Default.OrderBatchRejected)));
    }

    private byte[] FirstThatFits(IEnumerable<byte[]> forms) => forms.FirstOrDefault(form => form.Length <= Room) ?? forms.Last();

    private ReadOnlyMemory<byte> Envelope(OutgoingMessage message, string type, byte[] json)
    {
        var buffer = new ArrayBufferWriter<byte>(json.Length + RoomForEnvelope);
        using (var writer = new Utf8JsonWriter(buffer))
        {
            writer.WriteStartObject();
            writer.WriteString("messageId", message.Id);

            // MassTransit cannot read an envelope whose correlationId is not a GUID. Any other goes in the headers alone.
            if (Guid.TryParse(message.Origin.CorrelationId, out var correlationId))
            {
                writer.WriteString("correlationId", correlationId);
            }

            writer.WriteStartArray("messageType");
            writer.WriteStringValue(type);
            writer.WriteEndArray();
            writer.WriteString("sentTime", time.GetUtcNow().UtcDateTime);
            writer.WriteStartObject("headers");
            (string Name, string? Value)[] headers =
                [("correlation-id", message.Origin.CorrelationId), (BusMessage.MassTransitTraceHeader, message.Origin.TraceParent)];
            foreach (var (name, value) in headers.Where(header => header.Value is not null))
            {
                writer.WriteString(name, value);
            }

            writer.WriteEndObject();
            writer.WritePropertyName("message");
            writer.WriteRawValue(json, skipInputValidation: true);
            writer.WriteEndObject();
        }

        return buffer.WrittenMemory;
    }
}
