using System.Collections.Immutable;
using System.Text;
using RabbitMQ.Client;

namespace VcvrpWorker.Messaging.Broker;

internal static class AmqpMessages
{
    public const string DeliveryCountHeader = "x-delivery-count";

    private const int MaxPropertyBytes = 255;

    /// <summary>The broker and the client act on these, and they describe an earlier journey.</summary>
    private static readonly string[] SpentHeaders = [DeliveryCountHeader, "x-death", "x-dotnet-pub-seq-no", "CC", "BCC"];

    public static BusMessage Read(IReadOnlyBasicProperties properties, ReadOnlyMemory<byte> body) => new(body)
    {
        ContentType = properties.ContentType,
        MessageId = properties.MessageId,
        CorrelationId = properties.CorrelationId,
        ReplyTo = properties.ReplyTo,
        Headers = properties.Headers?.ToImmutableDictionary() ?? [],
    };

    public static BasicProperties PropertiesOf(BusMessage message) => new()
    {
        Persistent = true,
        ContentType = IfItFits(message.ContentType),
        MessageId = IfItFits(message.MessageId),
        CorrelationId = IfItFits(message.CorrelationId),
        ReplyTo = IfItFits(message.ReplyTo),
        Headers = message.Headers.RemoveRange(SpentHeaders).ToDictionary(),
    };

    private static string? IfItFits(string? value) =>
        value is not null && Encoding.UTF8.GetByteCount(value) <= MaxPropertyBytes ? value : null;
}
