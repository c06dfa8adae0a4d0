using System.Collections.Immutable;
using MassTransit;
using MassTransit.Serialization;
using VcvrpWorker.Messaging.Inbound;

namespace VcvrpWorker.Messaging.Embedded;

/// <summary>MassTransit's in-memory transport in the place of the broker. Its events have no subscriber outside the process.</summary>
internal sealed class EmbeddedBus(IBus bus) : IBusSender
{
    private const string Outlet = "vcvrp-outlet";
    private const string DestinationHeader = "vcvrp-destination";
    private const string CorrelationHeader = "vcvrp-correlation";

    /// <summary>An event or a parked message, with the exchange or queue that it would have gone to.</summary>
    public event Action<string, BusMessage>? Emitted;

    public bool IsDurable => false;

    public int MaxMessageBytes => int.MaxValue;

    public static void Configure(IBusRegistrationContext services, IInMemoryBusFactoryConfigurator transport, BusSettings settings)
    {
        var stopping = services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        foreach (var queue in Topology.WorkQueues)
        {
            transport.ReceiveEndpoint(queue, endpoint => endpoint.Consume(Topology.Concurrency(queue, settings), context =>
            {
                var message = Read(context);
                var delivery = new Delivery(queue, Topology.KindOf(message, exchange: null, queue), message);
                return services.GetRequiredService<DeliveryHandler>().HandleAsync(delivery, stopping, context.CancellationToken);
            }));
        }

        transport.ReceiveEndpoint(Outlet, endpoint => endpoint.Consume(1, context =>
        {
            var message = Read(context);
            services.GetRequiredService<EmbeddedBus>().Emitted?.Invoke(message.Header(DestinationHeader)!, message);
            return Task.CompletedTask;
        }));
    }

    public Task PublishAsync(string exchange, BusMessage message, CancellationToken cancellation) =>
        SendAsync(exchange, message, cancellation);

    public async Task SendAsync(string queue, BusMessage message, CancellationToken cancellation)
    {
        var endpoint = await bus.GetSendEndpoint(new Uri($"queue:{(Topology.WorkQueues.Contains(queue) ? queue : Outlet)}"));
        await endpoint.Send(
            new UnreadBody(),
            context =>
            {
                context.Serializer = new CopyBodySerializer(
                    UnreadBody.Serialization.ContentType, new BytesMessageBody(message.Body.ToArray()));
                context.Headers.Set(DestinationHeader, queue);
                context.Headers.Set(CorrelationHeader, message.CorrelationId);
                foreach (var name in message.Headers.Keys.Where(name => name != DestinationHeader))
                {
                    context.Headers.Set(name, message.Header(name));
                }
            },
            cancellation);
    }

    private static BusMessage Read(ReceiveContext context) => new(context.GetBody())
    {
        CorrelationId = context.TransportHeaders.Get<string>(CorrelationHeader),
        Headers = context.TransportHeaders.GetAll().ToImmutableDictionary(header => header.Key, object? (header) => header.Value),
    };
}
