using MassTransit;
using Vcvrp.Dispatch.Outbox;
using VcvrpWorker.Messaging.Broker;
using VcvrpWorker.Messaging.Embedded;
using VcvrpWorker.Messaging.Inbound;
using VcvrpWorker.Messaging.Outbound;

namespace VcvrpWorker.Messaging;

internal static class MessagingServices
{
    /// <summary>The same consumers on RabbitMQ or, where none is named, in memory.</summary>
    public static IServiceCollection AddMessaging(this IServiceCollection services, BusSettings settings)
    {
        services.AddSingleton(settings)
            .AddSingleton<MessageRouter>()
            .AddSingleton<EnquiryHandler>()
            .AddSingleton<DeliveryHandler>()
            .AddSingleton<EventWriter>()
            .AddSingleton<IOutboxTransport, OutboxTransport>();
        return settings.Broker is null ? services.AddEmbeddedBus(settings) : services.AddBroker();
    }

    /// <summary>Hands over every body unread and takes no decision about a fault: those are the handler's.</summary>
    public static void Consume(this IReceiveEndpointConfigurator endpoint, int concurrency, Func<ReceiveContext, Task> handle)
    {
        endpoint.ConfigureConsumeTopology = false;
        endpoint.PublishFaults = false;
        endpoint.PrefetchCount = concurrency;
        endpoint.ConcurrentMessageLimit = concurrency;
        endpoint.RethrowFaultedMessages();
        endpoint.ClearSerialization();
        endpoint.AddSerializer(UnreadBody.Serialization);
        endpoint.AddDeserializer(UnreadBody.Serialization, isDefault: true);
        endpoint.Handler<UnreadBody>(context => handle(context.ReceiveContext));
    }

    private static IServiceCollection AddBroker(this IServiceCollection services)
    {
        services.AddHealthChecks()
            .AddCheck<BrokerCheck>("broker").AddCheck<ConsumerKeeper>("consumers").AddCheck<ControlConsumer>("control");
        return services
            .AddSingleton<BrokerSender>().AddSingleton<IBusSender>(provider => provider.GetRequiredService<BrokerSender>())
            .AddSingleton<ConsumerKeeper>().AddHostedService(provider => provider.GetRequiredService<ConsumerKeeper>())
            .AddSingleton<ControlConsumer>().AddHostedService(provider => provider.GetRequiredService<ControlConsumer>());
    }

    /// <summary>A broker may come up after the worker, but this bus must be there before anything is sent to it.</summary>
    private static IServiceCollection AddEmbeddedBus(this IServiceCollection services, BusSettings settings) => services
        .AddSingleton<EmbeddedBus>().AddSingleton<IBusSender>(provider => provider.GetRequiredService<EmbeddedBus>())
        .Configure<MassTransitHostOptions>(host => host.WaitUntilStarted = true)
        .AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            bus.ConfigureHealthCheckOptions(check => check.Name = "consumers");
            bus.UsingInMemory((context, transport) => EmbeddedBus.Configure(context, transport, settings));
        });
}
