using System.Net.Mime;
using MassTransit;
using MassTransit.Serialization;

namespace VcvrpWorker.Messaging.Inbound;

/// <summary>
/// What MassTransit takes every message for. Its own deserializers trust the content type, and turn JSON that does not fit into
/// a message of nulls, so bodies are read by <see cref="MessageRouter"/> instead.
/// </summary>
internal sealed class UnreadBody
{
    public static ISerializerFactory Serialization { get; } = new Deserializer();

    private sealed class Deserializer : IMessageDeserializer, ISerializerFactory
    {
        private readonly SystemTextJsonRawMessageSerializer json = new(RawSerializerOptions.AnyMessageType);

        public ContentType ContentType => json.ContentType;

        public IMessageSerializer CreateSerializer() => json;

        public IMessageDeserializer CreateDeserializer() => this;

        public ConsumeContext Deserialize(ReceiveContext receiveContext) =>
            new BodyConsumeContext(
                receiveContext, Deserialize(receiveContext.Body, receiveContext.TransportHeaders, receiveContext.InputAddress));

        public SerializerContext Deserialize(MessageBody body, Headers headers, Uri? destinationAddress = null) =>
            json.Deserialize(GetMessageBody("{}"), EmptyHeaders.Instance, destinationAddress);

        public MessageBody GetMessageBody(string text) => json.GetMessageBody(text);

        public void Probe(ProbeContext context) => json.Probe(context);
    }
}
